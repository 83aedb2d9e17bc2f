// Sets the HTML in each <foreignObject> as SVG text and rectangles, which become its children.
import { appendElement, type SvgDocument, type SvgElement } from "../../svg/document/element.ts";
import type { TextMeasurer } from "../text_fonts.ts";
import { Layout } from "./html/layout.ts";
import { type Mark, moved } from "./html/marks.ts";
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
  function append(parent: SvgElement, { name, attributes, children = [] }: Mark): void {
    const stated = Object.entries(attributes).filter(([, value]) => value !== undefined);
    const texts = Object.fromEntries(stated.map(([key, value]) => [key, String(value)]));
    const element = appendElement(document, parent, name, texts);
    for (const child of children) {
      if (typeof child === "string") element.children.push(child);
      else append(element, child);
    }
  }
  for (const label of labels) {
    const { marks } = layout.flow(label, viewportRectOf(label), false);
    append(label, { ...moved(marks, 0, 0), attributes: RESET });
  }
}
