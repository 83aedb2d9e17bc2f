import type { Task } from "./batch_plan.ts";
import type { Outcome } from "./job.ts";
import { printRemarks } from "./remarks.ts";
import type { Settings } from "./settings.ts";
import { clearProgress, complain, isTerminal, say, showProgress } from "./terminal.ts";

/** An outcome without its contents, which need not be kept while it waits for its turn. */
interface Result extends Omit<Outcome, "files"> {
  readonly outputs: readonly string[];
}

/** Prints what came of each task in the tasks' order, in whichever order they finish. */
export class Report {
  readonly #tasks: readonly Task[];
  readonly #quiet: boolean;
  readonly #showsBar: boolean;
  readonly #waiting = new Map<number, Result>();
  readonly #exitCodes: number[] = [];
  #printed = 0;

  constructor(tasks: readonly Task[], { quiet = false }: Settings) {
    this.#tasks = tasks;
    this.#quiet = quiet;
    this.#showsBar = !quiet && isTerminal("stderr") && isTerminal("stdout");
  }

  add(index: number, result: Result): void {
    this.#waiting.set(index, result);
    for (let next; (next = this.#waiting.get(this.#printed));) {
      this.#waiting.delete(this.#printed);
      const { input } = this.#tasks[this.#printed++]!;
      printRemarks(next, { quiet: this.#quiet || Boolean(next.failure) });
      if (next.failure) {
        complain("error", next.failure.message);
        this.#exitCodes.push(next.failure.exitCode);
      } else if (!this.#quiet && !this.#showsBar) say(`${input} -> ${next.outputs.join(", ")}`);
    }
    if (this.#showsBar) {
      showProgress(this.#printed + this.#waiting.size, this.#tasks.length, "files");
    }
  }

  end(skipped: number): number {
    clearProgress();
    const failed = this.#exitCodes.length;
    const counts = `${this.#tasks.length - failed} converted, ${failed} failed${
      skipped ? `, ${skipped} up to date` : ""
    }`;
    if (!this.#quiet) say(counts);
    return this.#exitCodes[0] ?? 0;
  }
}
