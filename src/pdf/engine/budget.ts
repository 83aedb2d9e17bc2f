import type { ConversionError } from "../../base/errors.ts";
import { limitError } from "../../base/limits.ts";
import { PDF_LIMITS } from "../limits.ts";
import type { OperatorList } from "./pdfjs.ts";

const NUMBERS_TO_A_LINE = 3;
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

  /** A path counts as its segments, and text as its glyphs. */
  spendOn({ argsArray }: OperatorList): void {
    let count = argsArray.length;
    for (const operands of argsArray) {
      if (!operands) continue;
      const [first, second] = operands;
      if (Array.isArray(first)) count += first.length;
      else if (Array.isArray(second)) count += (second[0]?.length ?? 0) / NUMBERS_TO_A_LINE;
    }
    this.spend("operations", count);
  }

  /** pdf.js catches what is thrown at it and goes on, so its caller has to ask again. */
  check(): void {
    if (this.#refusal) throw this.#refusal;
  }
}
