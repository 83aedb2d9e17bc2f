import { type DrawingReport, inspectDrawing } from "../job/inspect_drawing.ts";
import type { MachineOptions } from "../job/plan/machine.ts";
import type { Lbrn2ProjectInput } from "../lightburn/parser/project.ts";
import { factsOf, type ProjectFacts } from "../lightburn/renderer/facts.ts";
import { lbrn2ToDrawing } from "../lightburn/renderer/lbrn2_to_drawing.ts";
import type { DrawingOptions } from "../lightburn/renderer/options.ts";
import type { Warning } from "../base/warnings.ts";

/** What a project holds, as plain data. Lengths and areas are rounded to three decimals. */
export interface ProjectReport extends ProjectFacts, DrawingReport {
  /** What drawing it warns of. */
  readonly warnings: readonly Warning[];
}

/**
 * Measures a project: its size, pages and time, and each layer's settings, cut length and area.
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
  options: DrawingOptions & MachineOptions = {},
): ProjectReport {
  const warnings: Warning[] = [];
  const drawing = lbrn2ToDrawing(project, {
    ...options,
    onWarning(warning) {
      warnings.push(warning);
      options.onWarning?.(warning);
    },
  });
  return { ...factsOf(project), ...inspectDrawing(drawing, options), warnings };
}
