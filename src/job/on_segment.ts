// Places on a line or curve, by its parameter from 0 to 1.
import type { Segment } from "../geometry/segments.ts";
import { distance, type Point } from "./point.ts";

const CURVE_SAMPLES = 12;
const REFINEMENTS = 8;
/** A curve whose handle lies on its end has no direction there, but has one this far in. */
const INSET = 1e-4;

/** The place on a segment that is nearest to a point. */
export interface Foot {
  readonly t: number;
  readonly distanceMm: number;
}

export function pointAt(segment: Segment, t: number): Point {
  return { x: valueAt(segment, 0, t), y: valueAt(segment, 1, t) };
}

/** The derivative by the parameter. */
export function tangentAt(segment: Segment, t: number): Point {
  const inner = Math.max(INSET, Math.min(1 - INSET, t));
  return { x: slopeAt(segment, 0, inner), y: slopeAt(segment, 1, inner) };
}

export function footOn(segment: Segment, point: Point): Foot {
  if (segment.length === 4) return footFrom(segment, point, 0, 1);
  // A curve can pass by a point twice, so each dip in the distance is followed down.
  let best = { t: 0, distanceMm: Infinity };
  let before = Infinity;
  let here = distance(pointAt(segment, 0), point);
  for (let i = 0; i <= CURVE_SAMPLES; i++) {
    const isLast = i === CURVE_SAMPLES;
    const next = isLast ? Infinity : distance(pointAt(segment, (i + 1) / CURVE_SAMPLES), point);
    if (here <= before && here <= next) {
      // A start just off the end gets away from a handle that lies on it.
      const start = 0.02 + i * 0.96 / CURVE_SAMPLES;
      const foot = footFrom(segment, point, start, REFINEMENTS);
      if (here < best.distanceMm) best = { t: i / CURVE_SAMPLES, distanceMm: here };
      if (foot.distanceMm < best.distanceMm) best = foot;
    }
    before = here;
    here = next;
  }
  return best;
}

/** Slides along the tangent, `steps` times. One step is exact for a line. */
function footFrom(segment: Segment, point: Point, start: number, steps: number): Foot {
  let t = start;
  for (let i = 0; i < steps; i++) {
    const { x, y } = tangentAt(segment, t);
    const ahead = (point.x - valueAt(segment, 0, t)) * x + (point.y - valueAt(segment, 1, t)) * y;
    t = Math.max(0, Math.min(1, t + (ahead / (x * x + y * y) || 0)));
  }
  return { t, distanceMm: distance(pointAt(segment, t), point) };
}

function valueAt(p: Segment, axis: number, t: number): number {
  const s = 1 - t;
  if (p.length === 4) return s * p[axis]! + t * p[axis + 2]!;
  return s * s * (s * p[axis]! + 3 * t * p[axis + 2]!) +
    t * t * (3 * s * p[axis + 4]! + t * p[axis + 6]!);
}

function slopeAt(p: Segment, axis: number, t: number): number {
  const first = p[axis + 2]! - p[axis]!;
  if (p.length === 4) return first;
  const s = 1 - t;
  const second = p[axis + 4]! - p[axis + 2]!;
  const third = p[axis + 6]! - p[axis + 4]!;
  return 3 * (s * s * first + 2 * s * t * second + t * t * third);
}
