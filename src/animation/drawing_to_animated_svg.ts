import { selectLayers } from "../geometry/select_layers.ts";
import type { Drawing } from "../geometry/drawing.ts";
import type { SvgOptions } from "../svg/writer/options.ts";
import { jobDuration } from "./options.ts";
import { writePreview } from "./write_preview.ts";

/** How a job is shown, and for how long. */
export interface DrawingToAnimatedSvgOptions extends Omit<SvgOptions, "groupBy"> {
  /** The length of one loop, in seconds. The default is 8. */
  duration?: number;
}

/**
 * Writes an SMIL SVG that plays the job over a faint ghost of the finished piece. Only layers whose
 * output is on are played. The order follows simple rules, and is not LightBurn's optimiser's.
 *
 * @throws {ConversionError} If an option cannot be used.
 * @example
 * ```ts
 * import { assertStringIncludes } from "@std/assert";
 * import { lbrn2ToDrawing, parseLbrn2 } from "@lbrn2/lbrn2-to-svg";
 * import { drawingToAnimatedSvg } from "@lbrn2/lbrn2-to-svg/animation";
 *
 * const drawing = lbrn2ToDrawing(parseLbrn2(await Deno.readFile("testdata/mirror_x.lbrn2")));
 * assertStringIncludes(drawingToAnimatedSvg(drawing, { duration: 3 }), 'dur="3s"');
 * ```
 */
export function drawingToAnimatedSvg(
  drawing: Drawing,
  options: DrawingToAnimatedSvgOptions = {},
): string {
  return writePreview(selectLayers(drawing, { outputOnly: true }), options, jobDuration(options));
}
