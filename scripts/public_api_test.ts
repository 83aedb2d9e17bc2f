import { assertEquals } from "@std/assert";
import denoJson from "../deno.json" with { type: "json" };
import packageJson from "../package.json" with { type: "json" };
import { VERSION } from "../src/cli/version.ts";
import { brokenPromises } from "./api_promises.ts";
import { pinnedApi, publicApi } from "./public_api.ts";

Deno.test("package: the public API keeps all that was pinned, and all of it is pinned", () => {
  const pinned = pinnedApi(), current = publicApi();
  assertEquals(brokenPromises(pinned, current), []);
  assertEquals(current.filter((line) => !pinned.includes(line)), [], "Run scripts/public_api.ts");
});

Deno.test("package: a pinned line may gain a member of a union, a base or an optional argument", () => {
  const pinned = [
    '. Code = "a" | "b"',
    ". Options interface",
    ". Options.tabs?: boolean",
    ". draw(file: File, options?: Options): string",
  ];
  const grown = [
    '. Code = "a" | "c" | "b"',
    ". Base interface",
    ". Base.tabs?: boolean",
    ". Options interface extends Base",
    ". draw(file: File, options?: Options & More, last?: number): string",
  ];
  assertEquals(brokenPromises(pinned, grown), []);
  const breaks = [
    [' | "b"', "", 0],
    [" extends Base", "", 2],
    ["tabs?", "tabs", 2],
    ["last?", "last", 3],
    ["): string", "): Promise<string>", 3],
    ["draw", "paint", 3],
  ];
  for (const [from, to, at] of breaks) {
    assertEquals(brokenPromises(pinned, grown.map((line) => line.replace(from, to))), [pinned[at]]);
  }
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
