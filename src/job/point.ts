import type { Bounds, Path } from "../geometry/drawing.ts";
import { norm } from "../geometry/matrix.ts";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export function distance(a: Point, b: Point): number {
  return norm(a.x - b.x, a.y - b.y);
}

export function between(a: Point, b: Point, share = 0.5): Point {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}

export function centreOf({ minX, minY, maxX, maxY }: Bounds): Point {
  return { x: (minX + maxX) / 2, y: (minY + maxY) / 2 };
}

export function startOf({ points }: Path): Point {
  return { x: points[0]!, y: points[1]! };
}

/** Where one subpath ends. */
export function endOf(subpath: Path): Point {
  if (subpath.verbs.at(-1) === "Z") return startOf(subpath);
  return { x: subpath.points.at(-2)!, y: subpath.points.at(-1)! };
}
