// Rectangles and ellipses: kept as such where a matrix allows, and else turned into paths.
import type { Outline, Path, PathShape } from "./drawing.ts";
import { type Matrix, norm } from "./matrix.ts";
import { PathBuilder } from "./path_builder.ts";
import { cosSin } from "./turn.ts";

/** How far an outline may stray, so that it is still true to 0.001 mm after rounding. */
const TOLERANCE_MM = 0.0003;
/** How far one cubic strays from a quarter of the unit circle. It falls with the angle's sixth power. */
const QUARTER_ERROR = 0.000273;
const MAX_CURVES_PER_QUARTER = 8;

/** A rectangle around the origin, mapped by `m`. A negative radius scoops the corners out. */
export function placeRect(width: number, height: number, radius: number, m: Matrix): Outline {
  const r = Math.min(Math.abs(radius), width / 2, height / 2);
  const level = Math.abs(m.b) * width + Math.abs(m.c) * height < TOLERANCE_MM;
  const onItsSide = Math.abs(m.a) * width + Math.abs(m.d) * height < TOLERANCE_MM;
  const scaleX = Math.abs(level ? m.a : m.c), scaleY = Math.abs(level ? m.d : m.b);
  const w = scaleX * (level ? width : height), h = scaleY * (level ? height : width);
  if ((level || onItsSide) && radius >= 0 && w > 0 && h > 0) {
    const x = m.e - w / 2, y = m.f - h / 2;
    return { kind: "rect", x, y, width: w, height: h, rx: r * scaleX, ry: r * scaleY };
  }
  const path = new PathBuilder();
  if (radius < 0 && r > 0) addScoopedRect(path, width / 2, height / 2, r, r * stretchOf(m));
  else addRect(path, -width / 2, -height / 2, width, height, r, r, r * stretchOf(m));
  return path.finish(m);
}

/** An ellipse around the origin, mapped by `m`. */
export function placeEllipse(radiusX: number, radiusY: number, m: Matrix): Outline {
  const rx = norm(m.a * radiusX, m.c * radiusY), ry = norm(m.b * radiusX, m.d * radiusY);
  const tilt = m.a * m.b * radiusX * radiusX + m.c * m.d * radiusY * radiusY;
  if (rx > 0 && ry > 0 && Math.abs(tilt) < TOLERANCE_MM * Math.max(rx, ry)) {
    const round = Math.abs(rx - ry) < TOLERANCE_MM;
    return { kind: "ellipse", cx: m.e, cy: m.f, rx, ry: round ? rx : ry };
  }
  return ellipsePath(0, 0, radiusX, radiusY, norm(rx, ry)).finish(m);
}

/** A regular polygon around the origin, with a flat side facing +Y, mapped by `m`. */
export function placePolygon(rx: number, ry: number, sides: number, m: Matrix): PathShape {
  const corners: number[] = [];
  for (let i = 0; i < sides; i++) {
    const [cos, sin] = cosSin((i + 0.5) / sides);
    corners.push(rx * sin, ry * cos);
  }
  const path = new PathBuilder();
  path.polygon(corners);
  return path.finish(m);
}

/** Any outline as a path. */
export function toPath(shape: Outline): Path {
  if (shape.kind === "path") return shape;
  const radiusMm = Math.max(shape.rx, shape.ry);
  if (shape.kind === "ellipse") {
    return ellipsePath(shape.cx, shape.cy, shape.rx, shape.ry, radiusMm);
  }
  const path = new PathBuilder();
  addRect(path, shape.x, shape.y, shape.width, shape.height, shape.rx, shape.ry, radiusMm);
  return path;
}

function stretchOf(m: Matrix): number {
  return norm(norm(m.a, m.b), norm(m.c, m.d));
}

function ellipsePath(
  cx: number,
  cy: number,
  rx: number,
  ry: number,
  radiusMm: number,
): PathBuilder {
  const path = new PathBuilder();
  path.moveTo(cx + rx, cy);
  for (let quarter = 0; quarter < 4; quarter++) addQuarter(path, cx, cy, rx, ry, quarter, radiusMm);
  path.close();
  return path;
}

function addRect(
  path: PathBuilder,
  left: number,
  top: number,
  width: number,
  height: number,
  rx: number,
  ry: number,
  radiusMm: number,
): void {
  const right = left + width, bottom = top + height;
  if (!rx || !ry) return path.polygon([left, top, right, top, right, bottom, left, bottom]);
  path.moveTo(right, bottom - ry);
  addQuarter(path, right - rx, bottom - ry, rx, ry, 0, radiusMm);
  path.lineTo(left + rx, bottom);
  addQuarter(path, left + rx, bottom - ry, rx, ry, 1, radiusMm);
  path.lineTo(left, top + ry);
  addQuarter(path, left + rx, top + ry, rx, ry, 2, radiusMm);
  path.lineTo(right - rx, top);
  addQuarter(path, right - rx, top + ry, rx, ry, 3, radiusMm);
  path.close();
}

function addScoopedRect(
  path: PathBuilder,
  x: number,
  y: number,
  r: number,
  radiusMm: number,
): void {
  path.moveTo(r - x, -y);
  addQuarter(path, -x, -y, r, r, 0, radiusMm);
  path.lineTo(-x, y - r);
  addQuarter(path, -x, y, r, r, 3, radiusMm);
  path.lineTo(x - r, y);
  addQuarter(path, x, y, r, r, 2, radiusMm);
  path.lineTo(x, r - y);
  addQuarter(path, x, -y, r, r, 1, radiusMm);
  path.close();
}

/** Adds one quarter of an ellipse, in as many curves as its final size `radiusMm` needs. */
function addQuarter(
  path: PathBuilder,
  cx: number,
  cy: number,
  rx: number,
  ry: number,
  quarter: number,
  radiusMm: number,
): void {
  let n = 1;
  while (
    n < MAX_CURVES_PER_QUARTER && QUARTER_ERROR * radiusMm > TOLERANCE_MM * n * n * n * n * n * n
  ) n++;
  const [cos, sin] = cosSin(1 / (16 * n));
  const handle = 4 / 3 * sin / cos;
  let [x0, y0] = cosSin(quarter / 4);
  for (let i = 1; i <= n; i++) {
    const [x, y] = cosSin((quarter + i / n) / 4);
    path.curveTo(
      cx + rx * (x0 - handle * y0),
      cy + ry * (y0 + handle * x0),
      cx + rx * (x + handle * y),
      cy + ry * (y - handle * x),
      cx + rx * x,
      cy + ry * y,
    );
    x0 = x;
    y0 = y;
  }
}
