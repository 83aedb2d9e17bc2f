import { Box } from "../../geometry/bounds.ts";
import { norm } from "../../geometry/matrix.ts";
import { type BoxTest, PointTree } from "../../geometry/point_tree.ts";
import type { Segment } from "../../geometry/segments.ts";
import { pointAt, tangentAt } from "../on_segment.ts";
import { centreOf, distance, type Point } from "../point.ts";
import { pointsAlong } from "../points_along.ts";
import { MAX_SINE, REACH_MM } from "./overlap.ts";

// The axes after x and y. Slant and offset tell the line on which an end points.
const SLANT = 2;
const OFFSET = 3;
const SLANT_SLACK = 4;
const DIMENSIONS = 5;
/** Two programs' curves for one arc differ by less than this in direction. */
const CURVE_SLACK = 0.02;
/** Ends that lie this many of their segments' lengths apart are sorted by place, before all else. */
const FAR_LENGTHS = 6;
const PLACE_FIRST = 1e12;

/**
 * The ends of segments, sorted by place where segments are short, and by their line where they are
 * long. So a long line does not meet the ends of all that it passes. Segment `s` has the ends `2s`
 * and `2s + 1`.
 */
export class EndIndex {
  readonly #tree: PointTree;
  /** Offsets are measured from here. */
  readonly #centre: Point;

  constructor(segments: readonly Segment[]) {
    const box = segments.reduce((all, segment) => all.addPoints(segment), new Box());
    const sizeMm = norm(box.maxX - box.minX, box.maxY - box.minY);
    this.#centre = centreOf(box);
    const points = new Float64Array(2 * segments.length * DIMENSIONS);
    let at = 0;
    for (const segment of segments) {
      const slack = slackOf(segment);
      for (let side = 0; side < 2; side++, at += DIMENSIONS) {
        const end = pointAt(segment, side);
        const direction = tangentAt(segment, side);
        points[at] = end.x;
        points[at + 1] = end.y;
        points[at + SLANT] = slantOf(direction);
        points[at + OFFSET] = this.#offsetOf(end, direction);
        points[at + SLANT_SLACK] = slack;
      }
    }
    this.#tree = new PointTree(points, DIMENSIONS, (spread, axis, rows, row) => {
      // A spread is counted in the widths that a search is likely to cover on its axis.
      const slack = rows[row + SLANT_SLACK]!;
      if (axis === SLANT_SLACK) return 0;
      if (axis === SLANT) return spread / slack;
      if (axis === OFFSET) return spread / (slack * sizeMm / 2);
      const lengths = spread * slack / (4 * REACH_MM);
      return lengths > FAR_LENGTHS ? lengths * PLACE_FIRST : lengths;
    });
  }

  set(end: number, isIn: boolean): void {
    this.#tree.set(end, isIn);
  }

  /** The ends that may lie on a segment and point along it. */
  along(segment: Segment): number[] {
    return pointsAlong(this.#tree, segment, REACH_MM, this.#alsoByLine);
  }

  readonly #alsoByLine = (part: Segment, test: BoxTest): BoxTest => {
    const start = pointAt(part, 0);
    const end = pointAt(part, 1);
    const chord = { x: end.x - start.x, y: end.y - start.y };
    const slant = slantOf(chord);
    const offset = this.#offsetOf(start, chord);
    const slack = slackOf(part) + bendOf(part, chord);
    // A change of direction moves the offset by up to this much for each radian.
    const leverMm = part.length > 4
      ? Infinity
      : Math.max(distance(start, this.#centre), distance(end, this.#centre));
    return (low, high, at) => {
      const angle = slack + high[at + SLANT_SLACK]!;
      if (low[at + SLANT]! - angle > slant || high[at + SLANT]! + angle < slant) return false;
      const shiftMm = angle * leverMm + REACH_MM;
      if (low[at + OFFSET]! - shiftMm > offset || high[at + OFFSET]! + shiftMm < offset) {
        return false;
      }
      return test(low, high, at);
    };
  };

  /** How far the line through a point passes from the centre. */
  #offsetOf({ x, y }: Point, direction: Point): number {
    const across = (x - this.#centre.x) * direction.y - (y - this.#centre.y) * direction.x;
    return Math.abs(across) / norm(direction.x, direction.y) || 0;
  }
}

/** From 0 for level to 1 for upright. It changes by no more than the angle does, and never jumps. */
function slantOf({ x, y }: Point): number {
  return Math.abs(y) / (Math.abs(x) + Math.abs(y)) || 0;
}

/** By how much a segment's direction can differ from that of one on which it lies. */
function slackOf(segment: Segment): number {
  const length = norm(
    segment[segment.length - 2]! - segment[0]!,
    segment[segment.length - 1]! - segment[1]!,
  );
  return Math.min(4 * REACH_MM / length, 2 * MAX_SINE) + (segment.length > 4 ? CURVE_SLACK : 0);
}

/** No less than the angle by which a curve turns away from its chord, or than 1. */
function bendOf(segment: Segment, { x: dx, y: dy }: Point): number {
  let bend = 0;
  for (let i = 2; segment.length > 4 && i < segment.length; i += 2) {
    const legX = segment[i]! - segment[i - 2]!;
    const legY = segment[i + 1]! - segment[i - 1]!;
    if (legX === 0 && legY === 0) continue;
    const ahead = legX * dx + legY * dy;
    bend = Math.max(bend, ahead > 0 ? Math.abs(legX * dy - legY * dx) / ahead : 1);
  }
  return bend;
}
