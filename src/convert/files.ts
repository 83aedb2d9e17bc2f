// Writing a file without ever damaging one. It is given `fs`, so that it imports no built-in.
import type * as Fs from "node:fs";
import { decodeText } from "../base/decode_text.ts";

const SNIFF_BYTES = 4096;
let temporaryCount = 0;

/** Why an output was not written, in words for its user. */
export class RefusedOutput extends Error {}

export function hasProjectName(path: string): boolean {
  return /\.lbrn2?$/i.test(path);
}

/** An input's name without its extension, if that is a project's or an SVG's. */
export function stemOf(name: string): string {
  return name.replace(/\.(?:lbrn2?|svgz?)$/i, "");
}

/** Whether bytes start as a LightBurn project does. */
export function looksLikeProject(bytes: Uint8Array): boolean {
  return /^(?:(?!<svg)[^])*<LightBurnProject/.test(decodeText(bytes.subarray(0, SNIFF_BYTES)).text);
}

/** What tells a file from all others, by whichever name or link it is reached. */
export function identityOf(fs: typeof Fs, path: string): string | undefined {
  const stats = fs.statSync(path, { bigint: true, throwIfNoEntry: false });
  if (!stats?.isFile()) return;
  return stats.ino ? `${stats.dev}:${stats.ino}` : fs.realpathSync(path);
}

/**
 * Writes beside `path` and renames, so that it holds either the old content or all of the new. It
 * refuses to replace a project, or a file whose identity is in `inputs`.
 */
export function writeSafely(
  fs: typeof Fs,
  path: string,
  content: string | Uint8Array,
  inputs: ReadonlySet<string | undefined>,
): void {
  if (hasProjectName(path)) throw new RefusedOutput("that is a project's name");
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory()) throw new RefusedOutput("it is a folder");
  // A device or pipe cannot be replaced, and has nothing to lose.
  if (existing && !existing.isFile()) return fs.writeFileSync(path, content);
  const target = existing ? fs.realpathSync(path) : path;
  if (existing && inputs.has(identityOf(fs, target))) throw new RefusedOutput("it is an input");
  if (existing && (hasProjectName(target) || looksLikeProject(headOf(fs, target)))) {
    throw new RefusedOutput("it is a LightBurn project");
  }
  const folder = target.slice(0, target.search(/[^/\\]*$/));
  const temporary = `${folder}.${Math.random().toString(36).slice(2)}${temporaryCount++}.tmp`;
  try {
    fs.writeFileSync(temporary, content, { flag: "wx", mode: existing?.mode });
    fs.renameSync(temporary, target);
  } catch (error) {
    if (fs.existsSync(temporary)) fs.unlinkSync(temporary);
    throw error;
  }
}

function headOf(fs: typeof Fs, path: string): Uint8Array {
  const file = fs.openSync(path, "r"), head = new Uint8Array(SNIFF_BYTES);
  try {
    return head.subarray(0, fs.readSync(file, head));
  } finally {
    fs.closeSync(file);
  }
}
