// Builds the npm package in npm/: with dnt, or with Deno's bundler where JSR does not answer.
//
//   deno task build [OUT]
import fs from "node:fs";
import path from "node:path";
import { bundleCommand } from "./npm/bundle_command.ts";
import { manifest } from "./npm/manifest.ts";
import { HAS_STAND_INS, ROOT } from "./run.ts";

const outDir = path.resolve(Deno.args[0] ?? path.join(ROOT, "npm"));
const builder = HAS_STAND_INS ? "bundler" : "dnt";
for (const folder of ["esm", "bin"]) {
  fs.rmSync(path.join(outDir, folder), { recursive: true, force: true });
}
// By a computed name, so that Deno does not ask JSR for dnt unless it is used.
await (await import(`${new URL("npm/with_", import.meta.url)}${builder}.ts`)).buildLibrary(outDir);
await bundleCommand(outDir);

fs.writeFileSync(path.join(outDir, "package.json"), `${JSON.stringify(manifest(), null, 2)}\n`);
for (const file of ["README.md", "LICENSE", "scripts/npm/NOTICE"]) {
  fs.copyFileSync(path.join(ROOT, file), path.join(outDir, path.basename(file)));
}
console.error(`Built ${outDir} with ${builder === "dnt" ? "dnt" : "deno bundle"}`);
