// Scales a picture. Two channels are worked on at a time, with room between them for their sums.
import { blankImage, type Image, wordsOf } from "../image.ts";
import type { Taps } from "./taps.ts";

const EVEN = 0xff00ff;
const HALVES = 0x800080;

/** Scales each row as it is first needed, and keeps it for as long as the next ones need it too. */
export function resample(source: Image, columns: Taps, rows: Taps): Image {
  const { length: width } = columns;
  const { count } = rows;
  const result = blankImage(width, rows.length);
  const words = wordsOf(source.pixels);
  const out = wordsOf(result.pixels);
  const recent = new Int32Array(count * width);
  const weights = new Int32Array(count);
  let next = 0;
  for (let y = 0; y < rows.length; y++) {
    const first = rows.firsts[y]!;
    for (next = Math.max(next, first); next < first + count; next++) {
      scaleRow(words, next * source.width, columns, recent, next % count * width);
    }
    for (let k = 0; k < count; k++) weights[(first + k) % count] = rows.weights[y * count + k]!;
    blendRows(recent, weights, out.subarray(y * width, (y + 1) * width));
  }
  return result;
}

function scaleRow(words: Int32Array, start: number, taps: Taps, out: Int32Array, to: number): void {
  const { length, count, firsts, weights } = taps;
  for (let x = 0, tap = 0; x < length; x++) {
    let even = HALVES;
    let odd = HALVES;
    for (let at = start + firsts[x]!, end = at + count; at < end; at++, tap++) {
      even = even + Math.imul(words[at]! & EVEN, weights[tap]!) | 0;
      odd = odd + Math.imul(words[at]! >> 8 & EVEN, weights[tap]!) | 0;
    }
    out[to + x] = even >> 8 & EVEN | odd & ~EVEN;
  }
}

function blendRows(rows: Int32Array, weights: Int32Array, out: Int32Array): void {
  const { length: width } = out;
  for (let x = 0; x < width; x++) {
    let even = HALVES;
    let odd = HALVES;
    for (let k = 0, at = x; k < weights.length; k++, at += width) {
      even = even + Math.imul(rows[at]! & EVEN, weights[k]!) | 0;
      odd = odd + Math.imul(rows[at]! >> 8 & EVEN, weights[k]!) | 0;
    }
    out[x] = even >> 8 & EVEN | odd & ~EVEN;
  }
}
