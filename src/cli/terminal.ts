// Standard output and error, written directly: setting up Node's streams is slow.
import { printable } from "../base/quote.ts";
import { fs, process } from "./builtins.ts";
import { fileFailure } from "./failure.ts";

const STDOUT = 1, STDERR = 2;
const BAR_WIDTH = 24;
const REDRAW_MS = 80;
const CLEAR_LINE = "\r\x1b[K";

let barShown = false, lastDrawn = 0;

/** Writes to standard output. If its reader has gone, as `head` does, the rest is dropped quietly. */
export function writeOut(content: string | Uint8Array): void {
  try {
    write(STDOUT, content);
  } catch (error) {
    throw fileFailure("write", "to standard output", error);
  }
}

/** Prints one line on standard output. Nothing in it can steer the terminal. */
export function say(line: string): void {
  clearProgress();
  writeOut(`${printable(line)}\n`);
}

export function sayJson(value: unknown): void {
  clearProgress();
  writeOut(`${JSON.stringify(value, null, 2).split("\n").map(printable).join("\n")}\n`);
}

/** Prints one line on standard error. Nothing in it can steer the terminal. */
export function complain(kind: "note" | "warning" | "error", line: string): void {
  clearProgress();
  writeError(`${kind}: ${printable(line)}\n`);
}

export function isTerminal(stream: "stdout" | "stderr"): boolean {
  try {
    // This spares setting the stream up for a file or pipe.
    const stats = fs.fstatSync(stream === "stdout" ? STDOUT : STDERR);
    if (stats.isFile() || stats.isFIFO()) return false;
  } catch {
    // Under Deno, a Windows console has no status to give.
  }
  return Boolean(process[stream].isTTY);
}

/** Draws a bar on standard error, which must be a terminal. */
export function showProgress(done: number, total: number, unit: string): void {
  if (barShown && Date.now() - lastDrawn < REDRAW_MS) return;
  const bar = "#".repeat(Math.round(BAR_WIDTH * done / total)).padEnd(BAR_WIDTH, "-");
  writeError(`${CLEAR_LINE}[${bar}] ${done}/${total} ${unit}`);
  barShown = true;
  lastDrawn = Date.now();
}

export function clearProgress(): void {
  if (barShown) writeError(CLEAR_LINE);
  barShown = false;
}

/** Waits a moment for a pipe that is not ready. */
export function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
}

function writeError(text: string): void {
  try {
    write(STDERR, text);
  } catch {
    // There is nowhere left to say so.
  }
}

function write(file: number, content: string | Uint8Array): void {
  // A Windows console needs the stream, to turn UTF-8 into its own encoding.
  const stream = file === STDOUT ? "stdout" : "stderr";
  if (process.platform === "win32" && isTerminal(stream)) {
    return void process[stream].write(content);
  }
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  for (let at = 0; at < bytes.length;) {
    try {
      at += fs.writeSync(file, bytes, at, bytes.length - at);
    } catch (error) {
      const { code, name } = error as { code?: string; name: string };
      if (code === "EPIPE" || name === "BrokenPipe") return;
      if (code !== "EAGAIN") throw error;
      pause();
    }
  }
}
