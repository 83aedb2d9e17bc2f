import { build } from "@deno/dnt";
import fs from "node:fs";
import path from "node:path";
import { ROOT } from "../run.ts";
import { ENTRIES, manifest } from "./manifest.ts";

/** The release build of the library. */
export async function buildLibrary(outDir: string): Promise<void> {
  await build({
    cwd: ROOT,
    entryPoints: ENTRIES,
    outDir,
    package: manifest(),
    shims: {},
    polyfills: false,
    scriptModule: false,
    declaration: "inline",
    skipSourceOutput: true,
    // Deno checks the types and runs the tests. scripts/checks/install.ts tries what is built.
    typeCheck: false,
    test: false,
    compilerOptions: { target: "ES2022", lib: ["ESNext", "DOM"] },
  });
  // It says only what the package's own does, and would hide that one's `sideEffects` from bundlers.
  fs.rmSync(path.join(outDir, "esm/package.json"));
}
