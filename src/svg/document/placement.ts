// Where an element stands: its transform with origin and box, which the rasteriser does not know.
import { Box } from "../../geometry/bounds.ts";
import { IDENTITY, type Matrix, multiply } from "../../geometry/matrix.ts";
import {
  childElements,
  linkedElement,
  type SvgDocument,
  type SvgElement,
  valueOf,
} from "./element.ts";
import { lengthOn, type Rect, rectOf, viewBoxOf, viewportOf } from "./lengths.ts";
import { offsetStepsOf } from "./offset_path.ts";
import { outlineOf } from "./outline.ts";
import { positionIn } from "./position.ts";
import { textBoxOf } from "./text_box.ts";
import { matrixOf, readTransform, type Step } from "./transform_list.ts";

/** The properties that move an element, in the order in which CSS applies them. */
export const TRANSFORM_PROPERTIES: readonly string[] = [
  "translate",
  "rotate",
  "scale",
  "transform",
];
/** Stops `<use>` elements that refer to one another from being followed for ever. */
const MAX_BOX_VISITS = 100_000;

/** An element's whole transform. */
export function placementOf(
  document: SvgDocument,
  element: SvgElement,
  path: Visit = newVisit(),
): Matrix {
  let known: Rect | undefined;
  const box = (): Rect => known ??= referenceBox(document, element, path);
  const origin = valueOf(element, "transform-origin") ?? (element.parent ? undefined : "center");
  const steps = TRANSFORM_PROPERTIES.map((name) => stepsOf(element, name) ?? []);
  if (element.style["offset-path"]) {
    steps.splice(-1, 0, offsetStepsOf(document, element, box(), origin ?? "0 0"));
  }
  let matrix = matrixOf(steps.flat(), box);
  if (matrix !== IDENTITY && (origin || valueOf(element, "transform-box"))) {
    const [e, f] = positionIn(box(), origin ?? "0 0");
    matrix = multiply(multiply({ ...IDENTITY, e, f }, matrix), { ...IDENTITY, e: -e, f: -f });
  }
  return element.motion ? multiply(element.motion, matrix) : matrix;
}

/** The steps of one of the transform properties, or nothing if they cannot be read. */
export function stepsOf({ style, attributes }: SvgElement, property: string): Step[] | undefined {
  const text = style[property] ?? (property === "transform" ? attributes.transform : undefined);
  return text === undefined ? [] : readTransform(asTransform(property, text));
}

/** Spells the value of `translate`, `rotate` or `scale` as a transform. */
export function asTransform(property: string, value: string): string {
  const isSpelled = property === "transform" || /^none$|^(?!calc)\w+\(/.test(value);
  return isSpelled ? value : `${property}(${value})`;
}

interface Visit {
  readonly open: Set<SvgElement>;
  count: number;
}

function newVisit(): Visit {
  return { open: new Set(), count: 0 };
}

/** The box that the percentages of an element's transform refer to. */
export function referenceBox(
  document: SvgDocument,
  element: SvgElement,
  path: Visit = newVisit(),
): Rect {
  if (!element.parent) return viewBoxOf(element) ?? viewportOf(element);
  return boxOfKind(document, element, valueOf(element, "transform-box") ?? "view-box", path);
}

/** One of the boxes that CSS names, such as `stroke-box`. */
export function boxOfKind(
  document: SvgDocument,
  element: SvgElement,
  kind: string,
  path: Visit = newVisit(),
): Rect {
  if (kind === "view-box") return viewportOf(element);
  const box = fillBox(document, element, path);
  if (box.isEmpty) return { x: 0, y: 0, width: 0, height: 0 };
  const stroked = /stroke|border|margin/.test(kind) &&
    (valueOf(element, "stroke") ?? "none") !== "none";
  const edge = stroked ? (lengthOn(element, "stroke-width") || 1) / 2 : 0;
  const x = box.minX - edge, y = box.minY - edge;
  return { x, y, width: box.maxX + edge - x, height: box.maxY + edge - y };
}

/** The box that `objectBoundingBox` units refer to. That of a text is an estimate. */
export function fillBoxOf(document: SvgDocument, element: SvgElement): Rect {
  return rectOf(fillBox(document, element, newVisit()));
}

function fillBox(document: SvgDocument, element: SvgElement, path: Visit): Box {
  const box = new Box(), outline = outlineOf(element);
  if (outline) return box.addPath(outline);
  if (element.name === "text") return textBoxOf(document, element);
  if (path.open.has(element) || ++path.count > MAX_BOX_VISITS) return box;
  path.open.add(element);
  const linked = element.name === "use" ? linkedElement(document, element) : undefined;
  const shift = linked
    ? { ...IDENTITY, e: lengthOn(element, "x"), f: lengthOn(element, "y") }
    : IDENTITY;
  const members = linked
    ? [linked]
    : /^(?:g|a|svg|symbol|switch)$/.test(element.name)
    ? childElements(element)
    : [];
  for (const member of members) {
    if (valueOf(member, "display") === "none" || member.name === "symbol" && !linked) continue;
    const inner = fillBox(document, member, path);
    if (!inner.isEmpty) box.addMapped(inner, multiply(shift, placementOf(document, member, path)));
  }
  path.open.delete(element);
  return box;
}
