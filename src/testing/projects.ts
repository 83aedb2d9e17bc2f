// Small projects for tests, spelled as XML so that each test goes through the parser.
import { assertAlmostEquals, assertEquals } from "@std/assert";
import {
  type Drawing,
  type DrawingOptions,
  lbrn2ToDrawing,
  parseLbrn2,
  type Shape,
  type Warning,
} from "../../mod.ts";

type Values = Record<string, string | number>;

/** A PNG of 2 x 2 pixels: black in its first row, grey in its second. */
export const TINY_PNG =
  "iVBORw0KGgoAAAANSUhEUgAAAAIAAAACCAAAAABX3VL4AAAADklEQVR4nGNgYGBYsAAAAeYBQfHwFXMAAAAASUVORK5CYII=";

/** A file of `testdata`. */
export function testFile(name: string): Uint8Array {
  return Deno.readFileSync(new URL(`../../testdata/${name}`, import.meta.url));
}

export function fixture(name: string): Uint8Array {
  return testFile(`${name}.lbrn2`);
}

function attributesOf(values: Values): string {
  return Object.entries(values).map(([name, value]) => ` ${name}="${value}"`).join("");
}

/** Unless told otherwise it has `MirrorY`, so that its coordinates are those of the drawing. */
export function project(content: string, root: Values = { MirrorY: "True" }): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n<LightBurnProject${
    attributesOf({ AppVersion: "1.7.08", FormatVersion: 1, ...root })
  }>\n${content}\n</LightBurnProject>\n`;
}

export function layer(
  index: number,
  { type = "Cut", ...settings }: Values = {},
  more = "",
): string {
  const name = type === "Image" ? "CutSetting_Img" : "CutSetting";
  return `<${name} type="${type}">${settingsOf({ index, ...settings })}${more}</${name}>`;
}

export function subLayer(type: string, settings: Values): string {
  return `<SubLayer type="${type}">${settingsOf(settings)}</SubLayer>`;
}

function settingsOf(values: Values): string {
  return Object.entries(values).map(([name, value]) => `<${name} Value="${value}"/>`).join("");
}

/** `at` is the matrix, or its last two numbers. */
export function shape(Type: string, { at = "0 0", ...values }: Values = {}, inner = ""): string {
  const matrix = `${at}`.split(" ").length === 2 ? `1 0 0 1 ${at}` : at;
  return `<Shape${
    attributesOf({ Type, CutIndex: 0, ...values })
  }><XForm>${matrix}</XForm>${inner}</Shape>\n`;
}

export function rect(values: Values = {}, inner = ""): string {
  return shape("Rect", { W: 10, H: 10, Cr: 0, ...values }, inner);
}

export function path(vertices: string, primitives: string, values: Values = {}): string {
  return shape(
    "Path",
    values,
    `<VertList>${vertices}</VertList><PrimList>${primitives}</PrimList>`,
  );
}

export function group(at: string, children: string): string {
  return shape("Group", { at }, `<Children>${children}</Children>`);
}

export interface Drawn extends Drawing {
  readonly shapes: Shape[];
  readonly warnings: Warning[];
  readonly codes: string[];
  /** The least x and y, then the greatest. */
  readonly box: number[];
  readonly size: number[];
}

export function draw(xml: string | Uint8Array, options: DrawingOptions = {}): Drawn {
  const warnings: Warning[] = [];
  const drawing = lbrn2ToDrawing(parseLbrn2(xml), {
    ...options,
    onWarning: (warning) => warnings.push(warning),
  });
  const { minX, minY, maxX, maxY } = drawing.bounds;
  return {
    ...drawing,
    shapes: drawing.layers.flatMap(({ shapes }) => shapes),
    warnings,
    codes: warnings.map(({ code }) => code),
    box: [minX, minY, maxX, maxY],
    size: [maxX - minX, maxY - minY],
  };
}

export function assertNear(actual: ArrayLike<number>, expected: number[], tolerance = 1e-9): void {
  const message = `got ${Array.from(actual)}, expected ${expected}`;
  assertEquals(actual.length, expected.length, message);
  expected.forEach((value, i) => assertAlmostEquals(actual[i]!, value, tolerance, message));
}
