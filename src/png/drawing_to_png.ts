import type { Drawing } from "../geometry/drawing.ts";
import { drawingToSvg } from "../svg/writer/drawing_to_svg.ts";
import { type DrawingToPngOptions, layOutPicture } from "./picture_layout.ts";
import { svg2png } from "./svg2png.ts";

/**
 * Draws a drawing as a PNG that records its true resolution. It is 1024 px on the long side unless
 * told otherwise, and its lines are at least a pixel wide.
 *
 * @throws {ConversionError} If an option cannot be used, or the picture is past a limit.
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { lbrn2ToDrawing, parseLbrn2 } from "@lbrn2/lbrn2-to-svg";
 * import { drawingToPng } from "@lbrn2/lbrn2-to-svg/png";
 *
 * const drawing = lbrn2ToDrawing(parseLbrn2(await Deno.readFile("testdata/mirror_x.lbrn2")));
 * assertEquals(new DataView((await drawingToPng(drawing)).buffer).getUint32(16), 1024); // the width
 * ```
 */
export async function drawingToPng(
  drawing: Drawing,
  options: DrawingToPngOptions = {},
): Promise<Uint8Array> {
  const layout = layOutPicture(drawing, options);
  return await svg2png(drawingToSvg(layout.drawing, layout.svgOptions), layout.pngOptions);
}
