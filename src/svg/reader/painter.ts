// What the laser is to do with a painted outline, a picture or a text.
import { checkLimit, LIMITS } from "../../base/limits.ts";
import { Box } from "../../geometry/bounds.ts";
import {
  fills,
  type Outline,
  type Path,
  type PictureShape,
  type Shape,
  type TextShape,
} from "../../geometry/drawing.ts";
import { IDENTITY, type Matrix } from "../../geometry/matrix.ts";
import { PathBuilder } from "../../geometry/path_builder.ts";
import { hexOf, rgbOf } from "../../geometry/rgb.ts";
import { MM_PER_UNIT } from "../../geometry/units.ts";
import { type SvgDocument, type SvgElement, valueOf } from "../document/element.ts";
import { closedArea } from "./closed_area.ts";
import { type Context, hide } from "./context.ts";
import { applyDashes, dashesOf } from "./dashes.ts";
import { mapPath, stretchOf } from "./shape_outline.ts";
import { type Area, BrokenElement, type FillRule, type Mark } from "./mark.ts";
import { BLACK, isWhite, type Paint, Paints } from "./paint.ts";
import { TooIntricate } from "./polygons.ts";
import { solidAreas } from "./solid_areas.ts";
import { NO_LAYER } from "./source_layer.ts";

/** An outline in mm, and the same in its element's user units, which only dashes need. */
export interface Figure {
  readonly shape: Outline;
  inUserUnits(): Path;
  /** Set on letters, whose overlaps are an accident of their font. */
  readonly isText?: boolean;
}

/** What a rectangle, ellipse or picture counts as against the limit of points. */
const POINTS_OF_A_BOX = 4;

/** Turns what elements draw into marks. */
export class Painter {
  readonly #paints: Paints;
  #points = 0;

  constructor(document: SvgDocument) {
    this.#paints = new Paints(document);
  }

  /**
   * A stroke is a line along the outline, and a fill without a stroke is a fill. `strokeOnly` says
   * that the fill has been drawn in another way.
   */
  addFigure(element: SvgElement, figure: Figure, outer: Context, strokeOnly = false): void {
    const { shape } = figure;
    if (!this.#admit(shape)) return;
    if (outer.inClip) {
      const area = this.#areaOf(shape, ruleOf(element, "clip-rule"), outer);
      return area && add(outer, { ...area, mode: "fill", color: BLACK });
    }
    const { fill, stroke, context } = this.#paintsOf(element, outer, strokeOnly);
    const { settings } = context.source;
    const rule = ruleOf(element, "fill-rule");
    if (fill && !context.outlines) {
      const isFilled = settings ? fills(settings) : !stroke;
      if (isFilled) return this.#addFill(shape, rule, fill, context);
      const erased = covers(fill, context) && this.#areaOf(shape, rule, context);
      if (erased) add(context, { ...erased, mode: "fill", color: fill.color, erases: "only" });
    }
    if (stroke && fill?.standsFor && !context.outlines) {
      context.note("not-kept", `${fill.standsFor} fills it, but only its stroke is cut`);
    }
    if (stroke) this.#addLine(this.#dashed(element, figure, context), stroke, context);
    else if (fill) this.#addFillAsLine(figure.isText ? welded(shape) : shape, rule, fill, context);
  }

  addPicture(picture: PictureShape, context: Context): void {
    if (!this.#admit(picture)) return;
    const frame = new PathBuilder();
    const { width, height, matrix } = picture;
    frame.polygon([0, 0, width, 0, width, height, 0, height]);
    const whole = frame.finish(matrix);
    const seen = this.#areaOf(whole, "evenodd", context);
    if (!seen) return;
    if (seen.shape !== whole) {
      context.note("not-kept", "a picture cannot be cropped, so all of it is engraved");
    }
    add(context, { shape: picture, mode: "image", color: BLACK });
  }

  addUnsetText(element: SvgElement, text: TextShape, outer: Context): void {
    const { fill, stroke, context } = this.#paintsOf(element, outer, false);
    const paint = stroke ?? fill;
    if (!paint || context.inClip || !this.#admit(text)) return;
    context.note("text-not-outlined", "without fonts it stays text, which cannot be cut");
    const mode = stroke || context.outlines ? "line" : "fill";
    add(context, { shape: text, mode, color: paint.color });
  }

  /** The paints that show. An element that has only wholly clear ones is hidden, and keeps them. */
  #paintsOf(
    element: SvgElement,
    context: Context,
    strokeOnly: boolean,
  ): { fill?: Paint; stroke?: Paint; context: Context } {
    const { hosts, note } = context;
    const fill = strokeOnly ? undefined : this.#paints.of(element, "fill", hosts, note);
    const stroke = this.#paints.of(element, "stroke", hosts, note);
    if (!fill?.opacity && !stroke?.opacity) return { fill, stroke, context: hide(context) };
    return {
      fill: fill?.opacity ? fill : undefined,
      stroke: stroke?.opacity ? stroke : undefined,
      context,
    };
  }

  #addFill(shape: Outline, rule: FillRule, paint: Paint, context: Context): void {
    const { settings } = context.source;
    if (!settings && !closedArea(shape)) {
      context.note("not-kept", "it has no stroke and its fill has no area, so nothing is burnt");
    }
    const area = this.#areaOf(shape, rule, context);
    if (!area) return;
    noteStandIn(paint, "all of it is filled evenly", context);
    const opaque = isOpaque(paint, context);
    const mark = { ...area, mode: "fill", color: paint.color, opaque } as const;
    const isInk = !covers(paint, context) || settings && isWhite(rgbOf(settings.color)!);
    if (isInk) add(context, mark);
    else add(settings ? { ...context, source: NO_LAYER } : context, { ...mark, erases: "also" });
  }

  /** Where a clip cuts a fill, the line goes around what is left. */
  #addFillAsLine(shape: Outline, rule: FillRule, paint: Paint, context: Context): void {
    const closed = context.clips.length > 0 ? closedArea(shape) : undefined;
    if (!closed) return this.#addLine(shape, paint, context);
    const seen = this.#areaOf(closed, rule, context)?.shape;
    if (seen) this.#addLine(seen === closed ? shape : seen, paint, { ...context, clips: [] });
  }

  #addLine(shape: Outline, paint: Paint, context: Context): void {
    let seen: Outline | undefined = shape;
    for (const clip of context.clips) seen &&= clip.cutLine(seen);
    if (!seen) return;
    noteStandIn(paint, "its outline is cut evenly", context);
    add(context, { shape: seen, mode: "line", color: paint.color });
  }

  #dashed(element: SvgElement, figure: Figure, { matrix, note }: Context): Outline {
    const dashes = dashesOf(element);
    if (!dashes) return figure.shape;
    // Such a stroke is laid out on the page, in its pixels.
    const isOnPage = valueOf(element, "vector-effect") === "non-scaling-stroke";
    const toMm = isOnPage ? scaling(MM_PER_UNIT.px) : matrix;
    const inUserUnits = figure.inUserUnits();
    const whole = isOnPage
      ? mapPath(mapPath(inUserUnits, matrix), scaling(1 / MM_PER_UNIT.px))
      : inUserUnits;
    const dashed = applyDashes(whole, dashes, stretchOf(toMm), note);
    if (dashed === whole) return figure.shape;
    this.#count(dashed.points.length / 2);
    return mapPath(dashed, toMm);
  }

  /** What a fill of the outline shows within the clips. */
  #areaOf(outline: Outline, rule: FillRule, context: Context): Area | undefined {
    const shape = closedArea(outline, Boolean(context.source.settings));
    let area = shape && { shape, rule };
    for (const clip of context.clips) {
      try {
        area &&= clip.cutArea(area);
      } catch (error) {
        if (!(error instanceof TooIntricate)) throw error;
        context.note("not-kept", "it is too intricate to be clipped, so all of it is burnt");
      }
    }
    return area;
  }

  /** Holds a shape to the limits, and says whether it is more than a point. */
  #admit(shape: Shape): boolean {
    this.#count(shape.kind === "path" ? shape.points.length / 2 : POINTS_OF_A_BOX);
    const box = new Box();
    if (shape.kind === "path") box.addPoints(shape.points);
    else box.addShape(shape);
    if (!(Math.max(-box.minX, -box.minY, box.maxX, box.maxY) <= LIMITS.coordinateMm)) {
      throw new BrokenElement("its coordinates are too large");
    }
    return box.maxX > box.minX || box.maxY > box.minY;
  }

  #count(points: number): void {
    checkLimit(this.#points += points, LIMITS.points, "points in a drawing");
  }
}

type Painted =
  & Pick<Mark, "shape" | "mode" | "color">
  & Partial<Pick<Mark, "rule" | "opaque" | "erases">>;

function add({ marks, groups, hidden, source }: Context, painted: Painted): void {
  const { mode, color, rule = "evenodd", opaque, erases } = painted;
  if (painted.shape.kind === "path" && painted.shape.verbs.length === 0) return;
  const shape = groups.length > 0 ? { ...painted.shape, groups } : painted.shape;
  marks.push({ shape, mode, color, rule, opaque, erases, hidden, source });
}

function isOpaque({ opacity, standsFor }: Paint, { translucent, hidden }: Context): boolean {
  return opacity === 1 && !standsFor && !translucent && !hidden;
}

/** Whether a fill is solid white, and so looks like bare material whatever lies under it. */
function covers(paint: Paint, context: Context): boolean {
  return isWhite(paint.color) && isOpaque(paint, context);
}

/** Letters that are too intricate to weld stay as their font has them. */
function welded(shape: Outline): Outline {
  return solidAreas([{ shape, rule: "nonzero" }], () => {})[0] ?? shape;
}

function noteStandIn({ standsFor, color }: Paint, result: string, { note }: Context): void {
  if (standsFor) note("not-kept", `${standsFor} is taken as ${hexOf(color)}, so ${result}`);
}

function ruleOf(element: SvgElement, property: "fill-rule" | "clip-rule"): FillRule {
  return valueOf(element, property) === "evenodd" ? "evenodd" : "nonzero";
}

function scaling(factor: number): Matrix {
  return { ...IDENTITY, a: factor, d: factor };
}
