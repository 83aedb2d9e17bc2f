import type { Matrix } from "./matrix.ts";
import type { LayerRun } from "./runs.ts";

/**
 * The geometry that every reader produces and every writer consumes. It promises:
 *
 * - millimetres, with Y pointing down;
 * - every matrix applied, but for the one that places a picture or unset text;
 * - no reference left to resolve, and every number finite.
 */
export interface Drawing {
  /** The exact box around the visible layers; around the hidden ones if none is visible. */
  readonly bounds: Bounds;
  /** The layers that have shapes, from the bottom to the top. */
  readonly layers: readonly Layer[];
}

/** An upright box. */
export interface Bounds {
  /** The left edge. */
  readonly minX: number;
  /** The top edge. */
  readonly minY: number;
  /** The right edge. */
  readonly maxX: number;
  /** The bottom edge. */
  readonly maxY: number;
}

/** What the laser does with a layer. A fill is even-odd across all of the layer's closed paths. */
export type LayerMode = "line" | "fill" | "fill+line" | "image" | "tool";

/** What a layer is, apart from its shapes. */
export interface LayerSettings {
  /** The layer's number. An image layer can share it with a vector layer. */
  readonly index: number;
  /** The name that its author gave it. */
  readonly name: string;
  /** A CSS colour. */
  readonly color: string;
  /** What the laser does with the shapes. */
  readonly mode: LayerMode;
  /** Whether the layer is shown. A hidden layer can still be run. */
  readonly visible: boolean;
  /** Whether the laser runs the layer. */
  readonly output: boolean;
  /** Layers run from the lowest priority to the highest. */
  readonly priority: number;
  /** The width of its lines. */
  readonly strokeWidthMm: number;
  /** The head's speed in the first run, if stated. */
  readonly speedMmPerSecond?: number;
  /** The highest power in the first run, if stated. */
  readonly powerPercent?: number;
  /** How many times the first run is made. */
  readonly passes: number;
  /** The distance between the lines of a fill or picture, if stated. */
  readonly intervalMm?: number;
  /**
   * Every run over the shapes, in order, where the fields above don't tell it all. For the first
   * run, those fields win.
   */
  readonly runs?: readonly LayerRun[];
  /** How many times all of the runs are made, if that is more than once. */
  readonly repeat?: number;
  /** What changes where the laser burns and does not show in the shapes: `"a kerf offset of 0.2 mm"`. */
  readonly notApplied?: readonly string[];
  /**
   * Every setting of a layer that comes from a project, by LightBurn's names: the layer's own, then
   * each sub-layer's. They are kept for writing a project, where the fields above win over them.
   */
  readonly projectSettings?: readonly Readonly<Record<string, string | number | boolean>>[];
}

/** Shapes that share a colour and laser settings. */
export interface Layer extends LayerSettings {
  /** The shapes, in their source's order. */
  readonly shapes: readonly Shape[];
}

/** Anything that a layer holds. Later releases may add kinds. */
export type Shape = PathShape | RectShape | EllipseShape | PictureShape | TextShape;

/** What every shape has. */
export interface ShapeBase {
  /** The groups around the shape, outermost first, by numbers that are unique in the drawing. */
  readonly groups?: readonly number[];
  /** Its share of the layer's power, where that is not 100. */
  readonly powerScalePercent?: number;
  /** The x, y pairs of the middles of its tabs, where those have not been left as gaps in it. */
  readonly tabs?: readonly number[];
}

/** Lines and cubic curves, in one or more subpaths. */
export interface Path {
  /** Move, line, cubic curve and close, as in SVG. Every subpath starts with a move. */
  readonly verbs: readonly ("M" | "L" | "C" | "Z")[];
  /** The verbs' x, y pairs: one for a move or line, three for a curve, none for a close. */
  readonly points: readonly number[];
}

/** A free outline. */
export interface PathShape extends ShapeBase, Path {
  /** Tells the kinds of shape apart. */
  readonly kind: "path";
  /** Set on a piece of an outline whose gaps are tabs, left on purpose. */
  readonly tabbed?: true;
}

/** An upright rectangle with sides longer than zero. */
export interface RectShape extends ShapeBase {
  /** Tells the kinds of shape apart. */
  readonly kind: "rect";
  /** The left edge. */
  readonly x: number;
  /** The top edge. */
  readonly y: number;
  /** The extent in x. */
  readonly width: number;
  /** The extent in y. */
  readonly height: number;
  /** The corners' radius in x, at most half the width. */
  readonly rx: number;
  /** The corners' radius in y, at most half the height. */
  readonly ry: number;
}

/** A circle or an upright ellipse, with radii larger than zero. */
export interface EllipseShape extends ShapeBase {
  /** Tells the kinds of shape apart. */
  readonly kind: "ellipse";
  /** The centre's x. */
  readonly cx: number;
  /** The centre's y. */
  readonly cy: number;
  /** The radius in x. */
  readonly rx: number;
  /** The radius in y. */
  readonly ry: number;
}

/** A raster picture, stretched over a box whose top left corner is the origin of `matrix`. */
export interface PictureShape extends ShapeBase {
  /** Tells the kinds of shape apart. */
  readonly kind: "picture";
  /** The box's width, before the matrix. */
  readonly width: number;
  /** The box's height, before the matrix. */
  readonly height: number;
  /** Places the box in the drawing. */
  readonly matrix: Readonly<Matrix>;
  /** The file's type, such as `image/png`. */
  readonly mediaType: string;
  /** The file's bytes, in base64 with no spaces. */
  readonly base64: string;
}

/** Text that could not be made an outline for want of a font. It can be seen, but not cut. */
export interface TextShape extends ShapeBase {
  /** Tells the kinds of shape apart. */
  readonly kind: "text";
  /** Each line with the y of its baseline, before the matrix. All are anchored at x = 0. */
  readonly lines: readonly { readonly text: string; readonly y: number }[];
  /** Which part of a line stands at x = 0. */
  readonly anchor: "start" | "middle" | "end";
  /** The font's family. */
  readonly family: string;
  /** The font's weight, from 100 to 900. */
  readonly weight: number;
  /** Whether the font is italic. */
  readonly italic: boolean;
  /** The em size, before the matrix. */
  readonly size: number;
  /** The space added after each letter, before the matrix. */
  readonly letterSpacing: number;
  /** An estimate of the box around the letters, before the matrix. */
  readonly box: Bounds;
  /** Places the text in the drawing. */
  readonly matrix: Readonly<Matrix>;
}

/** A shape that a laser can follow. */
export type Outline = PathShape | RectShape | EllipseShape;

export function isOutline(shape: Shape): shape is Outline {
  return shape.kind !== "picture" && shape.kind !== "text";
}

export function fills({ mode }: LayerSettings): boolean {
  return mode === "fill" || mode === "fill+line";
}

export function cuts({ mode }: LayerSettings): boolean {
  return mode === "line" || mode === "fill+line";
}

/** Sorts layers in the order in which the laser runs them. */
export function byJobOrder(a: LayerSettings, b: LayerSettings): number {
  return a.priority - b.priority || a.index - b.index;
}
