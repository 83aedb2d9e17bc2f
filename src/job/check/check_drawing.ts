import { checkPositive } from "../../base/check_option.ts";
import { cuts, type Drawing, fills, type Layer } from "../../geometry/drawing.ts";
import { type Outlines, outlinesOf } from "../outlines.ts";
import { boxAround } from "../plan/patches.ts";
import { layersOf, stagesOf } from "../plan/plan_job.ts";
import { findDoubleCuts } from "./double_cuts.ts";
import { type Fault, type Finding, findingOf } from "./finding.ts";
import { findFreedParts } from "./freed_parts.ts";
import { findGaps } from "./gaps.ts";
import { type Bed, findOffBed } from "./off_bed.ts";
import { findOpenShapes } from "./open_shapes.ts";

/** What a job is checked against. */
export interface CheckOptions {
  /** The machine's bed. Without it, no job is too large. */
  bed?: Bed;
}

/** What a check has found. */
export interface CheckReport {
  /** Nothing, if the job is clean. */
  readonly findings: readonly Finding[];
}

/**
 * Looks for what would spoil the sheet. It takes the layers that the laser would run, hidden ones
 * too.
 *
 * @throws {ConversionError} If an option cannot be used.
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { checkDrawing, lbrn2ToDrawing, parseLbrn2 } from "@lbrn2/lbrn2-to-svg";
 *
 * const drawing = lbrn2ToDrawing(parseLbrn2(await Deno.readFile("testdata/cut_twice.lbrn2")));
 * const { findings } = checkDrawing(drawing, { bed: { widthMm: 400, heightMm: 400 } });
 * assertEquals(findings.map(({ code, lengthMm }) => [code, lengthMm]), [["double-cut", 10]]);
 * ```
 */
export function checkDrawing(drawing: Drawing, { bed }: CheckOptions = {}): CheckReport {
  if (bed !== undefined) {
    checkPositive("the bed's widthMm", bed?.widthMm ?? NaN);
    checkPositive("the bed's heightMm", bed.heightMm ?? NaN);
  }
  const stages = stagesOf(drawing.layers);
  const layers = layersOf(stages);
  const outlines = new Map<Layer, Outlines>();
  const faults: (Fault | undefined)[] = [];
  for (const layer of layers) {
    if (fills(layer)) faults.push(findOpenShapes(layer));
    if (!cuts(layer)) continue;
    outlines.set(layer, outlinesOf(layer));
    faults.push(findGaps(layer, outlines.get(layer)!), findDoubleCuts(layer));
  }
  faults.push(...findFreedParts(stages, outlines), bed && findOffBed(layers, bed));
  const job = boxAround(layers.flatMap(({ shapes }) => shapes));
  return { findings: faults.flatMap((fault) => fault ? findingOf(fault, job) : []) };
}
