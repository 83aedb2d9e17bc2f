import type { PathShape } from "../../geometry/drawing.ts";
import type { Matrix } from "../../geometry/matrix.ts";
import { PathBuilder } from "../../geometry/path_builder.ts";
import type { Lbrn2Path, Lbrn2Vec2 } from "../parser/project.ts";
import { ValueError } from "../parser/value_error.ts";

/** Generators close a path with a second vertex on its first, give or take their rounding. */
const SAME_PLACE = 1e-6;

/** A path's outline, or nothing if it is no more than a point. */
export function drawPath(shape: Lbrn2Path, matrix: Matrix): PathShape | undefined {
  const { parsedVerts: vertices, parsedPrimitives: primitives } = shape;
  if (!vertices || !primitives) throw new ValueError("it has no parsedVerts or parsedPrimitives");
  if (primitives.length === 0) {
    if (vertices.length < 2) return;
    throw new ValueError("no line or curve joins its vertices");
  }
  const path = new PathBuilder();
  let first: Lbrn2Vec2 | undefined, last: Lbrn2Vec2 | undefined;
  for (let i = 0; i < primitives.length; i++) {
    const { type, startIdx, endIdx } = primitives[i]!;
    const from = vertices[startIdx], to = vertices[endIdx];
    if (!from || !to) {
      const index = from ? endIdx : startIdx;
      throw new ValueError(`vertex index ${index} is out of range for ${vertices.length} vertices`);
    }
    if (!first || from !== last && !coincide(from, last!)) {
      path.moveTo(from.x, from.y);
      first = from;
    }
    // Only at the end of a run of primitives does coming back to the same place close it.
    const closes = to === first || coincide(to, first) && primitives[i + 1]?.startIdx !== endIdx &&
        path.verbs.at(-1) !== "M";
    if (type === "Bezier") {
      const { c0x = from.x, c0y = from.y } = from, { c1x = to.x, c1y = to.y } = to;
      path.curveTo(c0x, c0y, c1x, c1y, to.x, to.y);
    } else if (!closes || path.verbs.at(-1) === "M") path.lineTo(to.x, to.y);
    if (closes) {
      path.close();
      first = undefined;
    }
    last = to;
  }
  return path.finish(matrix);
}

function coincide(a: Lbrn2Vec2, b: Lbrn2Vec2): boolean {
  return Math.abs(a.x - b.x) < SAME_PLACE && Math.abs(a.y - b.y) < SAME_PLACE;
}
