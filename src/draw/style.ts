import { checkChoice, checkRange, optionError } from "../base/check_option.ts";
import type { Rect } from "../svg/document/lengths.ts";
import { type Brush, defineBrush } from "./brush.ts";
import { checkLengths, checkList, checkNumbers } from "./check_values.ts";
import { readColor } from "./color.ts";
import { Definitions } from "./definitions.ts";
import { type Attributes, formatNumbers } from "./markup.ts";

/**
 * How something is filled and outlined. A colour is a CSS name, `#RRGGBB`, `rgb()` or `hsl()`, with
 * or without alpha, or `none`. With no colour or brush at all, it takes its layer's look.
 */
export interface PaintStyle {
  /** The colour inside. */
  fillColor?: string;
  /** A gradient or hatch, in place of `fillColor`. */
  fillBrush?: Brush;
  /** The outline's colour. */
  lineColor?: string;
  /** The default is 1 px, or 0.1 mm where the unit is `mm` or `in`. */
  lineWidth?: number;
  /** A pattern that grows with the line's width, or the lengths of dashes and gaps in turn. */
  lineDash?: "solid" | "dash" | "dot" | "dashDot" | "dashDotDot" | readonly number[];
  /** How far into its pattern the line starts. */
  lineDashOffset?: number;
  /** The default is `butt`. */
  lineCap?: "butt" | "round" | "square";
  /** The default is `miter`. */
  lineJoin?: "miter" | "round" | "bevel";
  /** From 0 to 1, for the fill and the outline together. */
  opacity?: number;
}

/** How a shape is drawn. */
export interface ShapeStyle extends PaintStyle {
  /** Rounds the corners of a rectangle, polygon or polyline, as far as its sides allow. */
  radius?: number;
  /** Which parts of a path are inside. The default is `nonzero`, or on a layer `evenodd`. */
  fillRule?: "nonzero" | "evenodd";
}

/** The look of what has no colour of its own. */
export interface DefaultPaint {
  readonly color: string;
  readonly fills: boolean;
  readonly outlines: boolean;
  readonly lineWidth: number;
}

export const PAINT_KEYS: readonly (keyof PaintStyle)[] = [
  "fillColor",
  "fillBrush",
  "lineColor",
  "lineWidth",
  "lineDash",
  "lineDashOffset",
  "lineCap",
  "lineJoin",
  "opacity",
];

/** In widths of the line. */
const DASHES: Record<string, number[]> = {
  solid: [],
  dash: [4, 2],
  dot: [1, 2],
  dashDot: [4, 2, 1, 2],
  dashDotDot: [4, 2, 1, 2, 1, 2],
};

/** A style as attributes. `box` is what a gradient spans, if not the element itself. */
export function paintAttributes(
  style: PaintStyle,
  defaults: DefaultPaint,
  definitions: Definitions,
  box?: Rect,
): Attributes {
  const { fillBrush, opacity } = style;
  if (fillBrush !== undefined && style.fillColor !== undefined) {
    throw optionError("fillColor", style.fillColor, "either it or fillBrush, not both");
  }
  checkRange("opacity", opacity, 0, 1);
  const isBare = [style.fillColor, fillBrush, style.lineColor].every((set) => set === undefined);
  const asksForLine = style.lineWidth !== undefined || style.lineDash !== undefined;
  const {
    fillColor = isBare && defaults.fills ? defaults.color : "none",
    lineColor = isBare && defaults.outlines || asksForLine ? defaults.color : "none",
  } = style;
  const fill = readColor("fillColor", fillColor);
  const line = readColor("lineColor", lineColor);
  const pen = penOf(style, defaults.lineWidth);
  return {
    fill: fillBrush === undefined
      ? fill.paint
      : defineBrush(definitions, fillBrush, defaults.lineWidth, box),
    "fill-opacity": fill.opacity,
    stroke: line.paint,
    "stroke-opacity": line.opacity,
    ...line.paint === "none" ? {} : pen,
    opacity,
  };
}

/** Refuses a style that cannot be used, whether or not anything is drawn with it. */
export function checkPaint(style: PaintStyle): void {
  const defaults = { color: "black", fills: true, outlines: true, lineWidth: Number.MIN_VALUE };
  paintAttributes(style, defaults, new Definitions());
}

function penOf(style: PaintStyle, defaultWidth: number): Attributes {
  const { lineWidth = defaultWidth, lineDashOffset = 0, lineCap, lineJoin } = style;
  checkLengths({ lineWidth });
  checkNumbers({ lineDashOffset });
  checkChoice("lineCap", lineCap, ["butt", "round", "square"]);
  checkChoice("lineJoin", lineJoin, ["miter", "round", "bevel"]);
  return {
    "stroke-width": lineWidth,
    "stroke-dasharray": formatNumbers(dashesOf(style, lineWidth)) || undefined,
    "stroke-dashoffset": lineDashOffset || undefined,
    "stroke-linecap": lineCap,
    "stroke-linejoin": lineJoin,
  };
}

function dashesOf({ lineDash = "solid", lineCap = "butt" }: PaintStyle, width: number): number[] {
  if (typeof lineDash === "string") {
    checkChoice("lineDash", lineDash, Object.keys(DASHES));
    // Caps make each dash a width longer, which would all but close the gaps.
    const caps = lineCap === "butt" ? 0 : 1;
    return DASHES[lineDash]!.map((length, i) => (length + (i % 2 ? caps : -caps)) * width);
  }
  checkList("lineDash", lineDash, 0);
  for (const length of lineDash) checkLengths({ lineDash: length ?? NaN });
  return [...lineDash];
}
