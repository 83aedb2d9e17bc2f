// Whether one segment lies on another. Lines and curves that run together do so until one of them
// ends, which is what tells an overlap from a touch or a crossing.
import { norm } from "../../geometry/matrix.ts";
import type { Segment } from "../../geometry/segments.ts";
import { footOn, pointAt, tangentAt } from "../on_segment.ts";
import { distance, type Point } from "../point.ts";

/** Lines are one if they are nearer than 0.01 mm. A hatch of just that spacing is left alone. */
export const REACH_MM = 0.0099;
/** The sine of the widest angle between lines that run together. */
export const MAX_SINE = 0.1;
const INNER_SAMPLES = [0.5, 0.2, 0.8];

/** The start or the end of a segment, as its parameter there. */
export type Side = 0 | 1;

/** A part of a segment that reaches from one of its ends along another segment. */
export interface Overlap {
  /** The parameter at which it stops. */
  readonly until: number;
  /** The end of the other segment at which it stops, unless it takes all of its own. */
  readonly leavesAt?: Side;
  /** The least and the greatest distance between the two. */
  readonly nearMm: number;
  readonly farMm: number;
}

/** How far `segment` lies on `under`, from its end `side` on. */
export function overlapOf(segment: Segment, side: Side, under: Segment): Overlap | undefined {
  const isCopy = segment.length === under.length && segment.every((value, i) => value === under[i]);
  if (isCopy) return { until: 1 - side, nearMm: 0, farMm: 0 };
  const start = pointAt(segment, side);
  const startMm = footOn(under, start, REACH_MM).distanceMm;
  if (startMm > REACH_MM) return;
  const whole = overlapUntil(segment, side, 1 - side, under, startMm);
  if (whole) return whole;
  for (const leavesAt of [0, 1] as const) {
    const { t, distanceMm } = footOn(segment, pointAt(under, leavesAt), REACH_MM);
    if (distanceMm > REACH_MM || distance(start, pointAt(segment, t)) <= REACH_MM) continue;
    const part = overlapUntil(segment, side, t, under, startMm);
    if (part) return { ...part, leavesAt };
  }
}

function overlapUntil(
  segment: Segment,
  from: number,
  until: number,
  under: Segment,
  startMm: number,
): Overlap | undefined {
  const endMm = footOn(under, pointAt(segment, until), REACH_MM).distanceMm;
  let nearMm = Math.min(startMm, endMm);
  let farMm = Math.max(startMm, endMm);
  for (const share of INNER_SAMPLES) {
    if (farMm > REACH_MM) return;
    const t = from + (until - from) * share;
    const foot = footOn(under, pointAt(segment, t), REACH_MM);
    // A tiny segment that only goes on from the other's end is near it too.
    if (foot.t === 0 || foot.t === 1) return;
    if (!isParallel(tangentAt(segment, t), tangentAt(under, foot.t))) return;
    nearMm = Math.min(nearMm, foot.distanceMm);
    farMm = Math.max(farMm, foot.distanceMm);
  }
  return farMm <= REACH_MM ? { until, nearMm, farMm } : undefined;
}

function isParallel(a: Point, b: Point): boolean {
  return Math.abs(a.x * b.y - a.y * b.x) <= MAX_SINE * norm(a.x, a.y) * norm(b.x, b.y);
}
