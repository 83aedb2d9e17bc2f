// Parts that are cut loose while there is still work to do on them.
import { Box } from "../../geometry/bounds.ts";
import { isOutline, type Layer, type Path } from "../../geometry/drawing.ts";
import type { LayerRun } from "../../geometry/runs.ts";
import { labelOf } from "../../geometry/select_layers.ts";
import { isClosed } from "../../geometry/subpaths.ts";
import { type Boxed, nest } from "../nesting.ts";
import { JOINED_MM, type Outlines, subpathsIn } from "../outlines.ts";
import { above0 } from "../plan/moves.ts";
import { boxAround } from "../plan/patches.ts";
import type { Stage } from "../plan/plan_job.ts";
import { between, centreOf, startOf } from "../point.ts";
import type { Fault } from "./finding.ts";
import { mostlyInside } from "./straddling.ts";

/** Doses this near are the same settings, but for rounding. */
const SAME_DOSE = 0.999;
/** A picture's blank edge may stick out of its part, so only this share of its width is tested. */
const PICTURE_CORE = 0.5;
/** Settings that keep a part in the sheet, among those that the drawing does not show. */
const HOLDS_PARTS = /^(automatic tabs|perforation)/;

/** A part or a piece of work, with the number of the stage that finishes it. */
interface Item extends Boxed {
  readonly layer: Layer;
  readonly turn: number;
}

export function findFreedParts(
  stages: readonly Stage[],
  outlines: ReadonlyMap<Layer, Outlines>,
): Fault[] {
  const cutters = strongestLayers(stages)
    .filter(({ notApplied }) => !notApplied?.some((setting) => HOLDS_PARTS.test(setting)));
  const lastTurns = new Map<Layer, number>();
  const lastCuts = new Map<Layer, number>();
  stages.forEach((stage, turn) => {
    lastTurns.set(stage.layer, turn);
    if (isCut(stage)) lastCuts.set(stage.layer, turn);
  });
  const firstCut = cutters[0] ? lastCuts.get(cutters[0])! : Infinity;
  const work = [...lastTurns].filter(([, turn]) => turn > firstCut)
    .map(([layer, turn]) => itemsOf(workOf(layer), layer, turn));
  if (work.length === 0) return [];
  const parts = cutters
    .flatMap((layer) => itemsOf(outlines.get(layer)!.closed, layer, lastCuts.get(layer)!));
  return faultsOf(parts, withoutRecuts(work, parts));
}

function itemsOf(paths: readonly Path[], layer: Layer, turn: number): Item[] {
  return paths.map((path) => ({ path, box: new Box().addPath(path), layer, turn }));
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
  // Lines that are weaker than a fill only mark, as it does.
  const ofFills = stages.filter((stage) => !isCut(stage) && stage.run.powerPercent !== undefined)
    .map(({ run }) => doseOf(run) || 0);
  const most = ofFills.concat(known.map(([, dose]) => dose)).reduce((a, b) => Math.max(a, b));
  return known.filter(([, dose]) => dose > 0 && dose >= SAME_DOSE * most).map(([layer]) => layer);
}

/** `NaN` without a speed. */
function doseOf({ powerPercent = 100, passes, speedMmPerSecond }: LayerRun): number {
  return powerPercent * above0(passes, 1) / above0(speedMmPerSecond, NaN);
}

/** A part's own outline is no work inside it, if it is only followed again or is a hole in a fill. */
function withoutRecuts(work: readonly Item[][], parts: readonly Item[]): Item[] {
  const turns = new Map(parts.toReversed().map((part) => [keyOf(part), part.turn]));
  return work.flatMap((items) => {
    const isRecut = items.map((item) => (turns.get(keyOf(item)) ?? Infinity) < item.turn);
    if (!isRecut.includes(true)) return items;
    if (items[0]!.layer.mode === "line") return items.filter((_, i) => !isRecut[i]);
    const outlines = items.map(({ path, box }) => ({ path, box }));
    const parents = nest(outlines, outlines);
    return items.filter((_, i) => !isRecut[i] || parents[i]! < 0);
  });
}

/** For each piece of work, the index of the part that holds all or most of it, or -1. */
function partsAround(work: readonly Item[], parts: readonly Item[]): Int32Array {
  const parents = nest(work, parts);
  const others = [...parents.keys()].filter((i) => parents[i]! < 0);
  mostlyInside(others.map((i) => work[i]!), parts).forEach((part, i) => parents[others[i]!] = part);
  return parents;
}

function faultsOf(parts: readonly Item[], work: readonly Item[]): Fault[] {
  const byCutter = new Map<Layer, { freed: Set<Item>; spoiled: Set<Layer> }>();
  partsAround(work, parts).forEach((index, i) => {
    const part = parts[index];
    if (!part) return;
    if (!byCutter.has(part.layer)) {
      byCutter.set(part.layer, { freed: new Set(), spoiled: new Set() });
    }
    byCutter.get(part.layer)!.freed.add(part);
    byCutter.get(part.layer)!.spoiled.add(work[i]!.layer);
  });
  return [...byCutter].map(([layer, { freed, spoiled }]) => {
    const what = freed.size === 1 ? "a part" : `${freed.size} parts`;
    return {
      code: "cut-before-engrave",
      layer,
      statement: `cuts ${what} loose before ${namesOf([...spoiled], layer)} run inside`,
      places: [...freed].map(({ path, box }) => ({ ...startOf(path), bounds: box })),
    };
  });
}

function keyOf({ box: { minX, minY, maxX, maxY } }: Boxed): string {
  return [minX, minY, maxX, maxY].map((edge) => Math.round(edge / JOINED_MM)).join();
}

function namesOf(spoiled: readonly Layer[], cutter: Layer): string {
  const first = spoiled[0] === cutter ? "its own fill" : `layer ${labelOf(spoiled[0]!)}`;
  return spoiled.length === 1 ? `${first} has` : `${first} and ${spoiled.length - 1} more have`;
}

/** What the laser would burn of a layer. A picture or unset text is a line across its middle. */
function workOf({ shapes, mode }: Layer): Path[] {
  return shapes.flatMap((shape): Path[] => {
    if (isOutline(shape)) {
      return subpathsIn(shape).filter((path) => mode !== "fill" || isClosed(path));
    }
    const box = boxAround([shape]);
    const from = between(centreOf(box), { x: box.minX, y: box.minY }, PICTURE_CORE);
    const to = between(centreOf(box), { x: box.maxX, y: box.maxY }, PICTURE_CORE);
    return [{ verbs: ["M", "L"], points: [from.x, from.y, to.x, to.y] }];
  });
}
