import { assert, assertEquals } from "@std/assert";
import fs from "node:fs";
import path from "node:path";
import { filesUnder } from "../src/testing/folder.ts";
import { ROOT } from "./run.ts";

/** Each folder of `src` may import from those in the rows above its own. */
const ROWS = [
  ["base"],
  ["geometry"],
  ["fonts"],
  ["svg"],
  ["job"],
  ["png"],
  ["animation"],
  ["lightburn", "dxf", "pdf", "draw"],
  ["convert"],
  ["entries"],
  ["cli", "web"],
];
const rowOf = (folder) => ROWS.findIndex((row) => row.includes(folder));
const folderOf = (file) => file.split("/")[1];

const SOURCE = filesUnder(path.join(ROOT, "src")).map((name) => `src/${name}`)
  .filter((name) => /(?<!_test)\.ts$/.test(name) && folderOf(name) !== "testing");
const LOADED = /^(?:import|export)\s(?!type\s)(?:[^;"]*?from\s+)?"([^"]+)"/gm;
const ANY = /(?:^(?:import|export)\s(?:[^;"]*?from\s+)?|\bimport\(\s*)"([^"]+)"/gm;

/** Files by their paths from the top folder, and packages by their names. */
function importsOf(file, pattern) {
  return [...fs.readFileSync(path.join(ROOT, file), "utf8").matchAll(pattern)]
    .map(([, name]) => name.startsWith(".") ? path.posix.join(file, "..", name) : name);
}

function loadedWith(...entries) {
  const loaded = new Set(entries);
  for (const file of loaded) {
    if (file.endsWith(".ts")) importsOf(file, LOADED).forEach((name) => loaded.add(name));
  }
  return [...loaded];
}

Deno.test("imports: go one way, and no format knows of another", () => {
  assertEquals(SOURCE.filter((file) => rowOf(folderOf(file)) < 0), []);
  const all = SOURCE.flatMap((file) => importsOf(file, ANY).map((target) => [file, target]))
    .filter(([file, target]) => target.startsWith("src/") && folderOf(target) !== folderOf(file));
  assert(all.length > 500);
  const isAllowed = ([file, target]) => {
    const row = rowOf(folderOf(target));
    return row >= 0 && row < rowOf(folderOf(file));
  };
  assertEquals(all.filter((pair) => !isAllowed(pair)), []);
});

Deno.test("imports: a project's SVG loads no rasteriser, font library, or other format's code", () => {
  const HEAVY = /^src\/(?:png|animation|dxf|pdf|draw|svg\/document|svg\/reader)\//;
  const loaded = loadedWith("mod.ts", "cli.ts", "src/cli/batch.ts", "src/entries/convert.ts");
  assert(loaded.includes("src/lightburn/parser/shapes.ts"));
  assertEquals(loaded.filter((name) => HEAVY.test(name)), []);
  const packages = loaded.filter((name) => !name.endsWith(".ts") && !name.startsWith("@std/"));
  assertEquals(packages.filter((name) => !["color-name", "uqr"].includes(name)), []);
});
