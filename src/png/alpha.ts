import { optionError } from "../base/check_option.ts";
import { colorBytes, loadColorReader } from "../svg/document/colors.ts";

/** Two channels are worked on at a time, with room between them. */
const EVEN = 0xff00ff;
const HALVES = 0x800080;

/** The background's RGBA bytes. */
export async function readBackground(color: string | undefined): Promise<Uint8ClampedArray> {
  if (color === undefined) return new Uint8ClampedArray(4);
  const rgba = (await loadColorReader())(color);
  if (!rgba) throw optionError("backgroundColor", color, "a CSS colour");
  return colorBytes(rgba);
}

/**
 * What lays one of the rasteriser's pixels over a background, and divides its alpha out. PNG wants
 * that: left multiplied, every soft edge would have a dark fringe.
 */
export function straightener(background: Uint8ClampedArray): (pixel: number) => number {
  const [red = 0, green = 0, blue = 0, backgroundAlpha = 0] = background;
  const clear = backgroundAlpha ? red | green << 8 | blue << 16 | backgroundAlpha << 24 : 0;
  return (pixel) => {
    if (pixel >>> 24 === 255) return pixel;
    if (pixel >>> 24 === 0) return clear;
    const alpha = (pixel >>> 24) / 255;
    const showing = backgroundAlpha / 255 * (1 - alpha);
    const total = alpha + showing;
    return Math.min(255, ((pixel & 255) + red * showing) / total + 0.5) |
      Math.min(255, ((pixel >> 8 & 255) + green * showing) / total + 0.5) << 8 |
      Math.min(255, ((pixel >> 16 & 255) + blue * showing) / total + 0.5) << 16 |
      255 * total + 0.5 << 24;
  };
}

/** A pixel with each of its four channels multiplied by `share` / 255. */
export function faded(pixel: number, share: number): number {
  const even = Math.imul(pixel & EVEN, share) + HALVES | 0;
  const odd = Math.imul(pixel >> 8 & EVEN, share) + HALVES | 0;
  return even + (even >> 8 & EVEN) >> 8 & EVEN | odd + (odd >> 8 & EVEN) & ~EVEN;
}

/** A pixel in straight alpha, with its colours multiplied by that. */
export function multiplied(pixel: number): number {
  return pixel >>> 24 === 255 ? pixel : faded(pixel | 255 << 24, pixel >>> 24);
}
