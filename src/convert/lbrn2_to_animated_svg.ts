import type { Lbrn2ToSvgOptions } from "./lbrn2_to_svg.ts";
import type { Lbrn2ProjectInput } from "../lightburn/parser/project.ts";
import { lbrn2ToDrawing } from "../lightburn/renderer/lbrn2_to_drawing.ts";
import { drawingToAnimatedSvg } from "../animation/drawing_to_animated_svg.ts";

/** What of a job is played, and for how long. */
export interface Lbrn2ToAnimatedSvgOptions
  extends Omit<Lbrn2ToSvgOptions, "outputOnly" | "groupBy"> {
  /** The length of one loop, in seconds. The default is 8. */
  duration?: number;
}

/**
 * Writes an SMIL SVG that plays the job over a faint ghost of the finished piece. Only layers whose
 * output is on are played. The order follows simple rules, and is not LightBurn's optimiser's.
 *
 * @throws {ConversionError} If an option cannot be used, or the project is past a limit.
 * @example
 * ```ts
 * import { assertStringIncludes } from "@std/assert";
 * import { parseLbrn2 } from "@lbrn2/lbrn2-to-svg";
 * import { lbrn2ToAnimatedSvg } from "@lbrn2/lbrn2-to-svg/animation";
 *
 * const project = parseLbrn2(await Deno.readFile("testdata/mirror_x.lbrn2"));
 * assertStringIncludes(lbrn2ToAnimatedSvg(project, { duration: 3 }), 'dur="3s"');
 * ```
 */
export function lbrn2ToAnimatedSvg(
  project: Lbrn2ProjectInput,
  options: Lbrn2ToAnimatedSvgOptions = {},
): string {
  return drawingToAnimatedSvg(lbrn2ToDrawing(project, { ...options, outputOnly: true }), options);
}
