import { checkLimit, LIMITS } from "../../../base/limits.ts";
import type { PathShape } from "../../../geometry/drawing.ts";
import { norm } from "../../../geometry/matrix.ts";
import { PathBuilder } from "../../../geometry/path_builder.ts";
import { cosSin } from "../../../geometry/turn.ts";
import { BrokenRecord } from "../file/record.ts";
import { type Space, stretchOf } from "../space.ts";

/** How far a curve may stray. It leaves room for the rounding of whatever is written next. */
export const TOLERANCE_MM = 0.001;
/** A little over that of a quarter circle. */
const MAX_BULGE = 0.42;

/** Refuses a coordinate that no drawing may have. */
export function checkReach(mm: number): void {
  if (!(Math.abs(mm) <= LIMITS.coordinateMm)) {
    throw new BrokenRecord(`it reaches further than ${LIMITS.coordinateMm / 1e6} km`);
  }
}

/** Draws lines and arcs in the plane of a space, true to the tolerance at their final size. */
export class Pen {
  readonly #path = new PathBuilder();
  readonly #space: Space;
  readonly #stretch: number;
  #x = 0;
  #y = 0;

  constructor(space: Space) {
    this.#space = space;
    this.#stretch = stretchOf(space);
  }

  moveTo(x: number, y: number): void {
    this.#path.moveTo(this.#x = x, this.#y = y);
  }

  /** `bulge` is the tangent of a quarter of the arc's angle, above 0 if anticlockwise; 0 is a line. */
  arcTo(x: number, y: number, bulge: number): void {
    const dx = x - this.#x;
    const dy = y - this.#y;
    if (dx === 0 && dy === 0) return;
    if (bulge === 0) return this.#path.lineTo(this.#x = x, this.#y = y);
    const size = Math.abs(bulge);
    const square = bulge * bulge;
    const chordMm = norm(dx, dy) * this.#stretch;
    checkReach(chordMm * size / 2);
    if (size > MAX_BULGE || chordMm * size * square * square / 50 > TOLERANCE_MM) {
      checkLimit(this.#path.points.length / 2, LIMITS.points, "points");
      const half = Math.sign(bulge) / (1 / size + norm(1 / size, 1));
      this.arcTo(this.#x + (dx + dy * bulge) / 2, this.#y + (dy - dx * bulge) / 2, half);
      return this.arcTo(x, y, half);
    }
    const along = (1 - square) / 3;
    const across = 2 * bulge / 3;
    this.#path.curveTo(
      this.#x + dx * along + dy * across,
      this.#y + dy * along - dx * across,
      x - dx * along + dy * across,
      y - dy * along - dx * across,
      this.#x = x,
      this.#y = y,
    );
  }

  finish(closed: boolean): PathShape {
    const path = this.#path.finish(this.#space);
    return closed ? closedPath(path) : path;
  }
}

/** An arc of the circle with the radius 1 about a space's origin. Its angles are in whole turns. */
export function unitArc(space: Space, start: number, sweep: number): PathShape {
  const pen = new Pen(space);
  const steps = Math.ceil(sweep * 4 - 1e-9) || 1;
  const [cos, sin] = cosSin(sweep / steps / 4);
  pen.moveTo(...cosSin(start));
  for (let i = 1; i <= steps; i++) pen.arcTo(...cosSin(start + sweep * i / steps), sin / cos);
  return pen.finish(sweep === 1);
}

/** Whether a path ends where it starts. */
export function comesRound({ points }: Pick<PathShape, "points">): boolean {
  return norm(points.at(-2)! - points[0]!, points.at(-1)! - points[1]!) < TOLERANCE_MM;
}

/** One open subpath as a closed one. The close takes the place of a last line to the start. */
export function closedPath(path: PathShape): PathShape {
  const isSpare = path.verbs.at(-1) === "L" && path.verbs.length > 2 && comesRound(path);
  if (!isSpare) return { ...path, verbs: [...path.verbs, "Z"] };
  return { ...path, verbs: [...path.verbs.slice(0, -1), "Z"], points: path.points.slice(0, -2) };
}
