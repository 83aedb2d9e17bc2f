import { inspectDrawing, type LayerReport } from "../job/inspect_drawing.ts";
import type { Lbrn2ProjectInput } from "../lightburn/parser/project.ts";
import { lbrn2ToDrawing } from "../lightburn/renderer/lbrn2_to_drawing.ts";
import type { DrawingOptions } from "../lightburn/renderer/options.ts";
import { fontOf } from "../lightburn/renderer/text_style.ts";
import { textsOf } from "../lightburn/renderer/texts_of.ts";
import type { Warning } from "../base/warnings.ts";

/** What a project holds, as plain data. Lengths and areas are rounded to three decimals. */
export interface ProjectReport {
  /** The version of LightBurn that saved it, or `""`. */
  readonly appVersion: string;
  /** The version of the format, or `""`. */
  readonly formatVersion: string;
  /** The drawing's width. */
  readonly widthMm: number;
  /** The drawing's height. */
  readonly heightMm: number;
  /** The author's notes, or `""`. */
  readonly notes: string;
  /** The font families that its texts name. */
  readonly fonts: readonly string[];
  /** The layers that have shapes, in the order of the job. */
  readonly layers: readonly LayerReport[];
  /** What drawing it warns of. */
  readonly warnings: readonly Warning[];
}

/**
 * Measures a project: its size, and each layer's settings, cut length and filled area.
 *
 * @throws {ConversionError} If an option cannot be used, or the project is past a limit.
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { inspectLbrn2, parseLbrn2 } from "@lbrn2/lbrn2-to-svg";
 *
 * const report = inspectLbrn2(parseLbrn2(await Deno.readFile("testdata/hole_across_shapes.lbrn2")));
 * assertEquals(report.layers[0]?.filledAreaMm2, 300);
 * ```
 */
export function inspectLbrn2(
  project: Lbrn2ProjectInput,
  options: DrawingOptions = {},
): ProjectReport {
  const warnings: Warning[] = [];
  const drawing = lbrn2ToDrawing(project, {
    ...options,
    onWarning(warning) {
      warnings.push(warning);
      options.onWarning?.(warning);
    },
  });
  const { AppVersion = "", FormatVersion = "", Notes = "" } = project.LightBurnProject;
  const families = new Set(textsOf(project).map(({ style }) => fontOf(style).family));
  const { widthMm, heightMm, ...job } = inspectDrawing(drawing);
  return {
    appVersion: AppVersion,
    formatVersion: FormatVersion,
    widthMm,
    heightMm,
    notes: Notes,
    fonts: [...families].filter(Boolean).sort(),
    ...job,
    warnings,
  };
}
