// Tries every way of installing the npm package, outside the checkout. It needs the npm registry.
//
//   deno test -A --no-check scripts/checks/install.ts
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import packageJson from "../../package.json" with { type: "json" };
import { CHROMIUM, withBrowser } from "../../src/testing/browser.ts";
import { filesUnder, inFolder } from "../../src/testing/folder.ts";
import { tryBundledPage } from "../install/bundled_page.ts";
import { trialFiles, tryCommand, tryLibrary } from "../install/trial.ts";
import { installPacked, npmInstall } from "../npm/install_packed.ts";
import { ROOT, run } from "../run.ts";

const BUN = `@oven/bun-${Deno.build.os}-${Deno.build.arch === "x86_64" ? "x64" : "aarch64"}`;
const TOOLS = [
  `${BUN}@1.5.0`,
  "@arethetypeswrong/cli@0.18.5",
  "publint@0.3.25",
  "typescript@5.9.3",
  "@types/node@20",
  "vite@7",
];
const FILES = trialFiles("lbrn2-to-svg");
const MAX_INSTALL_BYTES = 50e6;
/** The command's files that convert a project to SVG. */
const MAX_START_BYTES = 150_000;

function checkWeight(folder) {
  const modules = path.join(folder, "node_modules");
  const files = filesUnder(modules);
  const bytes = files.reduce((sum, name) => sum + fs.statSync(path.join(modules, name)).size, 0);
  console.log(`The whole install takes ${(bytes / 1e6).toFixed(1)} MB`);
  assert(bytes < MAX_INSTALL_BYTES);
  assertEquals(files.filter((name) => /\.node$|binding\.gyp$/.test(name)), []);
  const { packages } = JSON.parse(fs.readFileSync(path.join(folder, "package-lock.json"), "utf8"));
  assertEquals(Object.keys(packages).filter((name) => packages[name].hasInstallScript), []);
}

Deno.test("install: the packed npm build", (t) =>
  inFolder(FILES, async (folder) => {
    const { tarball, installed, command } = installPacked(folder);
    await t.step("is under 50 MB, with no add-on or install script", () => checkWeight(folder));

    npmInstall(folder, [tarball, ...TOOLS]);
    const tool = (name, ...args) => run(path.join(folder, "node_modules/.bin", name), args, folder);
    const bun = path.join(folder, "node_modules", BUN, "bin/bun");
    const runtimes = { Node: ["node"], Bun: [bun], Deno: [Deno.execPath(), "run", "-A"] };
    for (const [name, runtime] of Object.entries(runtimes)) {
      await t.step(`by import, under ${name}`, () => tryLibrary(folder, runtime));
      await t.step(`as a command, under ${name}`, () => tryCommand(folder, [...runtime, command]));
    }

    await t.step("converts to SVG with no heavy library there", () =>
      inFolder({ ...FILES, "package.json": "{}" }, (bare) => {
        for (const name of ["lbrn2-to-svg", "uqr", "color-name"]) {
          const place = path.join("node_modules", name);
          fs.cpSync(path.join(folder, place), path.join(bare, place), { recursive: true });
        }
        const bin = path.join(bare, path.relative(folder, command));
        assertStringIncludes(run("node", [bin, "in/example.lbrn2", "-"], bare), "</svg>");
        const script = 'console.log(typeof (await import("lbrn2-to-svg")).lbrn2ToSvg)';
        assertEquals(run("node", ["--input-type=module", "-e", script], bare), "function\n");
      }));

    await t.step("starts the command from two small files", () => {
      const chunks = fs.readFileSync(command, "utf8").match(/(?<!\()"\.\/[\w-]+\.js"/g);
      assertEquals(chunks.length, 1);
      const core = path.join(path.dirname(command), JSON.parse(chunks[0]));
      assert(fs.statSync(command).size + fs.statSync(core).size < MAX_START_BYTES);
    });

    await t.step(
      "sets text under Deno once import() has lost its options, as dnt leaves it",
      () => {
        const scripts = filesUnder(installed).filter((name) =>
          /^esm\/.*\.js$/.test(name)
        );
        for (
          const file of scripts.map((name) => path.join(installed, name))
        ) {
          const code = fs.readFileSync(file, "utf8");
          fs.writeFileSync(file, code.replace(/(import\("[^"]+"), \{ with: \{.*?\} \}/g, "$1"));
        }
        return tryLibrary(folder, runtimes.Deno);
      },
    );

    await t.step("holds no tests or fixtures", () => {
      const expected =
        /^(?:(?:bin|esm)\/(?!.*test).*\.(?:js|d\.ts)|package.json|README.md|LICENSE|NOTICE)$/;
      assertEquals(
        filesUnder(installed).filter((name) => !expected.test(name)),
        [],
      );
    });

    await t.step("names every dependency in its NOTICE", () => {
      const notice = fs.readFileSync(path.join(installed, "NOTICE"), "utf8");
      const names = Object.keys(packageJson.dependencies);
      assertEquals(names.filter((name) => !notice.includes(`\n- ${name} `)), []);
    });

    await t.step("is clean for publint and attw", () => {
      assertMatch(tool("publint", "run", tarball, "--strict", "--level=warning"), /All good/);
      assertMatch(tool("attw", tarball, "--profile", "esm-only"), /node16 \(from ESM\)/);
    });

    await t.step("has types that hold in a strict project", () => {
      const wrong = '// @ts-expect-error\nlbrn2ToSvg(parseLbrn2(""), { margin: "1" });';
      fs.writeFileSync(path.join(folder, "typed.mjs"), FILES["jobs.mjs"] + wrong);
      const strict = "--strict --checkJs --noEmit --module nodenext --lib es2022 --types node";
      assertEquals(tool("tsc", ...strict.split(" "), "typed.mjs"), "");
    });

    await t.step("goes through Vite, with nothing heavy in the core", () => {
      const script = 'import { lbrn2ToSvg, parseLbrn2 } from "lbrn2-to-svg";' +
        'console.log(lbrn2ToSvg(parseLbrn2("<LightBurnProject/>")));';
      fs.writeFileSync(path.join(folder, "index.html"), `<script type="module">${script}</script>`);
      fs.writeFileSync(
        path.join(folder, "vite.config.mjs"),
        "export default { build: { modulePreload: false } }",
      );
      tool("vite", "build");
      const assets = filesUnder(path.join(folder, "dist/assets"));
      assertEquals(assets.length, 1);
      assertStringIncludes(run("node", [`dist/assets/${assets[0]}`], folder), "</svg>");
    });

    await t.step({
      name: "does every job in a page that Vite has bundled",
      ignore: !CHROMIUM,
      fn: () => withBrowser((browser) => tryBundledPage(folder, browser)),
    });
  }));

Deno.test("install: the last commit, from a git URL", () =>
  inFolder(FILES, async (folder) => {
    npmInstall(folder, [`git+${pathToFileURL(ROOT)}`]);
    await tryLibrary(folder, ["node"]);
    await tryCommand(folder, [path.join(folder, "node_modules/.bin/lbrn2-to-svg")]);
  }));
