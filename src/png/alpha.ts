import { optionError } from "../check_option.ts";
import { colorBytes, loadColorReader } from "../document/colors.ts";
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
  const empty = behind ? new Int32Array(background.buffer)[0]! : 0;
  for (let i = 0; i < words.length; i++) {
    if (words[i] === 0) {
      words[i] = empty;
      continue;
    }
    const alpha = pixels[4 * i + 3]!;
    if (alpha === 255) continue;
    const showing = behind * (1 - alpha / 255), total = alpha / 255 + showing;
    for (let channel = 0; channel < 3; channel++) {
      const value = (pixels[4 * i + channel]! + background[channel]! * showing) / total;
      pixels[4 * i + channel] = Math.min(255, value + 0.5);
    }
    pixels[4 * i + 3] = 255 * total + 0.5;
  }
}
