import type { Bounds } from "../../geometry/drawing.ts";
import { type SvgElement, valueOf } from "./element.ts";
import { fontSizeOf } from "./font_style.ts";
import { numbersIn, toPx } from "./units.ts";

export * from "./units.ts";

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

/** Empty bounds give a rectangle of no size at the origin. */
export function rectOf({ minX, minY, maxX, maxY }: Bounds): Rect {
  if (minX > maxX) return { x: 0, y: 0, width: 0, height: 0 };
  return { x: minX, y: minY, width: maxX - minX, height: maxY - minY };
}

export function boundsOf({ x, y, width, height }: Rect): Bounds {
  return { minX: x, minY: y, maxX: x + width, maxY: y + height };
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
  if (/^(?:[cfdr]?x[12]?|width|refX|markerWidth)$/.test(property)) return width;
  if (/^(?:[cfdr]?y[12]?|height|refY|markerHeight)$/.test(property)) return height;
  return Math.sqrt((width * width + height * height) / 2);
}

/** One of an element's lengths in user units; `otherwise` if it has none. */
export function lengthOn(element: SvgElement, property: string, otherwise = 0): number {
  const px = lengthIn(valueOf(element, property), element, property);
  return Number.isNaN(px) ? otherwise : px;
}

/** A text's length in user units, or `NaN`, as the value of one of an element's properties. */
export function lengthIn(text: string | undefined, element: SvgElement, property: string): number {
  if (text === undefined) return NaN;
  const whole = text.includes("%") ? wholeFor(element, property) : 0;
  return toPx(text, whole, /em|ex|ch/i.test(text) ? fontSizeOf(element) : 0);
}
