// What the laser is to do with a painted outline, a picture or a text.
import { checkLimit, LIMITS } from "../../base/limits.ts";
import { Box } from "../../geometry/bounds.ts";
import {
  fills,
  isOutline,
  type Outline,
  type Path,
  type PictureShape,
  type Shape,
  type TextShape,
} from "../../geometry/drawing.ts";
import { PathBuilder } from "../../geometry/path_builder.ts";
import { hexOf, rgbOf } from "../../geometry/rgb.ts";
import { type SvgDocument, type SvgElement, valueOf } from "../document/element.ts";
import { PX_PER_INCH } from "../document/lengths.ts";
import { closedArea } from "./closed_area.ts";
import type { Context } from "./context.ts";
import { applyDashes, dashesOf } from "./dashes.ts";
import { mapPath, stretchOf } from "./geometry.ts";
import { type Area, BrokenElement, type FillRule, type Mark } from "./mark.ts";
import { BLACK, isWhite, type Paint, Paints } from "./paint.ts";
import { TooIntricate } from "./polygons.ts";
import { NO_LAYER } from "./source_layer.ts";

/** An outline in mm, and the same in its element's user units, which only dashes need. */
export interface Figure {
  readonly shape: Outline;
  inUserUnits(): Path;
}

const MM_PER_PX = 25.4 / PX_PER_INCH;
/** What a rectangle, ellipse or picture counts as against the limit of points. */
const POINTS_OF_A_BOX = 4;

/** Turns what elements draw into marks. */
export class Painter {
  readonly #paints: Paints;
  readonly #outlines: boolean;
  #points = 0;

  /** With `outlines`, a fill is taken as a line too. */
  constructor(document: SvgDocument, outlines: boolean) {
    this.#paints = new Paints(document);
    this.#outlines = outlines;
  }

  paintOf(element: SvgElement, property: "fill" | "stroke", context: Context): Paint | undefined {
    return this.#paints.of(element, property, context.host, context.note);
  }

  /** A stroke is a line along the outline, and a fill without a stroke is a fill. */
  addFigure(element: SvgElement, figure: Figure, context: Context): void {
    const { shape } = figure;
    this.#check(shape);
    if (context.inClip) {
      const area = this.#areaOf(shape, ruleOf(element, "clip-rule"), context);
      if (area) add(context, { ...area, mode: "fill", color: BLACK });
      return;
    }
    const paints = this.#paintsOf(element, context);
    if (!paints) return;
    const { fill, stroke } = paints;
    context = paints.context;
    const { settings } = context.source;
    const isFilled = settings ? fill && fills(settings) : !stroke;
    const rule = ruleOf(element, "fill-rule");
    if (isFilled && !this.#outlines) return this.#addFill(shape, rule, fill!, context);
    if (!stroke) return this.#addFillAsLine(shape, rule, fill!, context);

    if (!this.#outlines && fill && covers(fill, context)) {
      const area = this.#areaOf(shape, rule, context);
      if (area) add(context, { ...area, mode: "fill", color: fill.color, erases: "only" });
    }
    this.#addLine(this.#dashed(element, figure, context), stroke, context);
  }

  addPicture(picture: PictureShape, context: Context): void {
    this.#check(picture);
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

  addUnsetText(element: SvgElement, text: TextShape, context: Context): void {
    const paints = this.#paintsOf(element, context);
    if (!paints || context.inClip) return;
    this.#check(text);
    context.note("text-not-outlined", "without fonts it stays text, which cannot be cut");
    const mode = paints.stroke || this.#outlines ? "line" : "fill";
    add(paints.context, { shape: text, mode, color: (paints.stroke ?? paints.fill)!.color });
  }

  /** The paints that show. If an element has only ones that are wholly clear, it is hidden. */
  #paintsOf(
    element: SvgElement,
    context: Context,
  ): { fill?: Paint; stroke?: Paint; context: Context } | undefined {
    const fill = this.paintOf(element, "fill", context);
    const stroke = this.paintOf(element, "stroke", context);
    if (!fill && !stroke) return;
    if (!fill?.opacity && !stroke?.opacity) return { fill, stroke, context: hide(context) };
    return {
      fill: fill?.opacity ? fill : undefined,
      stroke: stroke?.opacity ? stroke : undefined,
      context,
    };
  }

  #addFill(shape: Outline, rule: FillRule, paint: Paint, context: Context): void {
    const { settings } = context.source;
    if (!settings && !closedArea(shape) && hasLength(shape)) {
      context.note("not-kept", "it has no stroke and its fill has no area, so nothing is burnt");
    }
    const area = this.#areaOf(shape, rule, context);
    if (!area) return;
    noteStandIn(paint, "all of it is filled evenly", context);
    const mark = { ...area, mode: "fill", color: paint.color } as const;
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
    const toMm = isOnPage ? scaling(MM_PER_PX) : matrix;
    const inUserUnits = figure.inUserUnits();
    const whole = isOnPage
      ? mapPath(mapPath(inUserUnits, matrix), scaling(1 / MM_PER_PX))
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

  #check(shape: Shape): void {
    this.#count(shape.kind === "path" ? shape.points.length / 2 : POINTS_OF_A_BOX);
    const box = shape.kind === "path"
      ? new Box().addPoints(shape.points)
      : new Box().addShape(shape);
    if (!(Math.max(-box.minX, -box.minY, box.maxX, box.maxY) <= LIMITS.coordinateMm)) {
      throw new BrokenElement("its coordinates are too large");
    }
  }

  #count(points: number): void {
    checkLimit(this.#points += points, LIMITS.points, "points in a drawing");
  }
}

/** A context for what cannot be seen. Nothing of it is run, so nothing is said of it. */
export function hide(context: Context): Context {
  return { ...context, hidden: true, note: () => {} };
}

type Painted = Pick<Mark, "shape" | "mode" | "color"> & Partial<Pick<Mark, "rule" | "erases">>;

function add({ marks, groups, hidden, source }: Context, painted: Painted): void {
  const { mode, color, rule = "evenodd", erases } = painted;
  if (painted.shape.kind === "path" && painted.shape.verbs.length === 0) return;
  const shape = groups.length > 0 ? { ...painted.shape, groups } : painted.shape;
  marks.push({ shape, mode, color, rule, erases, hidden, source });
}

/** Whether a fill is solid white, and so looks like bare material whatever lies under it. */
function covers({ color, opacity, standsFor }: Paint, context: Context): boolean {
  return isWhite(color) && opacity === 1 && !standsFor && !context.translucent && !context.hidden;
}

function noteStandIn({ standsFor, color }: Paint, result: string, { note }: Context): void {
  if (standsFor) note("not-kept", `${standsFor} is taken as ${hexOf(color)}, so ${result}`);
}

function ruleOf(element: SvgElement, property: "fill-rule" | "clip-rule"): FillRule {
  return valueOf(element, property) === "evenodd" ? "evenodd" : "nonzero";
}

function hasLength(shape: Shape): boolean {
  const { minX, minY, maxX, maxY } = new Box().addShape(shape);
  return isOutline(shape) && (maxX > minX || maxY > minY);
}

function scaling(factor: number): Context["matrix"] {
  return { a: factor, b: 0, c: 0, d: factor, e: 0, f: 0 };
}
