import { build } from "@deno/dnt";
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
}
