// A glyph as TrueType stores it: contours of points on and off its quadratic curves.
import type { Glyph } from "fontkit";
import { norm } from "../../geometry/matrix.ts";

export interface ContourPoint {
  readonly x: number;
  readonly y: number;
  readonly isOnCurve: boolean;
}

export type Contour = ContourPoint[];

/** Keeps a sharp corner from growing into a spike. */
const MIN_MITER_DIVISOR = 0.25;

export function contoursOf(glyph: Glyph): Contour[] {
  const contours: Contour[] = [];
  for (const { command, args } of glyph.path.commands) {
    if (command === "closePath") continue;
    if (command === "moveTo") contours.push([]);
    const contour = contours.at(-1)!;
    if (command === "bezierCurveTo") contour.push(...handlesFor(contour.at(-1)!, args));
    if (command === "quadraticCurveTo") {
      contour.push({ x: args[0]!, y: args[1]!, isOnCurve: false });
    }
    contour.push({ x: args.at(-2)!, y: args.at(-1)!, isOnCurve: true });
  }
  return contours.filter((contour) => contour.length > 2);
}

/** Two quadratic curves follow a glyph's cubic one to well within a thousandth of an em. */
function handlesFor(start: ContourPoint, [x1, y1, x2, y2, x3, y3]: number[]): Contour {
  return [
    { x: (start.x + 3 * x1!) / 4, y: (start.y + 3 * y1!) / 4, isOnCurve: false },
    { x: (x3! + 3 * x2!) / 4, y: (y3! + 3 * y2!) / 4, isOnCurve: false },
  ];
}

/** Moves every edge outwards by `distance`. */
export function embolden(contours: Contour[], distance: number): Contour[] {
  const doubleArea = (contour: Contour): number =>
    contour.reduce(
      (sum, { x, y }, i) => sum + contour.at(i - 1)!.x * y - contour.at(i - 1)!.y * x,
      0,
    );
  const outwards = distance * Math.sign(contours.reduce((sum, each) => sum + doubleArea(each), 0));
  return contours.map((contour) =>
    contour.map((point, i) => {
      const back = directionFrom(contour, i, -1);
      const on = directionFrom(contour, i, 1);
      const reach = outwards / Math.max(MIN_MITER_DIVISOR, 1 - back.x * on.x - back.y * on.y);
      return {
        ...point,
        x: point.x + reach * (on.y - back.y),
        y: point.y - reach * (on.x - back.x),
      };
    })
  );
}

/** Towards the nearest point along the contour that is somewhere else. */
function directionFrom(contour: Contour, index: number, step: 1 | -1): { x: number; y: number } {
  const from = contour[index]!;
  for (let count = 1; count < contour.length; count++) {
    const to = contour.at((index + step * count) % contour.length)!;
    const length = norm(to.x - from.x, to.y - from.y);
    if (length > 0) return { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
  }
  return { x: 0, y: 0 };
}
