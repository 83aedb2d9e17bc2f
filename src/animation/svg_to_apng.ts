import type { SvgToPngOptions } from "../png/options.ts";
import type { FrameOptions } from "./options.ts";
import { recordApng } from "./record.ts";

/** The size, fonts, pace and length of an animated PNG. */
export interface SvgToApngOptions extends SvgToPngOptions, FrameOptions {}

/**
 * Plays an SVG's SMIL and CSS animations, with no browser, and packs them as an animated PNG. An
 * endless animation is captured for one whole period.
 *
 * @param svg The text, or the bytes of an `.svg` or `.svgz` file.
 * @throws {ConversionError} If the SVG or an option cannot be used, or the result is past a limit.
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { svgToApng } from "@lbrn2/lbrn2-to-svg/animation";
 *
 * const pulse = '<animate attributeName="r" values="1;9;1" dur="1s" repeatCount="indefinite"/>';
 * let frames = 0;
 * await svgToApng(`<svg viewBox="-9 -9 18 18"><circle>${pulse}</circle></svg>`, {
 *   fps: 10,
 *   onProgress: (done) => frames = done,
 * });
 * assertEquals(frames, 10);
 * ```
 */
export function svgToApng(
  svg: string | Uint8Array,
  options: SvgToApngOptions = {},
): Promise<Uint8Array> {
  return recordApng(svg, options);
}
