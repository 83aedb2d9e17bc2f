import type { Matrix } from "../../geometry/matrix.ts";
import { blankImage, type Image, wordsOf } from "../image.ts";

/** A picture, turned or skewed with little change of size. `toSource` maps the result's pixels. */
export function warp(source: Image, toSource: Matrix, width: number, height: number): Image {
  const result = blankImage(width, height);
  const out = wordsOf(result.pixels);
  const words = wordsOf(source.pixels);
  const { width: columns, height: rows } = source;
  const pixelAt = (column: number, row: number): number =>
    column >= 0 && column < columns && row >= 0 && row < rows ? words[row * columns + column]! : 0;
  const { a, b, c, d, e, f } = toSource;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      // From one pixel's centre to the other's.
      const u = a * (x + 0.5) + c * (y + 0.5) + e - 0.5;
      const v = b * (x + 0.5) + d * (y + 0.5) + f - 0.5;
      if (u <= -1 || v <= -1 || u >= columns || v >= rows) continue;
      const column = Math.floor(u) | 0;
      const row = Math.floor(v) | 0;
      const across = 256 * (u - column) | 0;
      const upper = mix(pixelAt(column, row), pixelAt(column + 1, row), across);
      const lower = mix(pixelAt(column, row + 1), pixelAt(column + 1, row + 1), across);
      out[y * width + x] = mix(upper, lower, 256 * (v - row) | 0);
    }
  }
  return result;
}

/** `share` is the second pixel's, of 256. */
function mix(first: number, second: number, share: number): number {
  const even = Math.imul(first & 0xff00ff, 256 - share) + Math.imul(second & 0xff00ff, share);
  const odd = Math.imul(first >>> 8 & 0xff00ff, 256 - share) +
    Math.imul(second >>> 8 & 0xff00ff, share);
  return even + 0x800080 >>> 8 & 0xff00ff | odd + 0x800080 & 0xff00ff00;
}
