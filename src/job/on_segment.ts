// Places on a line or curve, by its parameter from 0 to 1.
import { norm } from "../geometry/matrix.ts";
import { type Segment, sliceSegment } from "../geometry/segments.ts";
import { distance, type Point } from "./point.ts";

const GENTLE_BEND = 0.3;
const SMALLEST_PART = 1 / 1024;
const REFINEMENTS = 5;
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

/** The nearest place. For a point that is further than `reachMm` from a curve, it may be any. */
export function footOn(segment: Segment, point: Point, reachMm: number): Foot {
  if (segment.length === 4) return slide(segment, point, 0, 1, 1);
  let best = { t: 0, distanceMm: Infinity };
  // A curve can pass by a point twice, so each part that comes near is looked at by itself.
  function search(part: Segment, from: number, to: number): void {
    if (isBeyond(part, point, Math.min(reachMm, best.distanceMm))) return;
    if (isGentle(part) || to - from < SMALLEST_PART) {
      const foot = slide(segment, point, from, to, REFINEMENTS);
      if (foot.distanceMm < best.distanceMm) best = foot;
      return;
    }
    search(sliceSegment(part, 0, 0.5), from, (from + to) / 2);
    search(sliceSegment(part, 0.5, 1), (from + to) / 2, to);
  }
  search(segment, 0, 1);
  return best;
}

function isBeyond(p: Segment, { x, y }: Point, reachMm: number): boolean {
  return x < Math.min(p[0]!, p[2]!, p[4]!, p[6]!) - reachMm ||
    x > Math.max(p[0]!, p[2]!, p[4]!, p[6]!) + reachMm ||
    y < Math.min(p[1]!, p[3]!, p[5]!, p[7]!) - reachMm ||
    y > Math.max(p[1]!, p[3]!, p[5]!, p[7]!) + reachMm;
}

/** Whether a curve changes its direction and its pace so little that sliding along it converges. */
function isGentle(p: Segment): boolean {
  const bendAt = (at: number): number =>
    norm(p[at]! - 2 * p[at + 2]! + p[at + 4]!, p[at + 1]! - 2 * p[at + 3]! + p[at + 5]!);
  return Math.max(bendAt(0), bendAt(2)) <= GENTLE_BEND * norm(p[6]! - p[0]!, p[7]! - p[1]!);
}

/** Slides along the tangent between two parameters, `steps` times. One step is exact for a line. */
function slide(segment: Segment, point: Point, from: number, to: number, steps: number): Foot {
  let t = (from + to) / 2;
  for (let i = 0; i < steps; i++) {
    const { x, y } = tangentAt(segment, t);
    const ahead = (point.x - valueAt(segment, 0, t)) * x + (point.y - valueAt(segment, 1, t)) * y;
    t = Math.max(from, Math.min(to, t + (ahead / (x * x + y * y) || 0)));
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
