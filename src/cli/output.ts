import { identityOf, writeSafely } from "../convert/files.ts";
import { fs, path, process } from "./builtins.ts";
import { fileFailure } from "./failure.ts";
import { STANDARD } from "./input.ts";
import { clearProgress, writeOut } from "./terminal.ts";

/** Each signal with its number, which the exit code is 128 above. */
const SIGNALS = { SIGINT: 2, SIGTERM: 15 };

/** Writes a command's outputs, and keeps its inputs from being among them. */
export class Outputs {
  readonly #inputs = new Set<string | undefined>();
  readonly #folders = new Set<string>();

  constructor(inputs: readonly string[]) {
    for (const input of inputs) {
      try {
        this.#inputs.add(identityOf(fs, input));
      } catch {
        // Reading it will say what is wrong.
      }
    }
  }

  /** Call this inside {@linkcode uninterrupted}. */
  write(output: string, content: string | Uint8Array, { makeFolder = false } = {}): void {
    if (output === STANDARD) return writeOut(content);
    try {
      const folder = path.dirname(output);
      if (makeFolder && !this.#folders.has(folder)) {
        fs.mkdirSync(folder, { recursive: true });
        this.#folders.add(folder);
      }
      writeSafely(fs, output, content, this.#inputs);
    } catch (error) {
      throw fileFailure("write", output, error);
    }
  }
}

/**
 * Makes Ctrl-C wait for the next turn of the event loop. Writes are synchronous, so it then cannot
 * fall in the middle of one and leave a temporary file behind.
 */
export async function uninterrupted<T>(work: () => T | Promise<T>): Promise<T> {
  const handlers = Object.entries(SIGNALS).map((
    [signal, number],
  ): [string, () => void] => [signal, () => {
    clearProgress();
    process.exit(128 + number);
  }]).filter(([signal]) => signal === "SIGINT" || process.platform !== "win32");
  for (const [signal, handler] of handlers) process.on(signal, handler);
  try {
    return await work();
  } finally {
    for (const [signal, handler] of handlers) process.off(signal, handler);
  }
}

/** Whether an output is there, and newer than its input. */
export function isUpToDate(input: string, output: string): boolean {
  try {
    return fs.statSync(output).mtimeMs > fs.statSync(input).mtimeMs;
  } catch {
    return false;
  }
}
