import { evenOddArea } from "../geometry/area.ts";
import {
  byJobOrder,
  cuts,
  type Drawing,
  fills,
  isOutline,
  type Layer,
  type LayerSettings,
} from "../geometry/drawing.ts";
import { fillRegionsOf } from "../geometry/fill_regions.ts";
import { toPath } from "../geometry/primitives.ts";
import { type LayerRun, runsOf } from "../geometry/runs.ts";
import { lengthOf } from "../geometry/segments.ts";
import type { MachineOptions } from "./plan/machine.ts";
import { secondsOf } from "./plan/moves.ts";
import { planJob, type PlannedStage } from "./plan/plan_job.ts";
import { rounded } from "./rounded.ts";

/** What a drawing holds, as plain data. Lengths, areas and times are rounded to three decimals. */
export interface DrawingReport {
  /** The drawing's width. */
  readonly widthMm: number;
  /** The drawing's height. */
  readonly heightMm: number;
  /** An estimate of the job's time; `null` if a layer that runs has no speed. */
  readonly seconds: number | null;
  /** The layers, in the order of the job. */
  readonly layers: readonly LayerReport[];
}

/** One layer's settings, without `projectSettings`, and its totals. */
export interface LayerReport extends LayerSettings {
  /** How many shapes it has. */
  readonly shapeCount: number;
  /** The length of its lines, for one pass; 0 unless its mode is `line` or `fill+line`. */
  readonly cutLengthMm: number;
  /** The area that its fill or its pictures cover, without holes. */
  readonly filledAreaMm2: number;
  /** An estimate of its time, with the travel to it; `null` without a speed, and 0 if it is not run. */
  readonly seconds: number | null;
  /** Every run over its shapes, in order. */
  readonly runs: readonly RunReport[];
}

/** One run's settings and totals. */
export interface RunReport extends LayerRun {
  /** The length of its lines, for one pass; 0 unless its mode is `line`. */
  readonly lengthMm: number;
  /** An estimate of its time, with every pass and repeat; `null` and 0 as for a layer. */
  readonly seconds: number | null;
}

/**
 * Measures a drawing: its size, and each layer's settings, cut length and filled area. It also
 * estimates how long each layer and the whole job take.
 *
 * @throws {ConversionError} If an option cannot be used.
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { inspectDrawing, lbrn2ToDrawing, parseLbrn2 } from "@lbrn2/lbrn2-to-svg";
 *
 * const drawing = lbrn2ToDrawing(parseLbrn2(await Deno.readFile("testdata/cut_twice.lbrn2")));
 * const { widthMm, seconds } = inspectDrawing(drawing, { acceleration: 1000 });
 * assertEquals([widthMm, Math.round(seconds!)], [40, 14]);
 * ```
 */
export function inspectDrawing(drawing: Drawing, options: MachineOptions = {}): DrawingReport {
  const { minX, minY, maxX, maxY } = drawing.bounds;
  const stages = planJob(drawing.layers, options);
  const byLayer = new Map(drawing.layers.map((layer) => [layer, [] as PlannedStage[]]));
  for (const stage of stages) byLayer.get(stage.layer)!.push(stage);
  const layers = [...byLayer].map(([layer, own]) => measureLayer(layer, own));
  return {
    widthMm: rounded(maxX - minX),
    heightMm: rounded(maxY - minY),
    seconds: timeOf(stages),
    layers: layers.sort(byJobOrder),
  };
}

function measureLayer(layer: Layer, stages: readonly PlannedStage[]): LayerReport {
  const { shapes, projectSettings: _, ...settings } = layer;
  let lengthMm = 0;
  let areaMm2 = 0;
  for (const shape of shapes) {
    if (isOutline(shape) && cuts(settings)) lengthMm += lengthOf(toPath(shape));
    if (shape.kind === "picture" && settings.mode === "image") {
      const { a, b, c, d } = shape.matrix;
      areaMm2 += shape.width * shape.height * Math.abs(a * d - b * c);
    }
  }
  if (fills(settings)) areaMm2 = evenOddArea(fillRegionsOf(shapes).regions.flat());
  return {
    ...settings,
    shapeCount: shapes.length,
    cutLengthMm: rounded(lengthMm),
    filledAreaMm2: rounded(areaMm2),
    seconds: timeOf(stages),
    runs: runsOf(layer).map((run, i) => ({
      ...run,
      lengthMm: run.mode === "line" ? rounded(lengthMm) : 0,
      seconds: timeOf(stages.slice(i, i + 1)),
    })),
  };
}

function timeOf(stages: readonly PlannedStage[]): number | null {
  const seconds = rounded(stages.reduce((sum, { moves }) => sum + secondsOf(moves), 0));
  return stages.every(({ hasSpeed }) => hasSpeed) && Number.isFinite(seconds) ? seconds : null;
}
