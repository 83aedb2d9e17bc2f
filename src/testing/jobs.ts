// Small drawings for the tests of a job, made without a reader.
import { drawingOf, STROKE_WIDTH_MM } from "../geometry/assemble.ts";
import type { Drawing, Layer, PathShape, PictureShape, Shape } from "../geometry/drawing.ts";
import { IDENTITY } from "../geometry/matrix.ts";
import { PathBuilder } from "../geometry/path_builder.ts";

/** Layers that run in the order given. A list of shapes stands for a line layer. */
export function job(...layers: (Shape[] | Partial<Layer>)[]): Drawing {
  return drawingOf(layers.map((layer, index) => ({
    index,
    name: `L${index}`,
    color: "#000000",
    mode: "line",
    visible: true,
    output: true,
    priority: index,
    strokeWidthMm: STROKE_WIDTH_MM,
    passes: 1,
    shapes: [],
    ...Array.isArray(layer) ? { shapes: layer } : layer,
  })));
}

/** An open path through x, y pairs. */
export function line(...points: number[]): PathShape {
  const verbs = Array.from({ length: points.length / 2 }, (_, i) => i === 0 ? "M" : "L");
  return { kind: "path", verbs, points };
}

export function polygon(...points: number[]): PathShape {
  return { kind: "path", verbs: [...line(...points).verbs, "Z"], points };
}

export function box(x: number, y: number, width: number, height = width): Shape {
  return { kind: "rect", x, y, width, height, rx: 0, ry: 0 };
}

export function circle(cx: number, cy: number, radius: number): Shape {
  return { kind: "ellipse", cx, cy, rx: radius, ry: radius };
}

/** An open arc between two angles in degrees, in equal cubic curves. */
export function arc(
  [cx, cy, radius]: readonly [number, number, number],
  from: number,
  to: number,
  curves: number,
): PathShape {
  const step = (to - from) / curves * Math.PI / 180;
  const handle = 4 / 3 * Math.tan(step / 4);
  const at = (i: number, ahead: number): [number, number] => {
    const angle = from * Math.PI / 180 + i * step;
    return [
      cx + radius * (Math.cos(angle) - ahead * Math.sin(angle)),
      cy + radius * (Math.sin(angle) + ahead * Math.cos(angle)),
    ];
  };
  const path = new PathBuilder();
  path.moveTo(...at(0, 0));
  for (let i = 0; i < curves; i++) {
    path.curveTo(...at(i, handle), ...at(i + 1, -handle), ...at(i + 1, 0));
  }
  return path.finish();
}

export function picture(x: number, y: number, width: number, height: number): PictureShape {
  const matrix = { ...IDENTITY, e: x, f: y };
  return { kind: "picture", width, height, matrix, mediaType: "image/png", base64: "" };
}
