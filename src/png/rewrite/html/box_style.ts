// What CSS says of an HTML element's box.
import { SIDES } from "../../../svg/document/css/shorthands.ts";
import { HTML_PREFIX, type SvgElement, valueOf } from "../../../svg/document/element.ts";
import { fontSizeOf } from "../../../svg/document/font_style.ts";
import { toPx } from "../../../svg/document/lengths.ts";

export type Sides = readonly [top: number, right: number, bottom: number, left: number];

export interface BoxStyle {
  readonly margin: Sides;
  readonly border: Sides;
  /** Border and padding together. */
  readonly inset: Sides;
}

const BORDER_WIDTHS = new Map([["thin", 1], ["medium", 3], ["thick", 5]]);

export function displayOf(element: SvgElement): string {
  if (!element.name.startsWith(HTML_PREFIX)) return "none";
  const display = element.style.display ?? "inline";
  return display === "inline" && element.name === "html:img" ? "inline-block" : display;
}

/** Whether it takes a line to itself. So does an inline element around one that does. */
export function isBlock(node: SvgElement | string): boolean {
  if (typeof node === "string") return false;
  const display = displayOf(node);
  if (display === "inline" || display === "contents") return node.children.some(isBlock);
  return display !== "none" && !display.startsWith("inline");
}

/** A length in px, or `NaN`. A percentage is a share of `whole`. */
export function pxOn(element: SvgElement, property: string, whole = NaN): number {
  return toPx(element.style[property], whole, fontSizeOf(element));
}

export function boxStyleOf(element: SvgElement, containerWidth: number): BoxStyle {
  const sides = (read: (side: string, index: number) => number): Sides =>
    SIDES.map((side, index) => read(side, index) || 0) as unknown as Sides;
  const border = sides((side) => borderWidthOf(element, side));
  return {
    margin: sides((side) => pxOn(element, `margin-${side}`, containerWidth)),
    border,
    inset: sides((side, i) => border[i]! + (pxOn(element, `padding-${side}`, containerWidth) || 0)),
  };
}

/** The content's `width`, `max-height` or the like, or `NaN`. `inset` is that of both sides. */
export function contentSize(
  element: SvgElement,
  property: string,
  whole: number,
  inset: number,
): number {
  const stated = pxOn(element, property, whole);
  return Math.max(0, element.style["box-sizing"] === "border-box" ? stated - inset : stated);
}

/** A size of the content, within the element's least and greatest. */
export function limitedSize(
  element: SvgElement,
  side: "width" | "height",
  size: number,
  whole: number,
  inset: number,
): number {
  const most = contentSize(element, `max-${side}`, whole, inset);
  const least = contentSize(element, `min-${side}`, whole, inset) || 0;
  return Math.max(least, most < size ? most : size);
}

/** The share of the spare room that a word such as `center` or `flex-end` puts before a box. */
export function shareBefore(alignment = ""): number {
  if (/center|middle|space-(?:around|evenly)/.test(alignment)) return 0.5;
  return /end|right|bottom/.test(alignment) ? 1 : 0;
}

export function colorOn(element: SvgElement, property: string): string {
  const color = valueOf(element, property) ?? "currentColor";
  return color === "currentColor" ? valueOf(element, "color") ?? "black" : color;
}

function borderWidthOf(element: SvgElement, side: string): number {
  if (/none|hidden/.test(element.style[`border-${side}-style`] ?? "none")) return 0;
  const property = `border-${side}-width`;
  const width = BORDER_WIDTHS.get(element.style[property] ?? "medium") ?? pxOn(element, property);
  return width && Math.max(1, Math.floor(width));
}
