import fs from "node:fs";
import path from "node:path";
import { deno } from "../run.ts";
import { ENTRIES, externals } from "./manifest.ts";
import { shareCore } from "./share_core.ts";

const RELATIVE_IMPORT = /^(?! \*)(.*"\.[^"]*)\.ts"/gm;

/** The library's build where JSR, and so dnt, cannot be reached. It has dnt's layout. */
export function buildLibrary(outDir: string): void {
  const esm = path.join(outDir, "esm"), entries = ENTRIES.map((entry) => entry.path);
  const bundle = ["bundle", "--code-splitting", ...externals()];
  // Not a temporary folder, whose name would stand in the bundle's comments.
  const split = path.join(outDir, "split");
  fs.rmSync(split, { recursive: true, force: true });
  deno([...bundle, `--outdir=${split}`, ...entries]);
  shareCore(split, path.join(split, "mod.js"));
  const built = entries.map((entry) => path.join(split, entry.replace(/ts$/, "js")));
  deno([...bundle, `--outdir=${esm}`, ...built]);
  fs.rmSync(split, { recursive: true });

  // `deno bundle --declaration` writes every entry named mod.ts to one file, so it is not used.
  const all = path.join(outDir, "declarations");
  deno(["transpile", "--declaration", `--outdir=${all}`, ...entries]);
  const reachable = new Set(entries.map((entry) => path.normalize(entry.replace(/ts$/, "d.ts"))));
  for (const file of reachable) {
    const text = fs.readFileSync(path.join(all, file), "utf8").replace(/^\/\/\/ <amd-.*\n/m, "");
    for (const [, start] of text.matchAll(RELATIVE_IMPORT)) {
      reachable.add(path.join(path.dirname(file), `${start!.split('"').at(-1)}.d.ts`));
    }
    fs.mkdirSync(path.dirname(path.join(esm, file)), { recursive: true });
    fs.writeFileSync(path.join(esm, file), text.replace(RELATIVE_IMPORT, '$1.js"'));
  }
  fs.rmSync(all, { recursive: true });
}
