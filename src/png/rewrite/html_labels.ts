// Sets the HTML in each <foreignObject> as SVG text and rectangles, which become its children.
import { appendElement, type SvgDocument, type SvgElement } from "../../svg/document/element.ts";
import type { TextMeasurer } from "../text_fonts.ts";
import { Layout } from "./html/layout.ts";
import type { Mark } from "./html/marks.ts";
import type { Attributes } from "./node.ts";
import { viewportRectOf } from "./viewports.ts";

/** HTML takes none of these from the SVG around it. */
const RESET = {
  "stroke": "none",
  "stroke-dasharray": "none",
  "stroke-opacity": "1",
  "fill-opacity": "1",
  "dominant-baseline": "auto",
  "text-transform": "none",
  "writing-mode": "horizontal-tb",
};

export function setLabels(
  document: SvgDocument,
  labels: readonly SvgElement[],
  measure: TextMeasurer,
): void {
  const layout = new Layout(measure);
  function append(parent: SvgElement, mark: Mark, left: number, top: number): void {
    const { name, attributes, children = [] } = mark;
    const x = left + Number(attributes.x ?? 0);
    const y = top + Number(attributes.y ?? 0);
    const element = name === "shift"
      ? parent
      : appendElement(document, parent, name, placed(mark, x, y));
    for (const child of children) {
      if (typeof child === "string") element.children.push(child);
      else if (name === "shift") append(element, child, x, y);
      else append(element, child, left, top);
    }
  }
  for (const label of labels) {
    const { marks } = layout.flow(label, viewportRectOf(label), false);
    append(label, { name: "g", attributes: RESET, children: marks }, 0, 0);
  }
}

/** A browser puts baselines, and the edges of what it fills, on whole px. */
function placed({ name, attributes }: Mark, x: number, y: number): SvgElement["attributes"] {
  const all: Attributes = { ...attributes };
  if (name === "text") Object.assign(all, { x, y: Math.round(y) });
  else if (attributes.fill === "none") Object.assign(all, { x, y });
  else if (name !== "g") {
    all.x = Math.round(x);
    all.y = Math.round(y);
    all.width = Math.round(x + Number(attributes.width)) - all.x;
    all.height = Math.round(y + Number(attributes.height)) - all.y;
    if (name === "svg") all.viewBox = `${all.x} ${all.y} ${all.width} ${all.height}`;
  }
  const stated = Object.entries(all).filter(([, value]) => value !== undefined);
  return Object.fromEntries(stated.map(([key, value]) => [key, String(value)]));
}
