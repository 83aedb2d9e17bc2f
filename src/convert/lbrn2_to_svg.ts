import type { Lbrn2ProjectInput } from "../lightburn/parser/project.ts";
import { lbrn2ToDrawing } from "../lightburn/renderer/lbrn2_to_drawing.ts";
import type { DrawingOptions } from "../lightburn/renderer/options.ts";
import { drawingToSvg } from "../svg/writer/drawing_to_svg.ts";
import type { SvgOptions } from "../svg/writer/options.ts";

/** What of a project is drawn, and how it is written. */
export interface Lbrn2ToSvgOptions extends DrawingOptions, SvgOptions {}

/**
 * Draws a project as SVG, at true size. The same input gives the same text on every runtime.
 *
 * @throws {ConversionError} If an option cannot be used, or the project is past a limit.
 * @example
 * ```ts
 * import { assertEquals, assertStringIncludes } from "@std/assert";
 * import { lbrn2ToSvg, parseLbrn2 } from "@lbrn2/lbrn2-to-svg";
 *
 * const project = parseLbrn2(await Deno.readFile("testdata/tabs.lbrn2"));
 * const codes: string[] = [];
 * const svg = lbrn2ToSvg(project, { onWarning: ({ code }) => codes.push(code) });
 * assertStringIncludes(svg, 'width="40mm" height="20mm"');
 * assertEquals(codes, ["tabs-ignored"]);
 * ```
 */
export function lbrn2ToSvg(project: Lbrn2ProjectInput, options: Lbrn2ToSvgOptions = {}): string {
  return drawingToSvg(lbrn2ToDrawing(project, options), options);
}
