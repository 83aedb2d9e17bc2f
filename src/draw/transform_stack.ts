import { optionError } from "../base/check_option.ts";
import { IDENTITY, type Matrix, multiply } from "../geometry/matrix.ts";
import { cosSin } from "../geometry/turn.ts";
import { checkNumbers } from "./check_values.ts";
import { unbalanced } from "./group_tree.ts";
import { formatTransform } from "./markup.ts";

/** The current space, and those that were saved. Each change acts within the current one. */
export class TransformStack {
  #matrix: Matrix = IDENTITY;
  readonly #saved: Matrix[] = [];

  /** The value of a `transform`, or nothing where the space is the page's. */
  get attribute(): string | undefined {
    return formatTransform(this.#matrix);
  }

  translate(x: number, y: number): void {
    checkNumbers({ x, y });
    this.#apply({ ...IDENTITY, e: x, f: y });
  }

  rotate(degrees: number): void {
    checkNumbers({ degrees });
    const [cos, sin] = cosSin(degrees / 360);
    this.#apply({ ...IDENTITY, a: cos, b: sin, c: -sin, d: cos });
  }

  scale(x: number, y: number): void {
    checkNumbers({ x, y });
    if (x === 0 || y === 0) throw optionError("the scale", 0, "any other number");
    this.#apply({ ...IDENTITY, a: x, d: y });
  }

  reset(): void {
    this.#matrix = IDENTITY;
  }

  save(): void {
    this.#saved.push(this.#matrix);
  }

  restore(): void {
    const saved = this.#saved.pop();
    if (!saved) throw unbalanced("restore a transform: none is saved");
    this.#matrix = saved;
  }

  #apply(step: Matrix): void {
    const matrix = multiply(this.#matrix, step);
    for (const value of Object.values(matrix)) checkNumbers({ "in the whole transform": value });
    this.#matrix = matrix;
  }
}
