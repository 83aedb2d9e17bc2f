import type { Drawing, Path, Shape } from "../../geometry/drawing.ts";

const VERBS_IN_A_PATH = 2000;

/**
 * The same picture in far fewer elements: paths and plain rectangles are joined into long paths.
 * A browser styles and lays out each element on the page's thread, at every change of zoom.
 */
export function forScreen(drawing: Drawing): Drawing {
  return {
    ...drawing,
    layers: drawing.layers.map((layer) => ({ ...layer, shapes: joined(layer.shapes) })),
  };
}

function joined(shapes: readonly Shape[]): Shape[] {
  const result: Shape[] = [];
  let long: { kind: "path"; verbs: Path["verbs"][number][]; points: number[] } | undefined;
  for (const shape of shapes) {
    const path = pathOf(shape);
    if (!path || path.verbs.length > VERBS_IN_A_PATH) {
      result.push(shape);
      continue;
    }
    if (!long || long.verbs.length > VERBS_IN_A_PATH) {
      result.push(long = { kind: "path", verbs: [], points: [] });
    }
    long.verbs.push(...path.verbs);
    long.points.push(...path.points);
  }
  return result;
}

function pathOf(shape: Shape): Path | undefined {
  if (shape.kind === "path") return shape;
  if (shape.kind !== "rect" || shape.rx && shape.ry) return;
  const { x, y } = shape, right = x + shape.width, bottom = y + shape.height;
  return { verbs: ["M", "L", "L", "L", "Z"], points: [x, y, right, y, right, bottom, x, bottom] };
}
