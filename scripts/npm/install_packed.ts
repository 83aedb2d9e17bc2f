import fs from "node:fs";
import path from "node:path";
import { deno, run } from "../run.ts";
import { COMMAND_FILE } from "./manifest.ts";

/** Makes `folder` an npm project that has these packages. */
export function npmInstall(folder: string, packages: string[]): void {
  fs.writeFileSync(path.join(folder, "package.json"), '{ "private": true, "type": "module" }');
  run("npm", ["install", "--no-audit", "--no-fund", ...packages], folder);
}

/** Builds and packs the package, and installs it in `folder` as a user would, with `others`. */
export function installPacked(
  folder: string,
  others: string[] = [],
): { tarball: string; installed: string; command: string } {
  const built = path.join(folder, "built");
  deno(["run", "-A", "scripts/build_npm.ts", built]);
  const tarball = path.join(built, run("npm", ["pack", "--silent"], built).trim());
  npmInstall(folder, [tarball, ...others]);
  const installed = path.join(folder, "node_modules/lbrn2-to-svg");
  return { tarball, installed, command: path.join(installed, COMMAND_FILE) };
}
