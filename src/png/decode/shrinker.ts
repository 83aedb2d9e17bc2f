import { multiplied } from "../alpha.ts";
import { blankImage, type Image, wordsOf } from "../image.ts";

/** The sums of a square this wide still fit in 16 bits. */
export const MAX_SHRINK = 16;
const EVEN = 0xff00ff;

/** Makes one pixel of each square of a picture as its rows come, so that it is never held whole. */
export class Shrinker {
  readonly image: Image;
  readonly #out: Int32Array;
  readonly #height: number;
  readonly #factor: number;
  /** For each square of the current row: the sums of red and blue, then of green and alpha. */
  readonly #sums: Int32Array;
  #y = 0;

  /** `factor` is a square's side. Those at the right and the bottom may be smaller. */
  constructor(width: number, height: number, factor: number) {
    this.image = blankImage(Math.ceil(width / factor), Math.ceil(height / factor));
    this.#out = wordsOf(this.image.pixels);
    this.#height = height;
    this.#factor = factor;
    this.#sums = new Int32Array(2 * this.image.width);
  }

  /** Takes the next row, in straight alpha. */
  add(row: Int32Array): void {
    const factor = this.#factor;
    const start = Math.floor(this.#y / factor) * this.image.width;
    const rows = this.#y % factor + 1;
    this.#y++;
    if (factor === 1) return copyRow(row, this.#out, start);
    addRow(row, factor, this.#sums);
    if (rows < factor && this.#y < this.#height) return;
    writeMeans(this.#sums, factor, row.length, rows, this.#out, start);
    this.#sums.fill(0);
  }
}

function copyRow(row: Int32Array, out: Int32Array, start: number): void {
  for (let x = 0; x < row.length; x++) out[start + x] = multiplied(row[x]!);
}

function addRow(row: Int32Array, factor: number, sums: Int32Array): void {
  let last = 0;
  let lastEven = 0;
  let lastOdd = 0;
  for (let x = 0, at = 0; x < row.length; at += 2) {
    let even = sums[at]!;
    let odd = sums[at + 1]!;
    for (const end = Math.min(x + factor, row.length); x < end; x++) {
      if (row[x] !== last) {
        last = row[x]!;
        const pixel = multiplied(last);
        lastEven = pixel & EVEN;
        lastOdd = pixel >> 8 & EVEN;
      }
      even = even + lastEven | 0;
      odd = odd + lastOdd | 0;
    }
    sums[at] = even;
    sums[at + 1] = odd;
  }
}

function writeMeans(
  sums: Int32Array,
  factor: number,
  width: number,
  rows: number,
  out: Int32Array,
  start: number,
): void {
  for (let x = 0; 2 * x < sums.length; x++) {
    const even = sums[2 * x]!;
    const odd = sums[2 * x + 1]!;
    if (odd === 0) continue;
    const share = 1 / (rows * Math.min(factor, width - x * factor));
    out[start + x] = (even & 0xffff) * share + 0.5 | (odd & 0xffff) * share + 0.5 << 8 |
      (even >>> 16) * share + 0.5 << 16 | (odd >>> 16) * share + 0.5 << 24;
  }
}
