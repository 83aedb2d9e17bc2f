import { norm } from "../../geometry/matrix.ts";
import { type BoxTest, PointTree } from "../../geometry/point_tree.ts";
import type { Segment } from "../../geometry/segments.ts";
import { tangentAt } from "../on_segment.ts";
import { pointsAlong } from "../points_along.ts";
import { MAX_SINE, REACH_MM } from "./overlap.ts";

// The axes after x and y.
const SLANT = 2;
const SLANT_SLACK = 3;
const DIMENSIONS = 4;
/** Two programs' curves for one arc differ by less than this in direction. */
const CURVE_SLACK = 0.02;
/** The higher, the sooner the tree sorts ends by their direction and not by their place. */
const SLANT_WEIGHT = 16;

/**
 * The ends of segments, by place and direction. The direction keeps long lines from meeting the
 * ends of all that they cross. Segment `s` has the ends `2s` and `2s + 1`.
 */
export class EndIndex {
  readonly #tree: PointTree;

  constructor(segments: readonly Segment[]) {
    const points = new Float64Array(2 * segments.length * DIMENSIONS);
    let at = 0;
    for (const segment of segments) {
      const slack = slackOf(segment);
      for (let side = 0; side < 2; side++, at += DIMENSIONS) {
        const { x, y } = tangentAt(segment, side);
        points[at] = segment[side * (segment.length - 2)]!;
        points[at + 1] = segment[side * (segment.length - 2) + 1]!;
        points[at + SLANT] = slantOf(x, y);
        points[at + SLANT_SLACK] = slack;
      }
    }
    this.#tree = new PointTree(points, DIMENSIONS, (axis, rows, row) => {
      if (axis === SLANT) return SLANT_WEIGHT * REACH_MM / rows[row + SLANT_SLACK]!;
      return axis === SLANT_SLACK ? 0 : 1;
    });
  }

  set(end: number, isIn: boolean): void {
    this.#tree.set(end, isIn);
  }

  /** The ends that may lie on a segment and point along it. */
  along(segment: Segment): number[] {
    return pointsAlong(this.#tree, segment, REACH_MM, alsoBySlant);
  }
}

function alsoBySlant(part: Segment, test: BoxTest): BoxTest {
  const dx = part[part.length - 2]! - part[0]!;
  const dy = part[part.length - 1]! - part[1]!;
  const slant = slantOf(dx, dy);
  const slack = slackOf(part) + bendOf(part, dx, dy);
  return (low, high, at) => {
    const allowed = slack + high[at + SLANT_SLACK]!;
    return low[at + SLANT]! - allowed <= slant && slant <= high[at + SLANT]! + allowed &&
      test(low, high, at);
  };
}

/** From 0 for level to 1 for upright. It changes by no more than the angle does, and never jumps. */
function slantOf(dx: number, dy: number): number {
  return Math.abs(dy) / (Math.abs(dx) + Math.abs(dy)) || 0;
}

/** By how much a segment's direction can differ from that of one on which it lies. */
function slackOf(segment: Segment): number {
  const length = norm(segment.at(-2)! - segment[0]!, segment.at(-1)! - segment[1]!);
  return Math.min(4 * REACH_MM / length, 2 * MAX_SINE) + (segment.length > 4 ? CURVE_SLACK : 0);
}

/** No less than the angle by which a curve turns away from its chord, or than 1. */
function bendOf(segment: Segment, dx: number, dy: number): number {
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
