// Keeps an output from taking the place of a file that its user may not mean to lose.
import { gunzip } from "../base/compression.ts";
import { LIMITS } from "../base/limits.ts";
import { identityOf } from "../convert/files.ts";
import { FORMATS } from "../convert/formats.ts";
import { an } from "../convert/input.ts";
import { bytesOfContent } from "../convert/source.ts";
import { fs } from "./builtins.ts";
import { fileFailure } from "./failure.ts";
import { isNullDevice, STANDARD } from "./input.ts";
import type { OutputFile } from "./job.ts";

/** A project often lies beside the SVG, DXF or PDF that it was made from, under the same name. */
export async function checkReplaceable(file: OutputFile, input: string): Promise<void> {
  const { name, format, stated } = file, { label, writer: { isOurs } } = FORMATS[format];
  const isProject = format === "lbrn2";
  if (!isOurs || stated && !isProject || name === STANDARD || isNullDevice(name)) return;
  try {
    const stats = fs.statSync(name, { throwIfNoEntry: false });
    // Writing refuses a folder or an input, whatever the flags.
    if (!stats?.isFile() || stats.size === 0) return;
    if (input !== STANDARD && identityOf(fs, name) === identityOf(fs, input)) return;
    if (!isProject && stats.size <= LIMITS.fileBytes) {
      const existing = fs.readFileSync(name);
      if (await isOurs(existing) || await holdsTheSame(existing, file)) return;
    }
    const what = isProject ? "is there already" : `is not ${an(label)} that lbrn2-to-svg wrote`;
    throw new Error(`a file of that name ${what}; name another output, or use --overwrite`);
  } catch (error) {
    throw fileFailure("write", name, error);
  }
}

/** An SVG that was only packed or unpacked has nothing of ours to be known by. */
async function holdsTheSame(old: Uint8Array, { format, content }: OutputFile): Promise<boolean> {
  const plain = (bytes: Uint8Array): Promise<Uint8Array> | Uint8Array =>
    format === "svgz" ? gunzip(bytes, LIMITS.svgBytes).catch(() => bytes) : bytes;
  const [before, after] = [await plain(old), await plain(bytesOfContent(content))];
  return before.length === after.length && before.every((byte, i) => byte === after[i]);
}
