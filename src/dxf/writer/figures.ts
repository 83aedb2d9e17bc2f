// Outlines as the kinds of curve that DXF has.
import type { EllipseShape, Outline, Path } from "../../geometry/drawing.ts";
import { toPath } from "../../geometry/primitives.ts";
import { subpathsOf } from "../../geometry/subpaths.ts";
import { STEPS_PER_MM } from "./group_writer.ts";
import { type Polyline, polylineOf, polylineOfRect } from "./polyline.ts";

/** The most by which rounding the written points moves a curve. */
const ROUNDING_MM = 1 / STEPS_PER_MM;
/** The most by which `toPath` strays from an ellipse. */
const TO_PATH_MM = 0.0003;

/** Cubic curves end to end: a start, and then two handles and an end for each. */
export interface Spline {
  readonly kind: "spline";
  readonly points: readonly number[];
}

/** What becomes one entity, or one loop of a hatch. */
export type Figure = Polyline | EllipseShape | Spline;

export function isCircle({ rx, ry }: Pick<EllipseShape, "rx" | "ry">): boolean {
  return Math.abs(rx - ry) < ROUNDING_MM;
}

/** An outline as polylines and circles alone. */
export function arcFiguresOf(shape: Outline, toleranceMm: number): (Polyline | EllipseShape)[] {
  if (shape.kind === "path") {
    return subpathsOf(shape).map((subpath) => polylineOf(subpath, toleranceMm - ROUNDING_MM))
      .filter(({ count }) => count > 1);
  }
  if (isCircle(shape)) return [shape.kind === "rect" ? polylineOfRect(shape) : shape];
  return arcFiguresOf({ kind: "path", ...toPath(shape) }, toleranceMm - TO_PATH_MM);
}

/** An outline with its curves as they are. */
export function exactFiguresOf(shape: Outline): Figure[] {
  if (shape.kind === "ellipse") return [shape];
  if (shape.kind === "rect" && isCircle(shape)) return [polylineOfRect(shape)];
  return subpathsOf(toPath(shape))
    .map((subpath) => subpath.verbs.includes("C") ? splineOf(subpath) : polylineOf(subpath, 0))
    .filter((figure) => figure.kind === "spline" || figure.count > 1);
}

/** A subpath's lines become straight curves, so that it stays one entity. */
function splineOf({ verbs, points }: Path): Spline {
  const controls = points.slice(0, 2);
  let at = 2;
  for (const verb of verbs) {
    if (verb === "C") {
      for (const end = at + 6; at < end; at++) controls.push(points[at]!);
    } else if (verb === "L") addLine(controls, points[at++]!, points[at++]!);
    else if (verb === "Z") addLine(controls, points[0]!, points[1]!);
  }
  return { kind: "spline", points: controls };
}

function addLine(controls: number[], x: number, y: number): void {
  const dx = (x - controls[controls.length - 2]!) / 3;
  const dy = (y - controls[controls.length - 1]!) / 3;
  if (dx || dy) controls.push(x - 2 * dx, y - 2 * dy, x - dx, y - dy, x, y);
}
