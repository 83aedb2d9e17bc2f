import { assertEquals } from "@std/assert";
import denoJson from "../deno.json" with { type: "json" };
import packageJson from "../package.json" with { type: "json" };
import { VERSION } from "../src/cli/version.ts";
import { publicApi } from "./public_api.ts";

Deno.test("package: the public API is the pinned one, to which a release may only add", () => {
  const pinned = Deno.readTextFileSync(new URL("../testdata/public_api.txt", import.meta.url));
  assertEquals(publicApi().split("\n"), pinned.split(/\r?\n/));
});

Deno.test("package: JSR and npm get the same version, entries and dependencies", () => {
  assertEquals([denoJson.version, packageJson.version], [VERSION, VERSION]);
  assertEquals(
    Object.keys(packageJson.exports).filter((entry) => entry !== "./package.json"),
    Object.keys(denoJson.exports).filter((entry) => entry !== "./cli"),
  );
  for (const [name, version] of Object.entries(packageJson.dependencies)) {
    assertEquals(denoJson.imports[name], `npm:${name}@${version}`);
  }
});
