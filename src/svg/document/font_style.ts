// The size and weight of an element's font, which may be stated relative to its parent's.
import { ownValueOf, type SvgElement } from "./element.ts";
import { DEFAULT_FONT_PX, toPx } from "./units.ts";

const NAMED_SIZES_PX = new Map([
  ["xx-small", 9],
  ["x-small", 10],
  ["small", 13],
  ["medium", 16],
  ["large", 18],
  ["x-large", 24],
  ["xx-large", 32],
  ["xxx-large", 48],
]);
const SIZE_STEP = 1.2;

/** In px. */
export function fontSizeOf(element: SvgElement | undefined): number {
  if (!element) return DEFAULT_FONT_PX;
  const outer = fontSizeOf(element.parent);
  const text = ownValueOf(element, "font-size");
  if (text === undefined) return outer;
  if (text === "larger") return outer * SIZE_STEP;
  if (text === "smaller") return outer / SIZE_STEP;
  const size = NAMED_SIZES_PX.get(text) ?? toPx(text, outer, outer);
  return size >= 0 ? size : outer;
}

/** From 1 to 1000. */
export function fontWeightOf(element: SvgElement | undefined): number {
  if (!element) return 400;
  const text = ownValueOf(element, "font-weight");
  if (text === "normal") return 400;
  if (text === "bold") return 700;
  if (Number(text) >= 1 && Number(text) <= 1000) return Number(text);
  const outer = fontWeightOf(element.parent);
  if (text === "bolder") return [400, 700].find((step) => step > outer + 50) ?? 900;
  if (text === "lighter") {
    return [700, 400].find((step) => step <= outer - 50 && outer >= 550) ?? 100;
  }
  return outer;
}
