import { identityOf, writeSafely } from "../convert/files.ts";
import { fs, path, process } from "./builtins.ts";
import { fileFailure } from "./failure.ts";
import { isNullDevice, STANDARD } from "./input.ts";
import type { Job, OutputFile } from "./job.ts";
import { numbered } from "./pages.ts";
import { ALL_PAGES, inputsOf, type Settings } from "./settings.ts";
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
  write({ name: output, format, content }: OutputFile, { makeFolder = false } = {}): void {
    if (output === STANDARD) return writeOut(content);
    if (isNullDevice(output)) return;
    try {
      const folder = path.dirname(output);
      if (makeFolder && !this.#folders.has(folder)) {
        fs.mkdirSync(folder, { recursive: true });
        this.#folders.add(folder);
      }
      writeSafely({ fs, path }, output, content, {
        inputs: this.#inputs,
        isProject: format === "lbrn2",
      });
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

/** Whether a job's outputs are there, and newer than what it reads. The first page stands for all. */
export function isUpToDate({ input, targets }: Job, settings: Settings): boolean {
  const timeOf = (name: string): number => fs.statSync(name).mtimeMs;
  const page = settings.page === ALL_PAGES ? 1 : undefined;
  try {
    const changed = Math.max(...inputsOf([input], settings).map(timeOf));
    return targets.every(({ name }) => timeOf(numbered(name, page)) > changed);
  } catch {
    return false;
  }
}
