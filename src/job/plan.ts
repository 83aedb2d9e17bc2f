// The order and timing of a job. They follow simple rules, and are not LightBurn's optimiser's.
import { Box } from "../geometry/bounds.ts";
import {
  type Bounds,
  byJobOrder,
  cuts,
  fills,
  isOutline,
  type Layer,
  type Shape,
} from "../geometry/drawing.ts";
import { fillRegionsOf } from "../geometry/fill_regions.ts";
import { toPath } from "../geometry/primitives.ts";
import { subpathsOf } from "../geometry/subpaths.ts";
import { type Cut, innerFirst } from "./cut_order.ts";

const DEFAULT_SPEED_MM_PER_SECOND = 100;
const DEFAULT_INTERVAL_MM = 0.1;
/** Cuts that take less than this share of the job are played together, which a browser can manage. */
const MIN_SHARE = 1 / 400;

interface Work {
  readonly layer: Layer;
  /** What the laser would take, leaving out travel and acceleration. */
  seconds: number;
}

/** Lines that are traced at the same time. */
export interface Trace extends Work {
  readonly cuts: Cut[];
}

/** A layer's fills, pictures or text, uncovered from the bottom up. */
export interface Sweep extends Work {
  readonly shapes: readonly Shape[];
  readonly box: Bounds;
}

export type Step = Trace | Sweep;

export function planJob(layers: readonly Layer[]): Step[] {
  const steps = [...layers].sort(byJobOrder).flatMap(
    stepsOf,
  );
  const shortest = MIN_SHARE * steps.reduce((sum, step) => sum + step.seconds, 0);
  const batched: Step[] = [];
  for (const step of steps) {
    const last = batched.at(-1);
    const joins = last?.layer === step.layer && last.seconds < shortest && step.seconds < shortest;
    if (joins && "cuts" in last && "cuts" in step) {
      last.cuts.push(...step.cuts);
      last.seconds += step.seconds;
    } else batched.push(step);
  }
  return batched;
}

function stepsOf(layer: Layer): Step[] {
  const above0 = (value: number | undefined, fallback: number): number =>
    value && value > 0 ? value : fallback;
  const secondsPerMm = above0(layer.passes, 1) /
    above0(layer.speedMmPerSecond, DEFAULT_SPEED_MM_PER_SECOND);
  const regions: Shape[][] = fills(layer) ? fillRegionsOf(layer.shapes).regions : [];
  for (const shape of layer.shapes) if (!isOutline(shape)) regions.push([shape]);

  const box = new Box();
  let sweptMm = 0;
  for (const region of regions) {
    const own = region.reduce((around, shape) => around.addShape(shape), new Box());
    sweptMm += (own.maxX - own.minX) * (own.maxY - own.minY) /
      above0(layer.intervalMm, DEFAULT_INTERVAL_MM);
    box.addBounds(own);
  }
  const sweeps = regions.length
    ? [{ layer, shapes: regions.flat(), box, seconds: sweptMm * secondsPerMm }]
    : [];
  const lines = cuts(layer)
    ? layer.shapes.filter(isOutline).flatMap((shape) => subpathsOf(toPath(shape)))
    : [];
  return [
    ...sweeps,
    ...innerFirst(lines).map((cut) => ({
      layer,
      cuts: [cut],
      seconds: cut.lengthMm * secondsPerMm,
    })),
  ];
}
