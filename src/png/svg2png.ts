import { encodePng } from "./encode_png.ts";
import type { SvgToPngOptions } from "./options.ts";
import { painterFor } from "./painter.ts";
import { warnOfUnplayed } from "./rewrite/undrawn.ts";
import { contentOf, loadScene } from "./scene.ts";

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
  const scene = await loadScene(svg, options);
  if (options.onWarning) warnOfUnplayed(scene.document, options.onWarning);
  const content = contentOf(scene);
  const painter = await painterFor(scene, options, () => [content]);
  return await encodePng(await painter.paint(painter.frame(content)), painter.dpi);
}
