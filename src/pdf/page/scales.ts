// How much a matrix enlarges.
import { IDENTITY, type Matrix, norm } from "../../geometry/matrix.ts";

/** A line whose width varies by less than this share is drawn with one width. */
const EVEN_ENOUGH = 0.01;

export function scaling(x: number, y: number = x): Matrix {
  return { ...IDENTITY, a: x, d: y };
}

/** By area. It is 0 for a matrix that flattens the plane, and `NaN` for a broken one. */
export function meanScale({ a, b, c, d }: Matrix): number {
  return Math.sqrt(Math.abs(a * d - b * c));
}

/** In the direction that is stretched the most. */
export function greatestScale({ a, b, c, d }: Matrix): number {
  return (norm(a + d, b - c) + norm(a - d, b + c)) / 2;
}

export function keepsCircles(matrix: Matrix): boolean {
  return greatestScale(matrix) <= meanScale(matrix) * (1 + EVEN_ENOUGH);
}

export function isUsable(matrix: Matrix): boolean {
  const scale = meanScale(matrix);
  return scale > 0 && Number.isFinite(scale + matrix.e + matrix.f);
}
