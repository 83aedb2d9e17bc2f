import type { Outline, Shape } from "../../geometry/drawing.ts";
import type { Rgb } from "../../geometry/rgb.ts";
import type { SourceLayer } from "./source_layer.ts";

export type FillRule = "nonzero" | "evenodd";

/** Closed outlines, and the rule that says what is inside them. */
export interface Area {
  readonly shape: Outline;
  readonly rule: FillRule;
}

/** One thing that an SVG paints, in mm, before it has a layer. */
export interface Mark {
  readonly shape: Shape;
  readonly mode: "line" | "fill" | "image";
  readonly rule: FillRule;
  readonly color: Rgb;
  readonly hidden: boolean;
  readonly source: SourceLayer;
  /** Set on a fill of one colour, through which nothing shows. */
  readonly opaque?: boolean;
  /** Set on solid white, which rubs out the fills under it. `"only"` is not kept as a shape. */
  readonly erases?: "also" | "only";
}

/** Thrown for an element that cannot be drawn. The rest of the document still is. */
export class BrokenElement extends Error {}
