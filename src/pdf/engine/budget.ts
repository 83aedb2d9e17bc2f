import type { ConversionError } from "../../base/errors.ts";
import { limitError } from "../../base/limits.ts";
import { PDF_LIMITS } from "../limits.ts";

const COUNTED = {
  operations: "operations on a page",
  objectReads: "uses of forms and other objects on a page",
  pagePixels: "pixels in a page's pictures",
} as const;

/** Counts the work that one page takes. Once a limit is passed, all further work is refused. */
export class Budget {
  readonly #spent = { operations: 0, objectReads: 0, pagePixels: 0 };
  #refusal: ConversionError | undefined;

  spend(what: keyof typeof COUNTED, amount: number): void {
    this.#spent[what] += amount;
    if (this.#spent[what] > PDF_LIMITS[what]) {
      this.#refusal ??= limitError(PDF_LIMITS[what], COUNTED[what]);
    }
    this.check();
  }

  /** pdf.js catches what is thrown at it and goes on, so its caller has to ask again. */
  check(): void {
    if (this.#refusal) throw this.#refusal;
  }
}
