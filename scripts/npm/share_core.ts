import fs from "node:fs";
import path from "node:path";
import { filesUnder } from "../../src/testing/folder.ts";

const CHUNK = /(?<=^import (?:[^"]* from )?")\.\/chunk-\w+\.js(?=";$)/gm;

/**
 * The bundler makes a chunk for each set of parts that share a module, which cuts the core into
 * dozens. Once every part imports all the chunks of `entry`, bundling again makes them one.
 */
export function shareCore(folder: string, entry: string): void {
  const core = fs.readFileSync(entry, "utf8").match(CHUNK)!;
  for (const name of filesUnder(folder).filter((name) => !name.startsWith("chunk-"))) {
    const up = "../".repeat(name.split("/").length - 1);
    const imports = core.map((chunk) => `import "${up}${chunk}";\n`);
    fs.appendFileSync(path.join(folder, name), imports.join(""));
  }
}
