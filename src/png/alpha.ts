import { optionError } from "../base/check_option.ts";
import { colorBytes, loadColorReader } from "../svg/document/colors.ts";
import { wordsOf } from "./encode_png.ts";

/** The background's RGBA bytes. */
export async function readBackground(color: string | undefined): Promise<Uint8ClampedArray> {
  if (color === undefined) return new Uint8ClampedArray(4);
  const rgba = (await loadColorReader())(color);
  if (!rgba) throw optionError("backgroundColor", color, "a CSS colour");
  return colorBytes(rgba);
}

/**
 * Lays the rasteriser's pixels over a background, in place, and divides their alpha out. PNG wants
 * that: left multiplied, every soft edge would have a dark fringe.
 */
export function toStraightAlpha(pixels: Uint8Array, background: Uint8ClampedArray): void {
  const words = wordsOf(pixels), behind = background[3]! / 255;
  // A drawing is mostly runs of equal pixels.
  for (let from = 0, to; from < words.length; from = to) {
    const word = words[from]!;
    to = endOfRun(words, from);
    if (pixels[4 * from + 3] !== 255) straighten(pixels, 4 * from, background, behind);
    if (to > from + 1 && words[from] !== word) words.fill(words[from]!, from, to);
  }
}

function endOfRun(words: Int32Array, from: number): number {
  const word = words[from], { length } = words;
  while (++from < length && words[from] === word);
  return from;
}

function straighten(
  pixels: Uint8Array,
  at: number,
  background: Uint8ClampedArray,
  behind: number,
): void {
  const alpha = pixels[at + 3]! / 255, showing = behind * (1 - alpha), total = alpha + showing;
  if (total === 0) return;
  for (let channel = 0; channel < 3; channel++) {
    const value = (pixels[at + channel]! + background[channel]! * showing) / total;
    pixels[at + channel] = Math.min(255, value + 0.5);
  }
  pixels[at + 3] = 255 * total + 0.5;
}
