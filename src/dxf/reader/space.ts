import { type Matrix, norm } from "../../geometry/matrix.ts";
import type { Vector } from "./file/record.ts";

export const ORIGIN: Vector = [0, 0, 0];
export const UP: Vector = [0, 0, 1];
/** The format's own bound for a normal that is too near the Z axis to be crossed with it. */
const NEAR_Z = 1 / 64;

/** Maps an entity's three coordinates to the drawing's two, as seen from above. */
export interface Space extends Matrix {
  /** How x follows z. */
  readonly zx: number;
  /** How y follows z. */
  readonly zy: number;
}

/** The file's own space, which has Y up. */
export function worldSpace(mmPerUnit: number): Space {
  return { a: mmPerUnit, b: 0, c: 0, d: -mmPerUnit, e: 0, f: 0, zx: 0, zy: 0 };
}

/** The space that has this origin and these axes in `outer`. */
export function within(outer: Space, origin: Vector, x: Vector, y: Vector, z: Vector = UP): Space {
  const alongX = (v: Vector): number => outer.a * v[0] + outer.c * v[1] + outer.zx * v[2];
  const alongY = (v: Vector): number => outer.b * v[0] + outer.d * v[1] + outer.zy * v[2];
  return {
    a: alongX(x),
    b: alongY(x),
    c: alongX(y),
    d: alongY(y),
    e: alongX(origin) + outer.e,
    f: alongY(origin) + outer.f,
    zx: alongX(z),
    zy: alongY(z),
  };
}

export function shifted(outer: Space, origin: Vector): Space {
  return within(outer, origin, [1, 0, 0], [0, 1, 0]);
}

/** The space of a flat entity with this normal, by the format's "arbitrary axis algorithm". */
export function objectSpace(outer: Space, normal: Vector): Space {
  if (normal === UP) return outer;
  const isNearZ = Math.abs(normal[0]) < NEAR_Z && Math.abs(normal[1]) < NEAR_Z;
  const x = unit(cross(isNearZ ? [0, 1, 0] : UP, normal));
  return within(outer, ORIGIN, x, cross(normal, x), normal);
}

export function xOf({ a, c, zx, e }: Space, x: number, y: number, z: number): number {
  return a * x + c * y + zx * z + e;
}

export function yOf({ b, d, zy, f }: Space, x: number, y: number, z: number): number {
  return b * x + d * y + zy * z + f;
}

/** Points in a space, given as x, y and z in turn, as the drawing's x, y pairs. */
export function project(triples: readonly number[], space: Space): number[] {
  const points: number[] = [];
  for (let i = 0; i < triples.length; i += 3) {
    const point = [triples[i]!, triples[i + 1]!, triples[i + 2]!] as const;
    points.push(xOf(space, ...point), yOf(space, ...point));
  }
  return points;
}

/** No less than the most by which a length in the space's plane grows. */
export function stretchOf({ a, b, c, d }: Matrix): number {
  return norm(norm(a, b), norm(c, d));
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function scaled([x, y, z]: Vector, factor: number): Vector {
  return [x * factor, y * factor, z * factor];
}

export function lengthOf([x, y, z]: Vector): number {
  return norm(norm(x, y), z);
}

export function unit(vector: Vector): Vector {
  return scaled(vector, 1 / lengthOf(vector));
}
