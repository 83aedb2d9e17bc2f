import type { Fonts } from "../fonts/fonts.ts";
import type { Lbrn2ProjectInput } from "../lightburn/parser/project.ts";
import { drawProject } from "../lightburn/renderer/draw_project.ts";
import { drawingToPng } from "../png/drawing_to_png.ts";
import type { ConvertOptions } from "../png/options.ts";
import type { Lbrn2ToSvgOptions } from "./lbrn2_to_svg.ts";

/** What of a project is drawn, and at what size. */
export interface Lbrn2ToPngOptions
  extends Omit<Lbrn2ToSvgOptions, "fonts" | "groupBy" | "precision">, ConvertOptions {
  /** What `loadFonts` gives, or its sources. Outside a web page, the default is `loadFonts()`. */
  fonts?: Fonts | readonly (Uint8Array | string)[];
}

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
  return await drawingToPng(await drawProject(project, options), options);
}
