// Small drawings made by hand, and what becomes of them as a project.
import { drawingToLbrn2, type Lbrn2Project, parseLbrn2, type Warning } from "../../mod.ts";
import { drawingOf, STROKE_WIDTH_MM } from "../geometry/assemble.ts";
import type { Drawing, Layer, RectShape } from "../geometry/drawing.ts";
import { layerColor } from "../geometry/palette.ts";
import { draw, type Drawn } from "./projects.ts";

export const SQUARE: RectShape = { kind: "rect", x: 0, y: 0, width: 10, height: 10, rx: 0, ry: 0 };

/** Unless told otherwise, each layer cuts a square, and has its position for index and priority. */
export function drawingWith(...layers: Partial<Layer>[]): Drawing {
  return drawingOf(layers.map((layer, i) => ({
    index: i,
    name: `L${i}`,
    color: layerColor(layer.index ?? i),
    mode: "line",
    visible: true,
    output: true,
    priority: i,
    strokeWidthMm: STROKE_WIDTH_MM,
    speedMmPerSecond: 10,
    powerPercent: 50,
    passes: 1,
    shapes: [SQUARE],
    ...layer,
  })));
}

export interface Rewritten {
  readonly xml: string;
  readonly project: Lbrn2Project;
  readonly drawn: Drawn;
  /** The writer's. */
  readonly warnings: Warning[];
  readonly codes: string[];
}

export function rewrite(drawing: Drawing): Rewritten {
  const warnings: Warning[] = [];
  const xml = drawingToLbrn2(drawing, { onWarning: (warning) => warnings.push(warning) });
  const codes = warnings.map(({ code }) => code);
  return { xml, project: parseLbrn2(xml).LightBurnProject, drawn: draw(xml), warnings, codes };
}
