import { concat } from "../base/compression.ts";
import { checkLimit, LIMITS } from "../base/limits.ts";
import { ConversionError } from "../base/errors.ts";
import { fs, process } from "./builtins.ts";
import { EXIT, failureOf, fileFailure } from "./failure.ts";
import { pause } from "./terminal.ts";

/** The name for standard input or output. */
export const STANDARD = "-";

const CHUNK_BYTES = 1 << 16;
const WHAT = "bytes in a file";

export function nameOf(input: string): string {
  return input === STANDARD ? "standard input" : input;
}

export function isFolder(name: string): boolean {
  try {
    return fs.statSync(name).isDirectory();
  } catch {
    return false;
  }
}

/** Windows' `NUL`, which is in every folder, and has no status to ask for. */
export function isNullDevice(name: string): boolean {
  return process.platform === "win32" && /(?:^|[\\/])nul:?$/i.test(name);
}

export function readInput(input: string): Uint8Array {
  try {
    if (input === STANDARD) return readToEnd(0);
    const file = fs.openSync(input, "r");
    try {
      const stats = fs.fstatSync(file);
      checkLimit(stats.size, LIMITS.fileBytes, WHAT);
      return stats.isFile() ? fs.readFileSync(file) : readToEnd(file);
    } finally {
      fs.closeSync(file);
    }
  } catch (error) {
    if (error instanceof ConversionError) throw failureOf(error, nameOf(input), EXIT.parse);
    throw fileFailure("read", nameOf(input), error);
  }
}

/** A pipe does not tell its size, so the limit is checked as it is read. */
function readToEnd(file: number): Uint8Array {
  const chunks: Uint8Array[] = [], buffer = new Uint8Array(CHUNK_BYTES);
  for (let length = 0;;) {
    try {
      const count = fs.readSync(file, buffer, 0, CHUNK_BYTES, null);
      if (count === 0) return concat(chunks);
      checkLimit(length += count, LIMITS.fileBytes, WHAT);
      chunks.push(buffer.slice(0, count));
    } catch (error) {
      const { code } = error as { code?: string };
      if (code === "EOF") return concat(chunks);
      if (code !== "EAGAIN") throw error;
      pause();
    }
  }
}
