import fs from "node:fs";
import path from "node:path";

/** The program that an environment variable names, or else the first of `names` on the PATH. */
export function findProgram(variable: string, names: string[]): string | undefined {
  const folders = (Deno.env.get("PATH") ?? "").split(path.delimiter);
  return Deno.env.get(variable) ??
    names.flatMap((name) => folders.map((folder) => path.join(folder, name)))
      .find((file) => fs.existsSync(file));
}
