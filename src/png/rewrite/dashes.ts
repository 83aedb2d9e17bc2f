import { lengthOf } from "../../geometry/segments.ts";
import { type SvgElement, valueOf } from "../../svg/document/element.ts";
import { lengthIn, lengthOn } from "../../svg/document/lengths.ts";
import { outlineOf } from "../../svg/document/outline.ts";
import type { Attributes } from "./node.ts";

/** An element's dashes, `scale` times as long. */
export function scaledDashes(element: SvgElement, scale: number): Attributes {
  const dashes = (valueOf(element, "stroke-dasharray") ?? "none").trim().split(/[\s,]+/)
    .map((dash) => lengthIn(dash, element, "stroke-dasharray") * scale);
  if (!dashes.every(Number.isFinite)) return {};
  return {
    "stroke-dasharray": dashes.join(" "),
    "stroke-dashoffset": lengthOn(element, "stroke-dashoffset") * scale,
  };
}

/** `pathLength` sets the unit in which dashes are measured. */
export function dashUnitOf(element: SvgElement): number {
  const stated = Number(element.attributes.pathLength);
  if (!(stated > 0) || (valueOf(element, "stroke-dasharray") ?? "none") === "none") return 1;
  const outline = outlineOf(element);
  return outline ? lengthOf(outline) / stated : 1;
}
