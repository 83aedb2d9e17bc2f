import { norm } from "../../geometry/matrix.ts";

/** Bulges are written with this many decimals, which can move an arc by a share of its chord. */
export const BULGE_DECIMALS = 6;
const BULGE_ROUNDING = 0.25e-6;
/** A little over a quarter circle. Beyond it, nearness to the circle is no longer nearness to the arc. */
const MAX_BULGE = 0.42;
/**
 * A cubic put into a circle's equation is a polynomial of degree 6, here with roots at 0, 1/2 and 1.
 * Nowhere is it more than `OVERSHOOT` times its largest size at these four parameters.
 */
const SAMPLES = [0.1, 0.26, 0.74, 0.9];
const OVERSHOOT = 1.35;
/** A curve that is within this share of the tolerance of its chord is a line. */
const FLAT = 0.25;
const MAX_PARTS = 16;

/** Takes a polyline piece by piece. */
export interface ArcSink {
  /** `bulge` is the tangent of a quarter of the arc's angle, above 0 from +x towards +y. */
  arcTo(x: number, y: number, bulge: number): void;
}

/**
 * Follows the cubic curve that starts at `points[at]` with arcs and lines that are nowhere more
 * than `tolerance` from it. Each arc goes through the ends and the middle of a part of the curve.
 */
export function fitArcs(
  sink: ArcSink,
  points: readonly number[],
  at: number,
  tolerance: number,
): void {
  const x0 = points[at]!;
  const y0 = points[at + 1]!;
  const x1 = points[at + 2]! - x0;
  const y1 = points[at + 3]! - y0;
  const x2 = points[at + 4]! - x0;
  const y2 = points[at + 5]! - y0;
  const x3 = points[at + 6]! - x0;
  const y3 = points[at + 7]! - y0;
  // The curve as a polynomial: start + t (c + t (b + t a)).
  const ax = x3 + 3 * (x1 - x2);
  const ay = y3 + 3 * (y1 - y2);
  const bx = 3 * (x2 - 2 * x1);
  const by = 3 * (y2 - 2 * y1);
  fitPart(sink, { x0, y0, ax, ay, bx, by, cx: 3 * x1, cy: 3 * y1 }, 0, 1, tolerance);
}

type Cubic = Readonly<Record<"x0" | "y0" | "ax" | "ay" | "bx" | "by" | "cx" | "cy", number>>;

function fitPart(sink: ArcSink, curve: Cubic, from: number, to: number, tolerance: number): void {
  const misfit = tryArc(sink, curve, from, to, tolerance);
  if (misfit <= 1) return;
  // An arc's error falls with the cube of its length.
  let parts = 2;
  while (parts < MAX_PARTS && parts * parts * parts < misfit) parts++;
  const step = (to - from) / parts;
  for (let i = 0; i < parts; i++) {
    fitPart(sink, curve, from + i * step, from + (i + 1) * step, tolerance);
  }
}

/** Gives one arc's error over the tolerance, and hands the arc to the sink if that is 1 or less. */
function tryArc(sink: ArcSink, curve: Cubic, from: number, to: number, tolerance: number): number {
  const { ax, ay, bx, by, cx, cy } = curve;
  const span = to - from;
  const startX = span * (cx + from * (2 * bx + 3 * from * ax));
  const startY = span * (cy + from * (2 * by + 3 * from * ay));
  const bendX = span * span * (bx + 3 * from * ax);
  const bendY = span * span * (by + 3 * from * ay);
  const chordX = startX + bendX + span * span * span * ax;
  const chordY = startY + bendY + span * span * span * ay;
  const chord = norm(chordX, chordY);
  // The part again as a polynomial, with u along its chord and v across it.
  const cos = chord ? chordX / chord : 1;
  const sin = chord ? chordY / chord : 0;
  const u1 = startX * cos + startY * sin;
  const v1 = startY * cos - startX * sin;
  const u2 = bendX * cos + bendY * sin;
  const v2 = bendY * cos - bendX * sin;
  const u3 = chord - u1 - u2;
  const v3 = -v1 - v2;
  // The handles hold the curve between them.
  const beyondEnds = Math.max(0, -u1, u1 - 3 * chord, -2 * u1 - u2, 2 * u1 + u2 - 3 * chord) / 3;
  const offChord = Math.max(Math.abs(v1), Math.abs(2 * v1 + v2)) / 4;

  let bulge = 0;
  if (beyondEnds + offChord > FLAT * tolerance) {
    const u = (4 * u1 + 2 * u2 + u3) / 8;
    const v = (4 * v1 + 2 * v2 + v3) / 8;
    // From the angle that the chord's ends make at the middle, by the tangent of half of it.
    const dot = u * (chord - u) - v * v;
    bulge = -v * chord / (dot + norm(dot, v * chord));
    const allowed = tolerance - beyondEnds - chord * BULGE_ROUNDING;
    if (!(Math.abs(bulge) <= MAX_BULGE && allowed > tolerance / 2)) return 2;
    const halfCurvature = 2 * bulge / (chord * (1 + bulge * bulge));
    const tilt = (1 - bulge * bulge) / (1 + bulge * bulge);
    let worst = 0;
    for (let i = 0; i < SAMPLES.length; i++) {
      const t = SAMPLES[i]!;
      const along = t * (u1 + t * (u2 + t * u3));
      const across = t * (v1 + t * (v2 + t * v3));
      const power = halfCurvature * (along * (along - chord) + across * across) - tilt * across;
      worst = Math.max(worst, Math.abs(power));
    }
    // Inside the circle, its equation gives less than the distance.
    const shortfall = Math.max(0.5, 1 - Math.abs(halfCurvature) * allowed);
    const misfit = worst * OVERSHOOT / (allowed * shortfall);
    if (misfit > 1) return misfit;
  }
  const x = curve.x0 + to * (cx + to * (bx + to * ax));
  sink.arcTo(x, curve.y0 + to * (cy + to * (by + to * ay)), bulge);
  return 0;
}
