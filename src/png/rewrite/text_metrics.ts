// Text is measured only for a document in which something goes by the size of its box.
import { ownValueOf, type SvgDocument, type SvgElement } from "../../svg/document/element.ts";
import { fontSizeOf } from "../../svg/document/font_style.ts";
import type { TextMeasurer } from "../text_fonts.ts";

export function needsTextMetrics({ elements }: SvgDocument): boolean {
  return elements.some((element) => element.name === "text" && isMeasuredAround(element));
}

export function addTextMetrics({ elements }: SvgDocument, measure: TextMeasurer): void {
  for (const part of elements) {
    if (part.name !== "text" && part.name !== "tspan" || !isMeasuredAround(part)) continue;
    const text = part.children.filter((child) => typeof child === "string").join("");
    const size = fontSizeOf(part);
    if (!text || !size) continue;
    const { width, ascent, descent } = measure(part, text);
    part.metrics = {
      advanceEm: width / size / text.length,
      ascentEm: ascent / size,
      descentEm: descent / size,
    };
  }
}

function isMeasuredAround(element: SvgElement | undefined): boolean {
  if (!element) return false;
  return ownValueOf(element, "filter") !== undefined ||
    element.style["transform-box"] !== undefined ||
    /^(?!url|none)/.test(ownValueOf(element, "clip-path") ?? "none") ||
    isMeasuredAround(element.parent);
}
