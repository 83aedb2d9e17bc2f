import type { Path, PathShape } from "./drawing.ts";
import { type Matrix, transformPoints } from "./matrix.ts";

/** Collects a path, verb by verb. */
export class PathBuilder {
  readonly verbs: Path["verbs"][number][] = [];
  readonly points: number[] = [];

  moveTo(x: number, y: number): void {
    this.verbs.push("M");
    this.points.push(x, y);
  }

  lineTo(x: number, y: number): void {
    this.verbs.push("L");
    this.points.push(x, y);
  }

  curveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.verbs.push("C");
    this.points.push(x1, y1, x2, y2, x, y);
  }

  /** Adds a quadratic curve, as the cubic that it is. */
  quadraticTo(x1: number, y1: number, x: number, y: number): void {
    const x0 = this.points.at(-2)!, y0 = this.points.at(-1)!;
    this.curveTo((x0 + 2 * x1) / 3, (y0 + 2 * y1) / 3, (x + 2 * x1) / 3, (y + 2 * y1) / 3, x, y);
  }

  close(): void {
    this.verbs.push("Z");
  }

  /** Adds a closed polygon from a flat list of x, y pairs. */
  polygon(points: readonly number[]): void {
    this.moveTo(points[0]!, points[1]!);
    for (let i = 2; i < points.length; i += 2) this.lineTo(points[i]!, points[i + 1]!);
    this.close();
  }

  /** Adds another path's subpaths, mapped by `matrix` if there is one. */
  append(path: Path, matrix?: Matrix): void {
    for (const verb of path.verbs) this.verbs.push(verb);
    const points = matrix ? transformPoints([...path.points], matrix) : path.points;
    for (const value of points) this.points.push(value);
  }

  /** Ends the building, and maps the path by `matrix` if there is one. */
  finish(matrix?: Matrix): PathShape {
    if (matrix) transformPoints(this.points, matrix);
    return { kind: "path", verbs: this.verbs, points: this.points };
  }
}
