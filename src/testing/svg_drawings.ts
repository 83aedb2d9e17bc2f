// Small SVGs for tests of the SVG reader, and measures of what it makes of them.
import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import type { Warning } from "../base/warnings.ts";
import { evenOddArea } from "../geometry/area.ts";
import { Box } from "../geometry/bounds.ts";
import { type Drawing, isOutline, type Layer, type Shape } from "../geometry/drawing.ts";
import { toPath } from "../geometry/primitives.ts";
import { runsOf } from "../geometry/runs.ts";
import { lengthOf } from "../geometry/segments.ts";
import { subpathsOf } from "../geometry/subpaths.ts";
import { type SvgReadOptions, svgToDrawing } from "../svg/reader/svg_to_drawing.ts";

/** A drawing, with all of its shapes and warnings at hand. */
export interface Imported extends Drawing {
  readonly shapes: Shape[];
  readonly codes: string[];
  /** The warnings' messages, one to a line. */
  readonly said: string;
}

/** An SVG of 100 x 100 mm, in which a user unit is 1 mm. */
export function inMm(body: string, attributes = ""): string {
  return '<svg xmlns="http://www.w3.org/2000/svg" width="100mm" height="100mm" ' +
    `viewBox="0 0 100 100" ${attributes}>${body}</svg>`;
}

export async function importSvg(
  svg: string | Uint8Array,
  options: SvgReadOptions = {},
): Promise<Imported> {
  const warnings: Warning[] = [];
  const drawing = await svgToDrawing(svg, { ...options, onWarning: (each) => warnings.push(each) });
  return {
    ...drawing,
    shapes: drawing.layers.flatMap(({ shapes }) => shapes),
    codes: warnings.map(({ code }) => code),
    said: warnings.map(({ message }) => message).join("\n"),
  };
}

/** Reads elements whose user unit is 1 mm. */
export function importBody(body: string, options?: SvgReadOptions): Promise<Imported> {
  return importSvg(inMm(body), options);
}

/** The left, top, right and bottom of some shapes, to 0.001 mm. */
export function edgesOf(shapes: readonly Shape[]): number[] {
  const { minX, minY, maxX, maxY } = shapes.reduce((box, shape) => box.addShape(shape), new Box());
  return [minX, minY, maxX, maxY].map((value) => Math.round(1000 * value) / 1000 + 0);
}

export function cutLengthOf(shapes: readonly Shape[]): number {
  return shapes.filter(isOutline).reduce((sum, shape) => sum + lengthOf(toPath(shape)), 0);
}

export function filledAreaOf(shapes: readonly Shape[]): number {
  return evenOddArea(shapes.filter(isOutline));
}

/**
 * Holds that two drawings have the same layers and settings, each with the same subpaths and
 * pictures in the same places. An SVG writes the fills that overlap as one path, in any order.
 */
export function assertSameLayers(actual: Drawing, expected: Drawing, label: string): void {
  const inOrder = ({ layers }: Drawing): Layer[] =>
    layers.slice().sort((a, b) => a.index - b.index || a.mode.localeCompare(b.mode));
  const [found, wanted] = [inOrder(actual), inOrder(expected)];
  assertEquals(found.map(settingsOf), wanted.map(settingsOf), label);
  wanted.forEach((layer, i) => {
    const place = `${label}, layer ${layer.index}`;
    const [got, pieces] = [piecesOf(found[i]!), piecesOf(layer)];
    assertEquals(got.length, pieces.length, place);
    // Sorted, each measure of the pieces can be compared without pairing them off.
    for (let measure = 0; measure < 4; measure++) {
      const sorted = (boxes: number[][]) => Float64Array.from(boxes, (box) => box[measure]!).sort();
      const values = sorted(got);
      assert(sorted(pieces).every((value, j) => Math.abs(value - values[j]!) < 0.003), place);
    }
    // Rounding lengthens a path whose segments are as short as the last decimal.
    const length = cutLengthOf(layer.shapes);
    assertAlmostEquals(cutLengthOf(found[i]!.shapes), length, 0.01 + length / 200, place);
  });
}

function settingsOf(layer: Layer): unknown {
  const { index, name, color, mode, visible, output, priority, repeat } = layer;
  return { index, name, color, mode, visible, output, priority, repeat, runs: runsOf(layer) };
}

/** The edges of each subpath or picture that is more than a speck. */
function piecesOf({ shapes }: Layer): number[][] {
  const pieces = shapes.flatMap((shape): Shape[] =>
    shape.kind === "path" ? subpathsOf(shape).map((part) => ({ ...part, kind: "path" })) : [shape]
  );
  return pieces.map((piece) => edgesOf([piece]))
    .filter(([left, top, right, bottom]) => right! > left! || bottom! > top!);
}
