import { encodePng } from "./encode_png.ts";
import type { SvgToPngOptions } from "./options.ts";
import { paintStill } from "./paint_still.ts";
import { release } from "./release.ts";

/**
 * Draws any SVG as a PNG. No script runs, and nothing is fetched.
 *
 * @param svg The text, or the bytes of an `.svg` or `.svgz` file.
 * @throws {ConversionError} If the SVG or an option cannot be used, or the picture is past a limit.
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { svg2png } from "@lbrn2/lbrn2-to-svg/png";
 *
 * const png = await svg2png('<svg viewBox="0 0 24 12"><circle r="9"/></svg>', { width: 96 });
 * assertEquals(new DataView(png.buffer).getUint32(20), 48); // the height
 * ```
 */
export async function svg2png(
  svg: string | Uint8Array,
  options: SvgToPngOptions = {},
): Promise<Uint8Array> {
  const { image, dpi } = await paintStill(svg, options);
  const png = await encodePng(image, dpi);
  release(image.pixels);
  return png;
}
