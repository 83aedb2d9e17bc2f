// Publishes the package to a mock of JSR on loopback with the real `deno publish`, and uses it from
// there. It needs the npm registry.
//
//   deno test -A --no-check scripts/checks/jsr.ts
import { assertEquals } from "@std/assert";
import fs from "node:fs";
import path from "node:path";
import denoJson from "../../deno.json" with { type: "json" };
import { filesUnder, inFolder } from "../../src/testing/folder.ts";
import { trialFiles, tryCommand, tryLibrary } from "../install/trial.ts";
import { cloneLinks } from "../jsr/links.ts";
import { serveJsr } from "../jsr/mock.ts";
import { installNpmLayer } from "../jsr/npm_layer.ts";
import { publishAll } from "../jsr/publish.ts";
import { deno } from "../run.ts";

const { name: NAME, version: VERSION } = denoJson;
const DENO_RUN = [Deno.execPath(), "run", "-A"];

Deno.test("jsr: every export is documented", () => {
  deno(["doc", "--lint", ...Object.values(denoJson.exports)]);
});

Deno.test("jsr: the published package", (t) =>
  inFolder({}, async (work) => {
    const registry = path.join(work, "registry");
    await using server = serveJsr(registry);
    const env = { JSR_URL: `http://127.0.0.1:${server.addr.port}/`, NO_COLOR: "1" };
    const cacheOf = (who) => ({ ...env, DENO_DIR: path.join(work, `${who}-cache`) });
    const said = await publishAll(path.join(work, "sources"), cacheOf("publisher"));
    // A new user's, so that it has only what the package makes Deno install.
    const user = cacheOf("user");

    await t.step("draws no warning, and holds no tests or page", () => {
      assertEquals(said.match(/^warning.*(?:\n.*)?/gim), null);
      const files = filesUnder(path.join(registry, NAME, VERSION));
      assertEquals(files.filter((file) => /_test|testing|testdata|^src\/web/.test(file)), []);
    });

    await inFolder(trialFiles(`jsr:${NAME}`), async (folder) => {
      await t.step(
        "as a command",
        () => tryCommand(folder, [...DENO_RUN, `jsr:${NAME}/cli`], user),
      );
      await t.step("by import", () => tryLibrary(folder, DENO_RUN, user));
      await t.step("by import, into node_modules", () => {
        fs.writeFileSync(path.join(folder, "deno.json"), '{ "nodeModulesDir": "auto" }');
        return tryLibrary(folder, DENO_RUN, user);
      });
    });

    await t.step("through JSR's npm layer, under Node", () =>
      inFolder(trialFiles(NAME), async (folder) => {
        await installNpmLayer(registry, [NAME, "@std/xml", "@std/cli"], folder, user);
        await tryLibrary(folder, ["node"]);
      }));
  }));

Deno.test("jsr: the clone, by its JSR name through a link", () => {
  const links = cloneLinks();
  const files = { ...trialFiles(`jsr:${NAME}`), "deno.json": JSON.stringify({ links }) };
  return inFolder(files, async (folder) => {
    await tryLibrary(folder, DENO_RUN);
    await tryCommand(folder, [...DENO_RUN, `jsr:${NAME}/cli`]);
  });
});
