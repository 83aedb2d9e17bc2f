import { footOn } from "../on_segment.ts";
import { JOINED_MM } from "../outlines.ts";
import { between, distance, type Point } from "../point.ts";

const TAIL_MM = 1;
const MAX_STEPS = 32;

type Step = readonly [from: Point, to: Point];

/** Whether the end of one polyline runs over the start of the next, which closes the cut. */
export function tailsCross(arriving: readonly Point[], leaving: readonly Point[]): boolean {
  // The two tails of a small outline must not reach each other the long way round.
  const tailMm = Math.min(TAIL_MM, lengthUpTo(arriving, 3 * TAIL_MM) / 3);
  const last = tailOf(arriving.slice(-MAX_STEPS).reverse(), tailMm);
  const first = tailOf(leaving.slice(0, MAX_STEPS), tailMm);
  return last.some((a) => first.some((b) => meet(a, b)));
}

function lengthUpTo(points: readonly Point[], mostMm: number): number {
  let lengthMm = 0;
  for (let i = 1; i < points.length && lengthMm < mostMm; i++) {
    lengthMm += distance(points[i - 1]!, points[i]!);
  }
  return lengthMm;
}

function tailOf(points: readonly Point[], lengthMm: number): Step[] {
  const steps: Step[] = [];
  let leftMm = lengthMm;
  for (let i = 1; i < points.length && leftMm > 0; i++) {
    const from = points[i - 1]!;
    const stepMm = distance(from, points[i]!);
    steps.push([from, between(from, points[i]!, Math.min(1, leftMm / stepMm))]);
    leftMm -= stepMm;
  }
  return steps;
}

function meet(a: Step, b: Step): boolean {
  return (straddles(a, b) && straddles(b, a)) || endsOn(a, b) || endsOn(b, a);
}

function straddles([p, q]: Step, [from, to]: Step): boolean {
  const sideOf = ({ x, y }: Point): number =>
    (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x);
  return sideOf(p) * sideOf(q) < 0;
}

function endsOn(step: Step, [from, to]: Step): boolean {
  return step.some((end) =>
    footOn([from.x, from.y, to.x, to.y], end, JOINED_MM).distanceMm <= JOINED_MM
  );
}
