// Parts that are cut loose while there is still work to do on them.
import { isOutline, type Layer, type Shape } from "../../geometry/drawing.ts";
import type { LayerRun } from "../../geometry/runs.ts";
import { labelsOf } from "../../geometry/select_layers.ts";
import { isClosed } from "../../geometry/subpaths.ts";
import { type Boxed, boxed, nest } from "../nesting.ts";
import { type Outlines, subpathsIn } from "../outlines.ts";
import { above0 } from "../plan/moves.ts";
import { boxAround } from "../plan/patches.ts";
import type { Stage } from "../plan/plan_job.ts";
import { between, centreOf, startOf } from "../point.ts";
import type { Fault } from "./finding.ts";

/** Doses this near are the same settings, but for rounding. */
const SAME_DOSE = 0.999;
/** A picture's blank edge may stick out of its part, so only this share of its width is tested. */
const PICTURE_CORE = 0.5;

export function findFreedParts(
  stages: readonly Stage[],
  outlines: ReadonlyMap<Layer, Outlines>,
): Fault[] {
  return strongestLayers(stages).flatMap((layer) => {
    const lastCut = stages.findLastIndex((stage) => stage.layer === layer && isCut(stage));
    const later = stages.slice(lastCut + 1);
    if (later.length === 0) return [];
    return freedBy(layer, outlines.get(layer)!.closed.map(boxed), later) ?? [];
  });
}

function isCut({ run }: Stage): boolean {
  return run.mode === "line";
}

/** The line layers that put the most into each millimetre. Only those are taken to cut through. */
function strongestLayers(stages: readonly Stage[]): Layer[] {
  const doses = new Map<Layer, number>();
  for (const { layer, run } of stages.filter(isCut)) {
    doses.set(layer, (doses.get(layer) ?? 0) + doseOf(run) * above0(layer.repeat, 1));
  }
  const known = [...doses].filter(([, dose]) => !Number.isNaN(dose));
  if (known.length === 0) return doses.size === 1 ? [...doses.keys()] : [];
  const most = known.reduce((max, [, dose]) => Math.max(max, dose), 0);
  return known.filter(([, dose]) => dose > 0 && dose >= SAME_DOSE * most).map(([layer]) => layer);
}

/** `NaN` without a speed. */
function doseOf({ powerPercent = 100, passes, speedMmPerSecond }: LayerRun): number {
  return powerPercent * above0(passes, 1) / above0(speedMmPerSecond, NaN);
}

function freedBy(
  layer: Layer,
  parts: readonly Boxed[],
  later: readonly Stage[],
): Fault | undefined {
  const work = [...new Set(later.map((stage) => stage.layer))].flatMap((other) =>
    other.shapes.flatMap((shape) => workOf(shape, other)).map((thing) => ({ ...thing, other }))
  );
  const freed = new Set<Boxed>();
  const spoiled = new Set<Layer>();
  nest(work, parts).forEach((part, i) => {
    if (part < 0) return;
    freed.add(parts[part]!);
    spoiled.add(work[i]!.other);
  });
  if (freed.size === 0) return;
  const what = freed.size === 1 ? "a part" : `${freed.size} parts`;
  const whose = spoiled.size === 1 && spoiled.has(layer)
    ? "its own fill has"
    : `${spoiled.size === 1 ? "layer" : "layers"} ${labelsOf([...spoiled])} ` +
      (spoiled.size === 1 ? "has" : "have");
  return {
    code: "cut-before-engrave",
    layer,
    statement: `cuts ${what} loose before ${whose} run inside`,
    places: [...freed].map(({ path, box }) => ({ ...startOf(path), bounds: box })),
  };
}

/** What the laser would burn of a shape. */
function workOf(shape: Shape, layer: Layer): Boxed[] {
  if (isOutline(shape)) {
    const skipsOpen = layer.mode === "fill";
    return subpathsIn(shape).filter((path) => !skipsOpen || isClosed(path)).map(boxed);
  }
  const box = boxAround([shape]);
  const from = between(centreOf(box), { x: box.minX, y: box.minY }, PICTURE_CORE);
  const to = between(centreOf(box), { x: box.maxX, y: box.maxY }, PICTURE_CORE);
  return [boxed({ verbs: ["M", "L"], points: [from.x, from.y, to.x, to.y] })];
}
