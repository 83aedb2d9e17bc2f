import fs from "node:fs";
import path from "node:path";

/** Runs `use` in a new folder that holds `files`, and removes it afterwards. */
export async function inFolder<T>(
  files: Record<string, string | Uint8Array>,
  use: (folder: string) => T | Promise<T>,
): Promise<T> {
  const folder = fs.realpathSync(Deno.makeTempDirSync());
  try {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      fs.writeFileSync(path.join(folder, name), content);
    }
    return await use(folder);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/** The files under a folder, hidden ones included, by sorted names with forward slashes. */
export function filesUnder(folder: string): string[] {
  return (fs.readdirSync(folder, { recursive: true }) as string[])
    .filter((name) => !fs.statSync(path.join(folder, name)).isDirectory())
    .map((name) => name.replaceAll("\\", "/")).sort();
}
