import fs from "node:fs";
import path from "node:path";
import { inFolder } from "../../src/testing/folder.ts";
import { deno } from "../run.ts";
import { COMMAND_FILE, externals } from "./manifest.ts";
import { shareCore } from "./share_core.ts";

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
