/** An affine map, as in SVG's `matrix()`: x' = a·x + c·y + e, and y' = b·x + d·y + f. */
export interface Matrix {
  /** How x follows x. */
  a: number;
  /** How y follows x. */
  b: number;
  /** How x follows y. */
  c: number;
  /** How y follows y. */
  d: number;
  /** The shift in x. */
  e: number;
  /** The shift in y. */
  f: number;
}

export const IDENTITY: Readonly<Matrix> = { a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 };

/** The map that applies `inner` first, then `outer`. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  return {
    a: outer.a * inner.a + outer.c * inner.b,
    b: outer.b * inner.a + outer.d * inner.b,
    c: outer.a * inner.c + outer.c * inner.d,
    d: outer.b * inner.c + outer.d * inner.d,
    e: outer.a * inner.e + outer.c * inner.f + outer.e,
    f: outer.b * inner.e + outer.d * inner.f + outer.f,
  };
}

/** Maps a flat list of x, y pairs in place, and returns it. */
export function transformPoints(points: number[], { a, b, c, d, e, f }: Matrix): number[] {
  for (let i = 0; i < points.length; i += 2) {
    const x = points[i]!, y = points[i + 1]!;
    points[i] = a * x + c * y + e;
    points[i + 1] = b * x + d * y + f;
  }
  return points;
}

/** The length of a vector. Unlike `Math.hypot`, it gives the same bits on every runtime. */
export function norm(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

/** The map that undoes `m`. Its numbers are not finite if `m` flattens the plane. */
export function invert({ a, b, c, d, e, f }: Matrix): Matrix {
  const det = a * d - b * c;
  return {
    a: d / det,
    b: -b / det,
    c: -c / det,
    d: a / det,
    e: (c * f - d * e) / det,
    f: (b * e - a * f) / det,
  };
}
