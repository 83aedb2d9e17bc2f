import type { Lbrn2ProjectInput } from "../parser/project.ts";
import { drawingToSvg } from "../svg/drawing_to_svg.ts";
import { layOutProject, type Lbrn2ToPngOptions } from "./project_picture.ts";
import { svg2png } from "./svg2png.ts";

/**
 * Draws a project as a PNG that records its true resolution. It is 1024 px on the long side unless
 * told otherwise, and its lines are at least a pixel wide.
 *
 * @throws {ConversionError} If an option cannot be used, or the picture is past a limit.
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { parseLbrn2 } from "@lbrn2/lbrn2-to-svg";
 * import { lbrn2ToPng } from "@lbrn2/lbrn2-to-svg/png";
 *
 * const png = await lbrn2ToPng(parseLbrn2(await Deno.readFile("testdata/mirror_x.lbrn2")));
 * assertEquals(new DataView(png.buffer).getUint32(16), 1024); // the width
 * ```
 */
export async function lbrn2ToPng(
  project: Lbrn2ProjectInput,
  options: Lbrn2ToPngOptions = {},
): Promise<Uint8Array> {
  const { drawing, svgOptions, pngOptions } = await layOutProject(project, options);
  return await svg2png(drawingToSvg(drawing, svgOptions), pngOptions);
}
