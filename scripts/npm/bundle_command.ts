import fs from "node:fs";
import path from "node:path";
import { inFolder } from "../../src/testing/folder.ts";
import { deno } from "../run.ts";
import { COMMAND_FILE, externals } from "./manifest.ts";

const CHUNK = /(?<=^import (?:[^"]* from )?")\.\/chunk-\w+\.js(?=";$)/gm;
/** The core draws QR codes, so that package is put inside. */
const BUNDLE = ["bundle", "--code-splitting", ...externals("uqr")];

/**
 * Bundles the command for either build, since Node takes longer to find modules than to convert.
 * All that a project needs to become an SVG is in two files, and the rest loads when a job needs it.
 */
export async function bundleCommand(outDir: string): Promise<void> {
  const command = path.join(outDir, COMMAND_FILE);
  await inFolder({}, (split) => {
    deno([...BUNDLE, `--outdir=${split}`, "cli.ts"]);
    const entry = path.join(split, path.basename(command));
    fs.renameSync(path.join(split, "cli.js"), entry);
    shareCore(split, entry);
    deno([...BUNDLE, "--minify", `--outdir=${path.dirname(command)}`, entry]);
  });
  fs.writeFileSync(command, `#!/usr/bin/env node\n${fs.readFileSync(command, "utf8")}`);
  fs.chmodSync(command, 0o755);
}

/**
 * The bundler makes a chunk for each set of parts that share a module, which cuts the core into
 * dozens. Once every part imports all of them, bundling again makes them one.
 */
function shareCore(folder: string, entry: string): void {
  const core = fs.readFileSync(entry, "utf8").match(CHUNK)!;
  const imports = core.map((chunk) => `import "${chunk}";\n`).join("");
  for (const name of fs.readdirSync(folder).filter((name) => !name.startsWith("chunk-"))) {
    fs.appendFileSync(path.join(folder, name), imports);
  }
}
