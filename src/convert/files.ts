// Writing a file without ever damaging one. It is given `fs`, so that it imports no built-in.
import type * as Fs from "node:fs";
import type * as Path from "node:path";
import { inputFormatOfName } from "./recognise.ts";
import { HEAD_BYTES, headOf, startsAsProject } from "./signatures.ts";

let temporaryCount = 0;

/** Why an output was not written, in words for its user. */
export class RefusedOutput extends Error {}

/** What tells a file from all others, by whichever name or link it is reached. */
export function identityOf(fs: typeof Fs, path: string): string | undefined {
  const stats = fs.statSync(path, { bigint: true, throwIfNoEntry: false });
  if (!stats?.isFile()) return;
  return stats.ino ? `${stats.dev}:${stats.ino}` : fs.realpathSync(path);
}

/**
 * Writes beside `name` and renames, so that it holds either the old content or all of the new. It
 * refuses to replace a file whose identity is in `inputs`, or a project with anything but a project.
 */
export function writeSafely(
  { fs, path }: { fs: typeof Fs; path: typeof Path },
  name: string,
  content: string | Uint8Array,
  { inputs, isProject }: { inputs: ReadonlySet<string | undefined>; isProject?: boolean },
): void {
  if (!isProject && hasProjectName(name)) throw new RefusedOutput("that is a project's name");
  const existing = fs.statSync(name, { throwIfNoEntry: false });
  if (existing?.isDirectory()) throw new RefusedOutput("it is a folder");
  // A device or pipe cannot be replaced, and has nothing to lose.
  if (existing && !existing.isFile()) return fs.writeFileSync(name, content);
  const target = existing ? fs.realpathSync(name) : name;
  if (existing && inputs.has(identityOf(fs, target))) throw new RefusedOutput("it is an input");
  if (existing && !isProject && (hasProjectName(target) || holdsProject(fs, target))) {
    throw new RefusedOutput("it is a LightBurn project");
  }
  const { root, dir } = path.parse(target);
  const base = `.${Math.random().toString(36).slice(2)}${temporaryCount++}.tmp`;
  const temporary = path.format({ root, dir, base });
  try {
    fs.writeFileSync(temporary, content, { flag: "wx", mode: existing?.mode });
    fs.renameSync(temporary, target);
  } catch (error) {
    if (fs.existsSync(temporary)) fs.unlinkSync(temporary);
    throw error;
  }
}

function hasProjectName(name: string): boolean {
  return inputFormatOfName(name) === "lbrn2";
}

function holdsProject(fs: typeof Fs, path: string): boolean {
  const file = fs.openSync(path, "r"), head = new Uint8Array(HEAD_BYTES);
  try {
    return startsAsProject(headOf(head.subarray(0, fs.readSync(file, head))));
  } finally {
    fs.closeSync(file);
  }
}
