import type { PathShape } from "../../../geometry/drawing.ts";
import { DXF_LIMITS } from "../../limits.ts";
import { BrokenRecord, type DxfRecord } from "../file/record.ts";
import { ORIGIN, project } from "../space.ts";
import { type Context, noteSlope } from "./context.ts";
import { fitPath } from "./fit_points.ts";
import { nurbsPath, type Weighted } from "./nurbs.ts";
import { checkReach, closedPath, comesRound } from "./pen.ts";

const CLOSED_OR_PERIODIC = 1 | 2;

/** What a SPLINE and a hatch's edge state under different codes. */
export interface SplineForm {
  readonly degree: number;
  readonly closed: boolean;
  readonly weights: readonly number[];
}

export function drawSpline(record: DxfRecord, context: Context): PathShape {
  const closed = Boolean(record.number(70, 0) & CLOSED_OR_PERIODIC);
  const form = { degree: record.number(71, 3), closed, weights: record.numbers(41) };
  const path = splinePath(record, form, context);
  return closed && comesRound(path) ? closedPath(path) : path;
}

/** A HELIX is a spline, followed by what it was made from. */
export function drawHelix(record: DxfRecord, context: Context): PathShape {
  const spline = record.parts(100).find((part) => part.name(100) === "AcDbSpline");
  return drawSpline(spline ?? record, context);
}

/** One open subpath. Where a spline has both, its controls are exact and its fit points are not. */
export function splinePath(record: DxfRecord, form: SplineForm, context: Context): PathShape {
  const controls = record.triples(10);
  const triples = controls.length > 0 ? controls : record.triples(11);
  if (triples.length < 6) throw new BrokenRecord("it has fewer than two points");
  noteSlope(triples, context);
  if (controls.length > 0) {
    return byControls(project(controls, context.space), record.numbers(40), form);
  }
  const startTangent = record.vector(12, ORIGIN);
  const endTangent = record.vector(13, ORIGIN);
  return fitPath(triples, { closed: form.closed, startTangent, endTangent }, context.space);
}

function byControls(points: number[], stated: number[], form: SplineForm): PathShape {
  const controls = weighted(points, form.weights);
  const count = controls.length;
  const degree = stated.length > 0 ? form.degree : Math.min(form.degree, count - 1);
  if (!Number.isInteger(degree) || degree < 1 || degree > DXF_LIMITS.splineDegree) {
    throw new BrokenRecord(`its degree is ${degree}; expected 1 to ${DXF_LIMITS.splineDegree}`);
  }
  let knots = stated.length > 0 ? stated : evenKnots(count, degree, form.closed);
  // Rounding can leave equal knots a last digit out of order.
  const slack = Math.abs(knots.at(-1)! - knots[0]!) * 1e-9;
  for (let i = 1; i < knots.length; i++) {
    if (knots[i]! < knots[i - 1]! - slack) throw new BrokenRecord("its knots are out of order");
    if (knots[i]! < knots[i - 1]! + slack / 1000) knots[i] = knots[i - 1]!;
  }
  if (form.closed && knots.length === count + 1 && count >= degree) {
    knots = repeatedKnots(knots, degree);
    controls.push(...controls.slice(0, degree));
  }
  if (
    knots.length !== controls.length + degree + 1 || !(knots[degree]! < knots[controls.length]!)
  ) {
    throw new BrokenRecord(`its ${stated.length} knots do not fit its ${count} control points`);
  }
  return nurbsPath(controls, knots, degree);
}

function weighted(points: readonly number[], weights: readonly number[]): Weighted[] {
  const count = points.length / 2;
  if (weights.length > 0 && (weights.length < count || weights.some((weight) => weight <= 0))) {
    throw new BrokenRecord("it does not have a weight above 0 for each control point");
  }
  for (const value of points) checkReach(value);
  const heaviest = weights.reduce((most, weight) => Math.max(most, weight), 0);
  const controls: Weighted[] = [];
  for (let i = 0; i < count; i++) {
    const weight = weights.length > 0 ? weights[i]! / heaviest : 1;
    controls.push([points[2 * i]! * weight, points[2 * i + 1]! * weight, weight]);
  }
  return controls;
}

/** The knots of a spline that states none: one period, or those that pin it to its end points. */
function evenKnots(count: number, degree: number, closed: boolean): number[] {
  if (closed) return Array.from({ length: count + 1 }, (_, i) => i);
  return Array.from({ length: count + degree + 1 }, (_, i) => Math.min(Math.max(i, degree), count));
}

/** One period of knots, carried on at both ends. */
function repeatedKnots(knots: readonly number[], degree: number): number[] {
  const period = knots.at(-1)! - knots[0]!;
  return knots.slice(-degree - 1, -1).map((knot) => knot - period)
    .concat(knots, knots.slice(1, degree + 1).map((knot) => knot + period));
}
