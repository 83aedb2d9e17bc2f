import { checkLimit } from "../../base/limits.ts";
import type { Path, RectShape } from "../../geometry/drawing.ts";
import { DXF_LIMITS } from "../limits.ts";
import { type ArcSink, fitArcs } from "./fit_arcs.ts";

const QUARTER_BULGE = Math.SQRT2 - 1;
/** Vertices this near are one. */
const SAME_MM = 0.00001;

/** Lines and arcs from vertex to vertex. */
export class Polyline implements ArcSink {
  readonly kind = "polyline";
  /** For each vertex: x, y and the bulge of the way to the next. */
  readonly vertices: number[];
  closed = false;

  constructor(vertices: number[]) {
    this.vertices = vertices;
  }

  get count(): number {
    return this.vertices.length / 3;
  }

  hasArcs(): boolean {
    for (let i = 2; i < this.vertices.length; i += 3) if (this.vertices[i] !== 0) return true;
    return false;
  }

  arcTo(x: number, y: number, bulge: number): void {
    const { vertices } = this;
    if (this.#isAt(vertices.length - 3, x, y)) return;
    vertices[vertices.length - 1] = bulge;
    vertices.push(x, y, 0);
    checkLimit(this.count, DXF_LIMITS.writtenVertices, "vertices in a DXF");
  }

  close(): this {
    const { vertices } = this;
    this.closed = true;
    if (this.count > 1 && this.#isAt(vertices.length - 3, vertices[0]!, vertices[1]!)) {
      vertices.length -= 3;
    }
    return this;
  }

  #isAt(at: number, x: number, y: number): boolean {
    return Math.abs(this.vertices[at]! - x) + Math.abs(this.vertices[at + 1]! - y) < SAME_MM;
  }
}

/** One subpath, with its curves as arcs within `toleranceMm`. */
export function polylineOf({ verbs, points }: Path, toleranceMm: number): Polyline {
  const polyline = new Polyline([points[0]!, points[1]!, 0]);
  let at = 0;
  for (const verb of verbs) {
    if (verb === "Z") polyline.close();
    else if (verb === "C") {
      fitArcs(polyline, points, at, toleranceMm);
      at += 6;
    } else if (verb === "L") {
      at += 2;
      polyline.arcTo(points[at]!, points[at + 1]!, 0);
    }
  }
  return polyline;
}

/** A rectangle whose corners are sharp, or quarters of a circle with the radius `rx`. */
export function polylineOfRect({ x, y, width, height, rx }: RectShape): Polyline {
  const right = x + width;
  const bottom = y + height;
  if (rx === 0) return new Polyline([x, y, 0, right, y, 0, right, bottom, 0, x, bottom, 0]).close();
  const polyline = new Polyline([x + rx, y, 0]);
  polyline.arcTo(right - rx, y, 0);
  polyline.arcTo(right, y + rx, QUARTER_BULGE);
  polyline.arcTo(right, bottom - rx, 0);
  polyline.arcTo(right - rx, bottom, QUARTER_BULGE);
  polyline.arcTo(x + rx, bottom, 0);
  polyline.arcTo(x, bottom - rx, QUARTER_BULGE);
  polyline.arcTo(x, y + rx, 0);
  polyline.arcTo(x + rx, y, QUARTER_BULGE);
  return polyline.close();
}
