import { checkChoice, checkRange } from "../base/check_option.ts";
import type { Rect } from "../svg/document/lengths.ts";
import { checkNumbers, checkObject, checkSizes, checkSwitches } from "./check_values.ts";

/** Where a picture or an SVG goes. With no size it keeps its own; with one side, its proportions. */
export interface Placement {
  /** The left edge. */
  x: number;
  /** The top edge. */
  y: number;
  /** The room in x. */
  width?: number;
  /** The room in y. */
  height?: number;
}

/** How a picture is drawn. */
export interface DrawImageOptions {
  /** Whether it fills a width and a height that are both given. The default is to centre it. */
  stretch?: boolean;
  /** From 0 to 1. */
  opacity?: number;
}

/** How another SVG is drawn. */
export interface DrawSvgOptions extends DrawImageOptions {
  /** What goes to the place: its page, which is the default, or the box around what is drawn on it. */
  fit?: "page" | "content";
  /** Whether what lies outside its page is hidden. The default is true. */
  clip?: boolean;
  /** A file in whose folder, and below, its linked pictures are. Without it, none loads. */
  baseFile?: string;
}

export function checkPlacement(
  place: Placement,
  options: DrawImageOptions,
  moreKeys: string[] = [],
): void {
  checkObject("the place", place, ["x", "y", "width", "height"]);
  checkNumbers({ x: place.x, y: place.y });
  checkSizes({ width: place.width, height: place.height });
  checkObject("the options", options, ["stretch", "opacity", ...moreKeys]);
  checkSwitches({ stretch: options.stretch });
  checkRange("opacity", options.opacity, 0, 1);
}

export function checkSvgPlacement(place: Placement, options: DrawSvgOptions): void {
  checkPlacement(place, options, ["fit", "clip", "baseFile"]);
  checkChoice("fit", options.fit, ["page", "content"]);
  checkSwitches({ clip: options.clip });
}

/** The rectangle that something of its `own` size takes: centred in the room, or stretched over it. */
export function rectFor(
  { x, y, width, height }: Placement,
  own: { width: number; height: number },
  stretch = false,
): Rect {
  if (width && height && stretch) return { x, y, width, height };
  const zoom = width || height
    ? Math.min((width ?? Infinity) / own.width, (height ?? Infinity) / own.height)
    : 1;
  const size = { width: zoom * own.width, height: zoom * own.height };
  return {
    x: x + (width ? (width - size.width) / 2 : 0),
    y: y + (height ? (height - size.height) / 2 : 0),
    ...size,
  };
}
