// The order and the time of the work in one run.
import { evenOddArea } from "../../geometry/area.ts";
import { isOutline, type Layer, type Path, type Shape } from "../../geometry/drawing.ts";
import { norm } from "../../geometry/matrix.ts";
import type { LayerRun } from "../../geometry/runs.ts";
import { outlinesOf, subpathsIn } from "../outlines.ts";
import { centreOf, endOf, type Point, startOf } from "../point.ts";
import { inCutOrder } from "./cut_order.ts";
import type { Machine } from "./machine.ts";
import { traceOf } from "./motion.ts";
import { boxAround, patchesOf, polygonsOf } from "./patches.ts";
import { sweep, type SweepSettings, type Swept } from "./sweep.ts";
import { type Stop, tour } from "./tour.ts";

const STAND_IN_SPEED = 100;
const DEFAULT_INTERVAL_MM = 0.1;
/** The length of an average letter's outline. */
const EMS_PER_LETTER = 3.3;

/** One subpath for the laser to follow. */
export interface Cut {
  readonly path: Path;
  readonly lengthMm: number;
}

/** A cut, or shapes that are burnt in one go. */
export type Move = Stop & { seconds: number } & (Cut | { readonly shapes: readonly Shape[] });

/** A run's moves from `head` on, each timed with all its passes. */
export function movesOf(layer: Layer, run: LayerRun, head: Point, machine: Machine): Move[] {
  const settings = {
    ...run.scan,
    ...machine,
    speed: above0(run.speedMmPerSecond, STAND_IN_SPEED),
    intervalMm: above0(run.intervalMm, DEFAULT_INTERVAL_MM),
  };
  const moves = run.mode === "line"
    ? [...unsetTextsOf(layer, settings), ...cutsOf(layer, head, settings)]
    : sweepsOf(patchesOf(layer, run), head, settings);
  for (const move of moves) move.seconds *= above0(run.passes, 1);
  return moves;
}

export function secondsOf(moves: readonly Move[]): number {
  return moves.reduce((sum, { seconds }) => sum + seconds, 0);
}

export function above0(value: number | undefined, fallback: number): number {
  return value !== undefined && value > 0 ? value : fallback;
}

function cutsOf(layer: Layer, head: Point, { speed, acceleration }: SweepSettings): Move[] {
  const { closed, open, tabbed } = outlinesOf(layer);
  return inCutOrder(closed.concat(open, tabbed), head).map((path) => {
    const { lengthMm, seconds } = traceOf(path, speed, acceleration);
    return { start: startOf(path), end: endOf(path), seconds, path, lengthMm };
  });
}

function unsetTextsOf({ shapes }: Layer, { speed }: SweepSettings): Move[] {
  return shapes.filter((shape) => shape.kind === "text").map((text) => {
    const letters = text.lines.map((line) => line.text).join("").replace(/\s/g, "").length;
    const lengthMm = letters * EMS_PER_LETTER * text.size * norm(text.matrix.a, text.matrix.b);
    const centre = centreOf(boxAround([text]));
    return { start: centre, end: centre, seconds: lengthMm / speed, shapes: [text] };
  });
}

function sweepsOf(patches: readonly Shape[][], head: Point, settings: SweepSettings): Move[] {
  const moves: Move[] = [];
  for (const shapes of patches) {
    const swept = settings.followsOutline && shapes.every(isOutline)
      ? offsetFillOf(shapes, settings)
      : sweep(shapes.flatMap(polygonsOf), settings);
    if (swept) moves.push({ start: swept.start, end: swept.end, seconds: swept.seconds, shapes });
  }
  // A sweep always runs the same way, so only its start is offered.
  const starts = moves.map(({ start }) => ({ start, end: start }));
  return tour(starts, head).map(({ index }) => moves[index]!);
}

/** Rings that cover the area, at the pace at which the outlines themselves can be followed. */
function offsetFillOf(shapes: readonly Shape[], settings: SweepSettings): Swept | undefined {
  let lengthMm = 0;
  let seconds = 0;
  for (const subpath of shapes.flatMap(subpathsIn)) {
    const trace = traceOf(subpath, settings.speed, settings.acceleration);
    lengthMm += trace.lengthMm;
    seconds += trace.seconds;
  }
  if (lengthMm === 0) return;
  const ringsMm = evenOddArea(shapes.filter(isOutline)) / settings.intervalMm;
  const centre = centreOf(boxAround(shapes));
  return { start: centre, end: centre, seconds: seconds * ringsMm / lengthMm };
}
