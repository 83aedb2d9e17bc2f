// Without antialiasing the rasteriser loses a line that misses the pixels' centres. A browser draws
// a thin line one pixel wide, and as much fainter.
import { type SvgElement, valueOf } from "../../svg/document/element.ts";
import { lengthOn, toPx } from "../../svg/document/lengths.ts";
import type { Attributes } from "./node.ts";

export function isCrisp(shapeRendering: string | undefined): boolean {
  return shapeRendering === "crispEdges" || shapeRendering === "optimizeSpeed";
}

/** `width` takes the place of the element's own. */
export function crispStroke(
  element: SvgElement,
  width: Attributes[string],
  pixelsPerUnit: number,
): Attributes {
  const pixels = pixelsPerUnit * (Number(width) || lengthOn(element, "stroke-width", 1));
  if (!(pixels > 0 && pixels < 1)) return {};
  const opacity = toPx(valueOf(element, "stroke-opacity") ?? "1", 1);
  return { "stroke-width": 1 / pixelsPerUnit, "stroke-opacity": opacity * pixels };
}
