// The spaces that elements open for their content.
import { quote } from "../../base/quote.ts";
import { IDENTITY, type Matrix, multiply } from "../../geometry/matrix.ts";
import { placeRect } from "../../geometry/primitives.ts";
import { ownValueOf, type SvgDocument, type SvgElement } from "../document/element.ts";
import { type Rect, viewBoxOf, viewportOf } from "../document/lengths.ts";
import { placementOf, stepsOf } from "../document/placement.ts";
import { fitViewBox } from "../document/view_box.ts";
import { Clip } from "./clip.ts";
import type { Context } from "./context.ts";
import { statedLength, statedSize } from "./shape_outline.ts";
import { BrokenElement } from "./mark.ts";

const STEP_OR_NONE = /\w+\s*\((?:[^()]|\([^()]*\))*\)|^\s*none\s*$/g;

/** An element's transform. A browser passes over one that it cannot read, and so moves the shape. */
export function transformOf(document: SvgDocument, element: SvgElement): Matrix {
  const text = ownValueOf(element, "transform");
  if (text && (!stepsOf(element, "transform") || /[^\s,]/.test(text.replace(STEP_OR_NONE, "")))) {
    throw new BrokenElement(`its transform ${quote(text)} cannot be read`);
  }
  return placementOf(document, element);
}

/** The map that an element's `x` and `y` stand for. */
export function shiftOf(element: SvgElement): Matrix {
  return { ...IDENTITY, e: statedLength(element, "x") ?? 0, f: statedLength(element, "y") ?? 0 };
}

/** The map from the unit square to a box. */
export function boxMatrix({ x, y, width, height }: Rect): Matrix {
  return { a: width, b: 0, c: 0, d: height, e: x, f: y };
}

export function mapped(context: Context, matrix: Matrix): Context {
  return matrix === IDENTITY ? context : { ...context, matrix: multiply(context.matrix, matrix) };
}

/** Adds a clip to a rectangle in the context's user units. */
export function framed(context: Context, { x, y, width, height }: Rect): Context {
  const middle = { ...IDENTITY, e: x + width / 2, f: y + height / 2 };
  const frame = placeRect(width, height, 0, multiply(context.matrix, middle));
  return { ...context, clips: [...context.clips, new Clip([frame])] };
}

/** The space inside an inner `<svg>` or a `<symbol>`, which `use` may size. Nothing if it has no size. */
export function viewportIn(
  element: SvgElement,
  use: SvgElement | undefined,
  context: Context,
): Context | undefined {
  const outer = viewportOf(element);
  const side = (name: "width" | "height"): number =>
    (use && statedSize(use, name)) ?? statedSize(element, name) ?? outer[name];
  const shift = shiftOf(element);
  const frame = { x: shift.e, y: shift.f, width: side("width"), height: side("height") };
  if (frame.width === 0 || frame.height === 0) {
    // In a root that states no size, 100% has none either, and hides nothing.
    return outer.width > 0 && outer.height > 0 ? undefined : mapped(context, shift);
  }
  const box = viewBoxOf(element);
  const fitted = box ? fitViewBox(box, frame, element.attributes.preserveAspectRatio) : shift;
  const overflows = /visible|auto/.test(ownValueOf(element, "overflow") ?? "");
  return mapped(overflows ? context : framed(context, frame), fitted);
}
