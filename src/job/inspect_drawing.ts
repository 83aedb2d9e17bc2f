import { evenOddArea } from "../geometry/area.ts";
import {
  byJobOrder,
  cuts,
  type Drawing,
  fills,
  isOutline,
  type Layer,
  type LayerSettings,
} from "../geometry/drawing.ts";
import { fillRegionsOf } from "../geometry/fill_regions.ts";
import { toPath } from "../geometry/primitives.ts";
import { lengthOf } from "../geometry/segments.ts";

/** What a drawing holds, as plain data. Lengths and areas are rounded to three decimals. */
export interface DrawingReport {
  /** The drawing's width. */
  readonly widthMm: number;
  /** The drawing's height. */
  readonly heightMm: number;
  /** The layers, in the order of the job. */
  readonly layers: readonly LayerReport[];
}

/** One layer's settings and totals. */
export interface LayerReport extends LayerSettings {
  /** How many shapes it has. */
  readonly shapeCount: number;
  /** The length of its lines, for one pass; 0 unless its mode is `line` or `fill+line`. */
  readonly cutLengthMm: number;
  /** The area that its fill or its pictures cover, without holes. */
  readonly filledAreaMm2: number;
}

/**
 * Measures a drawing: its size, and each layer's settings, cut length and filled area.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { inspectDrawing, lbrn2ToDrawing, parseLbrn2 } from "@lbrn2/lbrn2-to-svg";
 *
 * const drawing = lbrn2ToDrawing(parseLbrn2(await Deno.readFile("testdata/mirror_x.lbrn2")));
 * assertEquals(inspectDrawing(drawing).widthMm, 30);
 * ```
 */
export function inspectDrawing({ bounds, layers }: Drawing): DrawingReport {
  return {
    widthMm: rounded(bounds.maxX - bounds.minX),
    heightMm: rounded(bounds.maxY - bounds.minY),
    layers: layers.map(measureLayer).sort(byJobOrder),
  };
}

function measureLayer({ shapes, ...settings }: Layer): LayerReport {
  let length = 0, area = 0;
  for (const shape of shapes) {
    if (isOutline(shape) && cuts(settings)) length += lengthOf(toPath(shape));
    if (shape.kind === "picture" && settings.mode === "image") {
      const { a, b, c, d } = shape.matrix;
      area += shape.width * shape.height * Math.abs(a * d - b * c);
    }
  }
  if (fills(settings)) area = evenOddArea(fillRegionsOf(shapes).regions.flat());
  return {
    ...settings,
    shapeCount: shapes.length,
    cutLengthMm: rounded(length),
    filledAreaMm2: rounded(area),
  };
}

function rounded(value: number): number {
  return Math.round(value * 1000) / 1000;
}
