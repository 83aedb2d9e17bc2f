// Compares two drawings shape by shape, for a format that is to keep everything.
import { assert, assertEquals } from "@std/assert";
import { Box } from "../geometry/bounds.ts";
import type { Drawing, Layer, Shape } from "../geometry/drawing.ts";
import { type Matrix, transformPoints } from "../geometry/matrix.ts";
import { runsOf } from "../geometry/runs.ts";

const TOLERANCE_MM = 1e-5;

/** A shape as what must be equal, and the x, y pairs that must be near. */
interface Summary {
  readonly exact: unknown;
  readonly points: readonly number[];
  readonly lengths?: readonly number[];
}

/** Holds that the layers, settings, groups and shapes are the same, but for one shift of it all. */
export function assertSameDrawing(actual: Drawing, expected: Drawing, label = ""): void {
  assertEquals(actual.layers.map(settingsOf), expected.layers.map(settingsOf), label);
  assertEquals(groupsOf(actual), groupsOf(expected), label);
  const from = new Box();
  const to = new Box();
  expected.layers.forEach(({ shapes }) => shapes.forEach((shape) => from.addShape(shape)));
  actual.layers.forEach(({ shapes }) => shapes.forEach((shape) => to.addShape(shape)));
  const shift = [to.minX - from.minX, to.minY - from.minY];
  expected.layers.forEach((layer, i) =>
    layer.shapes.forEach((shape, j) => {
      const place = `${label}: shape ${j + 1} of layer ${layer.index}`;
      const wanted = summaryOf(shape);
      const got = summaryOf(actual.layers[i]!.shapes[j]!);
      assertEquals(got.exact, wanted.exact, place);
      assertAllNear(got.points, wanted.points.map((value, k) => value + shift[k % 2]!), place);
      assertAllNear(got.lengths ?? [], wanted.lengths ?? [], place);
    })
  );
}

function assertAllNear(got: readonly number[], wanted: readonly number[], place: string): void {
  assertEquals(got.length, wanted.length, place);
  const at = got.findIndex((value, i) => !(Math.abs(value - wanted[i]!) < TOLERANCE_MM));
  assert(at < 0, `${place}: number ${at} is ${got[at]}, and should be ${wanted[at]}`);
}

function settingsOf(layer: Layer): unknown {
  const { index, name, color, mode, visible, output, priority, repeat, notApplied } = layer;
  const settings = { index, name, color, mode, visible, output, priority, repeat, notApplied };
  return { ...settings, runs: runsOf(layer), shapeCount: layer.shapes.length };
}

/** Each shape's groups, numbered in the order in which they are met. */
function groupsOf({ layers }: Drawing): string[] {
  const numbers = new Map<number, number>();
  const numberOf = (id: number): number =>
    numbers.get(id) ?? numbers.set(id, numbers.size).get(id)!;
  return layers.flatMap(({ shapes }) => shapes.map(({ groups = [] }) => `${groups.map(numberOf)}`));
}

function summaryOf(shape: Shape): Summary {
  const { exact, points, lengths } = geometryOf(shape);
  const { kind, powerScalePercent, tabs = [] } = shape;
  return { exact: [kind, powerScalePercent, exact], points: [...points, ...tabs], lengths };
}

function geometryOf(shape: Shape): Summary {
  switch (shape.kind) {
    case "path":
      return { exact: shape.verbs.join(""), points: shape.points };
    case "rect": {
      const { x, y, width, height, rx, ry } = shape;
      return { exact: "", points: [x, y], lengths: [width, height, rx, ry] };
    }
    case "ellipse":
      return { exact: "", points: [shape.cx, shape.cy], lengths: [shape.rx, shape.ry] };
    case "picture":
      return { exact: shape.base64, points: cornersOf(0, shape.width, shape.height, shape.matrix) };
    case "text": {
      const { lines, anchor, family, weight, italic, size, letterSpacing, matrix } = shape;
      return {
        exact: [lines.map(({ text }) => text), anchor, family || "Arial", weight, italic],
        points: lines.flatMap(({ y }) => cornersOf(y, size, size, matrix)),
        lengths: [letterSpacing],
      };
    }
  }
}

function cornersOf(top: number, width: number, height: number, matrix: Matrix): number[] {
  return transformPoints([0, top, width, top, 0, top + height], matrix);
}
