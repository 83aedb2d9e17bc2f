// Rational B-splines of any degree, as lines and cubic curves.
import { checkLimit, LIMITS } from "../../../base/limits.ts";
import type { PathShape } from "../../../geometry/drawing.ts";
import { norm } from "../../../geometry/matrix.ts";
import { PathBuilder } from "../../../geometry/path_builder.ts";
import { TOLERANCE_MM } from "./pen.ts";

/** A point's x and y, each times its weight, and that weight. */
export type Weighted = readonly [x: number, y: number, weight: number];
type Point = readonly [x: number, y: number];

const SAMPLES = [0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875];
const MAX_HALVINGS = 40;
/** Drawing programs write a line as a curve with its handles on it, to within their rounding. */
const STRAIGHT_MM = TOLERANCE_MM / 5;

/** Follows a spline, in mm, which has `degree + 1` more knots than controls, and weights above 0. */
export function nurbsPath(
  controls: readonly Weighted[],
  knots: readonly number[],
  degree: number,
): PathShape {
  const path = new PathBuilder();
  for (let span = degree; span < controls.length; span++) {
    if (knots[span] === knots[span + 1]) continue;
    const bezier = bezierOfSpan(controls, knots, degree, span);
    const [x, y] = pointOf(bezier[0]!);
    if (path.verbs.length === 0) path.moveTo(x, y);
    else if (norm(x - path.points.at(-2)!, y - path.points.at(-1)!) > TOLERANCE_MM) {
      path.lineTo(x, y);
    }
    addBezier(path, bezier, 0);
  }
  return path.finish();
}

/** The controls of one span as a Bézier curve, by inserting the knots at its two ends. */
function bezierOfSpan(
  controls: readonly Weighted[],
  knots: readonly number[],
  degree: number,
  span: number,
): Weighted[] {
  const points = controls.slice(span - degree, span + 1);
  const from = knots[span]!;
  const to = knots[span + 1]!;
  for (let round = 1; round < degree; round++) {
    for (let i = 0; i < degree - round; i++) {
      const low = knots[span - degree + i + round]!;
      if (low === from) continue;
      points[i] = mix(points[i]!, points[i + 1]!, (from - low) / (knots[span + i + 1]! - low));
    }
  }
  for (let round = 1; round < degree; round++) {
    for (let i = degree; i > round; i--) {
      const high = knots[span + i - round + 1]!;
      if (high !== to) points[i] = mix(points[i - 1]!, points[i]!, (to - from) / (high - from));
    }
  }
  return points;
}

/** Adds the cubic with a curve's ends and end speeds, or else does so for each half of the curve. */
function addBezier(path: PathBuilder, bezier: readonly Weighted[], halvings: number): void {
  const degree = bezier.length - 1;
  const first = bezier[0]!;
  const last = bezier[degree]!;
  const cubic = [
    pointOf(first),
    handleOf(first, bezier[1]!, degree),
    handleOf(last, bezier[degree - 1]!, degree),
    pointOf(last),
  ];
  if (degree === 1) return addCubic(path, [cubic[0]!, cubic[0]!, cubic[3]!, cubic[3]!]);
  const isExact = degree <= 3 && bezier.every(([, , weight]) => weight === first[2]);
  if (isExact || follows(cubic, bezier)) return addCubic(path, cubic);
  if (halvings === MAX_HALVINGS) return path.lineTo(...pointOf(last));
  checkLimit(path.points.length / 2, LIMITS.points, "points");
  for (const half of split(bezier, 0.5)) addBezier(path, half, halvings + 1);
}

function handleOf(end: Weighted, next: Weighted, degree: number): Point {
  const [x, y] = pointOf(end);
  const [nextX, nextY] = pointOf(next);
  const share = degree / 3 * next[2] / end[2];
  return [x + (nextX - x) * share, y + (nextY - y) * share];
}

function follows(cubic: readonly Point[], bezier: readonly Weighted[]): boolean {
  const weighted = cubic.map(([x, y]): Weighted => [x, y, 1]);
  return SAMPLES.every((t) => {
    const [x, y] = pointOf(split(bezier, t)[1][0]!);
    const [cubicX, cubicY] = split(weighted, t)[1][0]!;
    return norm(x - cubicX, y - cubicY) <= TOLERANCE_MM;
  });
}

function addCubic(path: PathBuilder, cubic: readonly Point[]): void {
  const [start, first, second, end] = cubic as [Point, Point, Point, Point];
  if (!isBetween(first, start, end) || !isBetween(second, start, end)) {
    path.curveTo(first[0], first[1], second[0], second[1], end[0], end[1]);
  } else if (start[0] !== end[0] || start[1] !== end[1]) path.lineTo(end[0], end[1]);
}

function isBetween(point: Point, start: Point, end: Point): boolean {
  const x = point[0] - start[0];
  const y = point[1] - start[1];
  const dx = end[0] - start[0];
  const dy = end[1] - start[1];
  const share = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy) || 0));
  return norm(x - share * dx, y - share * dy) <= STRAIGHT_MM;
}

function split(bezier: readonly Weighted[], t: number): [Weighted[], Weighted[]] {
  const before: Weighted[] = [];
  const after = [...bezier];
  for (let count = after.length - 1; count >= 0; count--) {
    before.push(after[0]!);
    for (let i = 0; i < count; i++) after[i] = mix(after[i]!, after[i + 1]!, t);
  }
  return [before, after];
}

function mix(a: Weighted, b: Weighted, t: number): Weighted {
  return [a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t, a[2] + (b[2] - a[2]) * t];
}

function pointOf(point: Weighted): Point {
  return [point[0] / point[2], point[1] / point[2]];
}
