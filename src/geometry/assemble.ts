import { Box } from "./bounds.ts";
import {
  byJobOrder,
  type Drawing,
  type Layer,
  type LayerMode,
  type LayerSettings,
} from "./drawing.ts";

/** The width of a layer's lines, where its source states none. */
export const STROKE_WIDTH_MM = 0.05;
/** Pictures and fills go below lines, so that they cover no cut. */
const STACKING: LayerMode[] = ["image", "fill", "fill+line", "line", "tool"];

/** Sorts layers from the bottom to the top. */
export function byStacking(a: LayerSettings, b: LayerSettings): number {
  return STACKING.indexOf(a.mode) - STACKING.indexOf(b.mode) || byJobOrder(a, b);
}

/** A drawing of the layers that have shapes, stacked and measured as a `Drawing` promises. */
export function drawingOf(all: readonly Layer[]): Drawing {
  const layers = all.filter(({ shapes }) => shapes.length > 0).sort(byStacking);
  const shown = layers.filter(({ visible }) => visible);
  const box = new Box();
  for (const { shapes } of shown.length ? shown : layers) {
    for (const shape of shapes) box.addShape(shape);
  }
  return { bounds: { ...box.isEmpty ? box.addPoint(0, 0) : box }, layers };
}
