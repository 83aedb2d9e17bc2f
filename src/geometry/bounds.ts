import type { Bounds, Path, Shape } from "./drawing.ts";
import { type Matrix, transformPoints } from "./matrix.ts";

/** A box that grows to hold what is added to it. A `NaN` added to it shows in its edges. */
export class Box implements Bounds {
  minX = Infinity;
  minY = Infinity;
  maxX = -Infinity;
  maxY = -Infinity;

  get isEmpty(): boolean {
    return this.minX > this.maxX;
  }

  addPoint(x: number, y: number): this {
    this.minX = Math.min(this.minX, x);
    this.maxX = Math.max(this.maxX, x);
    this.minY = Math.min(this.minY, y);
    this.maxY = Math.max(this.maxY, y);
    return this;
  }

  addPoints(points: readonly number[]): this {
    for (let i = 0; i < points.length; i += 2) this.addPoint(points[i]!, points[i + 1]!);
    return this;
  }

  addBounds(other: Bounds): this {
    if (other.minX > other.maxX) return this;
    return this.addPoint(other.minX, other.minY).addPoint(other.maxX, other.maxY);
  }

  /** Adds a path by its curves' extrema, not by their handles. */
  addPath({ verbs, points }: Path): this {
    let at = 0;
    for (const verb of verbs) {
      if (verb === "Z") continue;
      at += verb === "C" ? 6 : 2;
      this.addPoint(points[at - 2]!, points[at - 1]!);
      if (verb !== "C") continue;
      if (this.#holds(points, at - 6) && this.#holds(points, at - 4)) continue;
      const [minX, maxX] = curveRange(points, at - 8), [minY, maxY] = curveRange(points, at - 7);
      this.addPoint(minX, minY).addPoint(maxX, maxY);
    }
    return this;
  }

  addShape(shape: Shape): this {
    switch (shape.kind) {
      case "path":
        return this.addPath(shape);
      case "rect":
        return this.addPoint(shape.x, shape.y)
          .addPoint(shape.x + shape.width, shape.y + shape.height);
      case "ellipse":
        return this.addPoint(shape.cx - shape.rx, shape.cy - shape.ry)
          .addPoint(shape.cx + shape.rx, shape.cy + shape.ry);
      case "picture":
        return this.addMapped(
          { minX: 0, minY: 0, maxX: shape.width, maxY: shape.height },
          shape.matrix,
        );
      case "text":
        return this.addMapped(shape.box, shape.matrix);
    }
  }

  addMapped({ minX, minY, maxX, maxY }: Bounds, matrix: Matrix): this {
    return this.addPoints(
      transformPoints([minX, minY, maxX, minY, minX, maxY, maxX, maxY], matrix),
    );
  }

  #holds(points: readonly number[], at: number): boolean {
    const x = points[at]!, y = points[at + 1]!;
    return x >= this.minX && x <= this.maxX && y >= this.minY && y <= this.maxY;
  }
}

/** The least and greatest value of one coordinate of the cubic that starts at `points[at]`. */
function curveRange(points: readonly number[], at: number): [number, number] {
  const p0 = points[at]!, p1 = points[at + 2]!, p2 = points[at + 4]!, p3 = points[at + 6]!;
  const a = p3 - p0 + 3 * (p1 - p2), b = p0 - 2 * p1 + p2, c = p1 - p0;
  if (!Number.isFinite(b * b - a * c)) return [NaN, NaN];
  // The derivative's roots, in the form that stays exact when `a` is nearly zero.
  const q = -b - (b < 0 ? -1 : 1) * Math.sqrt(b * b - a * c);
  const t1 = q / a, t2 = c / q;
  const v1 = t1 > 0 && t1 < 1 ? p0 + t1 * (3 * c + t1 * (3 * b + t1 * a)) : p0;
  const v2 = t2 > 0 && t2 < 1 ? p0 + t2 * (3 * c + t2 * (3 * b + t2 * a)) : p0;
  return [Math.min(p3, v1, v2), Math.max(p3, v1, v2)];
}
