import fs from "node:fs";
import path from "node:path";

/** The projects under a folder, with their names relative to it, in a fixed order. */
export function projectsUnder(folder: string): { name: string; file: string }[] {
  return (fs.readdirSync(folder, { recursive: true }) as string[])
    .filter((name) => /\.lbrn2?$/i.test(name)).sort()
    .map((name) => ({ name, file: path.join(folder, name) }));
}
