import { type SvgElement, valueOf } from "./element.ts";

export const PX_PER_INCH = 96;
export const MM_PER_INCH = 25.4;
export const DEFAULT_FONT_PX = 16;
export const NUMBER = /[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/gi;

const PX_PER_UNIT = new Map([
  ["", 1],
  ["px", 1],
  ["in", PX_PER_INCH],
  ["cm", PX_PER_INCH / 2.54],
  ["mm", PX_PER_INCH / MM_PER_INCH],
  ["q", PX_PER_INCH / MM_PER_INCH / 4],
  ["pt", PX_PER_INCH / 72],
  ["pc", PX_PER_INCH / 6],
  ["em", DEFAULT_FONT_PX],
  ["rem", DEFAULT_FONT_PX],
  ["ex", DEFAULT_FONT_PX / 2],
]);
const DEGREES_PER_UNIT = new Map([["", 1], ["deg", 1], ["turn", 360], ["grad", 0.9], [
  "rad",
  180 / Math.PI,
]]);
const QUANTITY = new RegExp(`^\\s*(${NUMBER.source})\\s*([a-z%]*)\\s*$`, "i");

/** An upright rectangle. */
export interface Rect {
  /** The left edge. */
  readonly x: number;
  /** The top edge. */
  readonly y: number;
  /** The extent in x. */
  readonly width: number;
  /** The extent in y. */
  readonly height: number;
}

/** A number and its unit in lower case. The number is `NaN` if the text is neither. */
export function quantityOf(text: string | undefined): [amount: number, unit: string] {
  const [, amount, unit = ""] = QUANTITY.exec(text ?? "") ?? [];
  return [Number(amount), unit.toLowerCase()];
}

/** A length in px, or `NaN`. A percentage is a share of `whole`. */
export function toPx(text: string | undefined, whole: number): number {
  const [amount, unit] = quantityOf(text);
  return amount * (unit === "%" ? whole / 100 : PX_PER_UNIT.get(unit) ?? NaN);
}

export function toDegrees(text: string | undefined): number {
  const [amount, unit] = quantityOf(text);
  return amount * (DEGREES_PER_UNIT.get(unit) ?? NaN);
}

export function numbersIn(text: string | undefined): number[] {
  return text?.match(NUMBER)?.map(Number) ?? [];
}

export function viewBoxOf({ attributes }: SvgElement): Rect | undefined {
  const [x = 0, y = 0, width = 0, height = 0] = numbersIn(attributes.viewBox);
  const usable = width > 0 && height > 0 && Number.isFinite(x + y + width + height);
  return usable ? { x, y, width, height } : undefined;
}

/** The size that an element's percentages refer to: that of the nearest `<svg>`. */
export function viewportOf(element: SvgElement): Rect {
  let svg = element.parent ?? element;
  while (svg.parent && !(svg.name === "svg" || svg.name === "symbol" && viewBoxOf(svg))) {
    svg = svg.parent;
  }
  const outer = svg.parent ? viewportOf(svg) : { width: 0, height: 0 };
  const side = (name: "width" | "height"): number =>
    toPx(valueOf(svg, name), outer[name]) || outer[name];
  return { ...viewBoxOf(svg) ?? { width: side("width"), height: side("height") }, x: 0, y: 0 };
}

/** What 100% is for one of an element's properties. */
export function wholeFor(element: SvgElement, property: string): number {
  if (/opacity|^offset$/.test(property) || element.name.endsWith("Gradient")) return 1;
  const { width, height } = viewportOf(element);
  if (/^(?:[cfdr]?x[12]?|width)$/.test(property)) return width;
  if (/^(?:[cfdr]?y[12]?|height)$/.test(property)) return height;
  return Math.sqrt((width * width + height * height) / 2);
}

/** One of an element's lengths in user units; 0 if it has none. */
export function lengthOn(element: SvgElement, property: string): number {
  return toPx(valueOf(element, property), wholeFor(element, property)) || 0;
}
