// The compact form of a path: `<VertList>` and `<PrimList>` as text.
import type { Lbrn2Vec2, PathPrimitiveIR } from "./project.ts";
import { END, Scanner } from "./scanner.ts";
import { cannotRead } from "./value_error.ts";

const ZERO = 48, ONE = 49, B = 66, L = 76, S = 83, V = 86, C = 99, X = 120, Y = 121;

export function readVertList(text: string): Lbrn2Vec2[] {
  const list = new Scanner(text), vertices: Lbrn2Vec2[] = [];
  while (list.peek() !== END) {
    const start = list.at;
    const vertex = readVertex(list);
    if (!vertex) {
      const what = `vertex ${vertices.length} of VertList`;
      throw cannotRead(what, list.excerpt(start), "expected V, two numbers and optional handles");
    }
    vertices.push(vertex);
  }
  return vertices;
}

function readVertex(list: Scanner): Lbrn2Vec2 | undefined {
  if (!list.take(V)) return;
  const x = list.number(), y = list.number();
  if (Number.isNaN(y)) return;
  let c0x = NaN, c0y = NaN, c1x = NaN, c1y = NaN;
  for (let next = list.peek(); next !== V && next !== END; next = list.peek()) {
    // `S` marks a smooth corner for the editor, and changes no geometry.
    if (list.take(S)) continue;
    if (!list.take(C)) return;
    const leaving = list.take(ZERO);
    if (!leaving && !list.take(ONE)) return;
    const isX = list.take(X);
    const value = isX || list.take(Y) ? list.number() : NaN;
    if (Number.isNaN(value)) return;
    if (leaving && isX) c0x = value;
    else if (leaving) c0y = value;
    else if (isX) c1x = value;
    else c1y = value;
  }
  return vertexOf(x, y, c0x, c0y, c1x, c1y);
}

/** Makes a vertex from what the file gives, with `NaN` for each number that it leaves out. */
export function vertexOf(
  x: number,
  y: number,
  c0x: number,
  c0y: number,
  c1x: number,
  c1y: number,
): Lbrn2Vec2 {
  const leaves = isHandle(c0x, c0y), arrives = isHandle(c1x, c1y);
  if (!arrives) return leaves ? { x, y, c0x: c0x || 0, c0y: c0y || 0 } : { x, y };
  if (!leaves) return { x, y, c1x: c1x || 0, c1y: c1y || 0 };
  return { x, y, c0x: c0x || 0, c0y: c0y || 0, c1x: c1x || 0, c1y: c1y || 0 };
}

/** A coordinate of zero is left out, and a lone x of 1 stands for no handle. */
function isHandle(x: number, y: number): boolean {
  return !Number.isNaN(y) || !Number.isNaN(x) && x !== 1;
}

/** Primitives, or a word that stands for lines through however many vertices a shape has. */
export type Primitives = PathPrimitiveIR[] | "LineClosed" | "LineOpen";

export function readPrimList(text: string): Primitives {
  const word = text.trim();
  if (word === "LineClosed" || word === "LineOpen") return word;
  const list = new Scanner(text), primitives: PathPrimitiveIR[] = [];
  for (let letter = list.peek(); letter !== END; letter = list.peek()) {
    const start = list.at++;
    const startIdx = list.number(), endIdx = list.number();
    if (letter !== L && letter !== B || !Number.isInteger(startIdx) || !Number.isInteger(endIdx)) {
      const what = `primitive ${primitives.length} of PrimList`;
      throw cannotRead(what, list.excerpt(start), "expected L or B and two indices");
    }
    primitives.push({ type: letter === L ? "Line" : "Bezier", startIdx, endIdx });
  }
  return primitives;
}

/** Lines from each of `count` vertices to the next. */
export function linesThrough(count: number, closed: boolean): PathPrimitiveIR[] {
  // Made at its full length, since a list that grows leaves twice its size behind as garbage.
  const lines = new Array<PathPrimitiveIR>(count < 2 ? 0 : closed ? count : count - 1);
  for (let i = 0; i < lines.length; i++) {
    lines[i] = { type: "Line", startIdx: i, endIdx: (i + 1) % count };
  }
  return lines;
}
