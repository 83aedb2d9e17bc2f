// Circles, ellipses and their arcs.
import type { Outline } from "../../../geometry/drawing.ts";
import { placeEllipse } from "../../../geometry/primitives.ts";
import { BrokenRecord, type DxfRecord } from "../file/record.ts";
import { cross, scaled, type Space, stretchOf, within } from "../space.ts";
import { type Context, normalOf, planeOf } from "./context.ts";
import { checkReach, TOLERANCE_MM, unitArc } from "./pen.ts";

/** Angles this near, in turns, are one. Files round 2π to as little as 6.283185. */
const SAME_ANGLE = 1e-7;
/** Up to this radius, `placeEllipse` is true to the tolerance. */
const LARGEST_PLACED_MM = 100_000;

export function drawCircle(record: DxfRecord, context: Context): Outline {
  return wholeOf(circleSpace(record, context));
}

export function drawArc(record: DxfRecord, context: Context): Outline {
  const start = record.number(50, 0) / 360;
  const end = record.number(51, 360) / 360;
  if (start === end) throw new BrokenRecord("it starts and ends at the same angle");
  return partOf(circleSpace(record, context), start, sweepBetween(start, end));
}

export function drawEllipse(record: DxfRecord, context: Context): Outline {
  const major = record.vector(11);
  const minor = scaled(cross(normalOf(record, context), major), record.number(40));
  const start = record.number(41, 0) / (2 * Math.PI);
  const end = record.number(42, 2 * Math.PI) / (2 * Math.PI);
  const space = within(context.space, record.vector(10), major, minor);
  return partOf(space, start, sweepBetween(start, end));
}

/** How far it is anticlockwise from one angle to another, in turns. Equal angles are a turn apart. */
export function sweepBetween(start: number, end: number): number {
  const turns = end - start;
  const whole = Math.round(turns);
  const isWhole = turns === 0 || whole !== 0 && Math.abs(turns - whole) < SAME_ANGLE;
  return isWhole ? 1 : turns - Math.floor(turns);
}

function circleSpace(record: DxfRecord, context: Context): Space {
  const radius = Math.abs(record.number(40));
  return within(planeOf(record, context), record.vector(10), [radius, 0, 0], [0, radius, 0]);
}

function partOf(space: Space, start: number, sweep: number): Outline {
  return sweep === 1 ? wholeOf(space) : unitArc(space, start % 1, sweep);
}

function wholeOf(space: Space): Outline {
  const reachMm = stretchOf(space);
  checkReach(reachMm);
  if (reachMm < TOLERANCE_MM / 10) return unitArc(space, 0, 0);
  const placed = placeEllipse(1, 1, space);
  return placed.kind === "ellipse" || reachMm < LARGEST_PLACED_MM ? placed : unitArc(space, 0, 1);
}
