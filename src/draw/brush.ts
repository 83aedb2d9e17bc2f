import { checkChoice, checkRange, optionError } from "../base/check_option.ts";
import type { Rect } from "../svg/document/lengths.ts";
import { checkList, checkNumbers, checkObject, checkSizes } from "./check_values.ts";
import { readColor } from "./color.ts";
import type { Definitions } from "./definitions.ts";
import { type Attributes, element, formatNumbers, formatTransform } from "./markup.ts";
import { type Point, readPoint } from "./point.ts";

/** What fills a shape in place of one colour. */
export type Brush = LinearGradientBrush | RadialGradientBrush | HatchBrush;

/** A colour at one place along a gradient. */
export interface GradientStop {
  /** From 0 to 1, and no less than the one before. */
  offset: number;
  /** The colour there. */
  color: string;
}

/** Colours along a line. Its points are shares of the shape's box, from 0 to 1. */
export interface LinearGradientBrush {
  /** Tells the kinds of brush apart. */
  type: "linear";
  /** Two or more. */
  stops: readonly GradientStop[];
  /** The default is the top left corner, (0, 0). */
  start?: Point;
  /** The default is the top right corner, (1, 0). */
  end?: Point;
}

/** Colours from a point outwards. Its measures are shares of the shape's box, from 0 to 1. */
export interface RadialGradientBrush {
  /** Tells the kinds of brush apart. */
  type: "radial";
  /** Two or more. */
  stops: readonly GradientStop[];
  /** The default is (0.5, 0.5). */
  center?: Point;
  /** The default is 0.5. */
  radius?: number;
  /** Where the first colour is. The default is the centre. */
  focus?: Point;
}

/** Parallel lines. Its measures are in the context's unit. */
export interface HatchBrush {
  /** Tells the kinds of brush apart. */
  type: "hatch";
  /** The lines' colour. The default is black. */
  color?: string;
  /** The colour between them. The default is none. */
  backColor?: string;
  /** In degrees, clockwise from the x axis. The default is 45. */
  angle?: number;
  /** Whether a second set of lines crosses the first at a right angle. */
  cross?: boolean;
  /** From one line to the next. The default is 8 lines' widths. */
  spacing?: number;
  /** The default is that of any line. */
  lineWidth?: number;
}

type Definition = [name: string, attributes: Attributes, content: string];

const KEYS = {
  linear: ["type", "stops", "start", "end"],
  radial: ["type", "stops", "center", "radius", "focus"],
  hatch: ["type", "color", "backColor", "angle", "cross", "spacing", "lineWidth"],
};
/** A gradient may reach past its box. A number beyond this was meant as a length, as on a canvas. */
const LARGEST_SHARE = 3;
const HATCH_SPACING_IN_LINES = 8;

/** Defines a brush, and gives the `fill` that uses it. `box` stands in for the shape's own. */
export function defineBrush(
  definitions: Definitions,
  brush: Brush,
  defaultLineWidth: number,
  box?: Rect,
): string {
  checkObject("fillBrush", brush);
  checkChoice("fillBrush.type", String(brush.type), Object.keys(KEYS));
  checkObject("fillBrush", brush, KEYS[brush.type]);
  if (brush.type === "hatch") return definitions.define(...hatchOf(brush, defaultLineWidth));
  const space = box && {
    gradientUnits: "userSpaceOnUse",
    gradientTransform: formatTransform(
      { a: box.width, b: 0, c: 0, d: box.height, e: box.x, f: box.y },
    ),
  };
  const course = brush.type === "linear" ? lineOf(brush) : circleOf(brush);
  return definitions.define(`${brush.type}Gradient`, { ...course, ...space }, stopsOf(brush.stops));
}

function lineOf({ start = [0, 0], end = [1, 0] }: LinearGradientBrush): Attributes {
  const [x1, y1] = readShares("start", start);
  const [x2, y2] = readShares("end", end);
  return { x1, y1, x2, y2 };
}

function circleOf(brush: RadialGradientBrush): Attributes {
  const { center = [0.5, 0.5], radius = 0.5, focus = center } = brush;
  checkSizes({ radius });
  checkShare("radius", radius);
  const [cx, cy] = readShares("center", center);
  const [fx, fy] = readShares("focus", focus);
  return { cx, cy, r: radius, fx, fy };
}

function readShares(name: string, point: Point): [x: number, y: number] {
  const [x, y] = readPoint(name, point);
  checkShare(`${name}.x`, x);
  checkShare(`${name}.y`, y);
  return [x, y];
}

function checkShare(name: string, share: number): void {
  if (Math.abs(share) > LARGEST_SHARE) {
    throw optionError(name, share, "a share of the shape's box, where 1 is its whole side");
  }
}

function stopsOf(stops: readonly GradientStop[]): string {
  checkList("stops", stops, 2);
  return stops.map((stop, i) => {
    checkObject("a stop", stop, ["offset", "color"]);
    const { offset } = stop;
    checkNumbers({ offset });
    checkRange("offset", offset, 0, 1);
    if (offset < (stops[i - 1]?.offset ?? 0)) {
      throw optionError("offset", offset, "stops in rising order");
    }
    const { paint, opacity } = readColor("color", stop.color);
    return paint === "none"
      ? element("stop", { offset, "stop-color": shadeBeside(stops, i), "stop-opacity": 0 })
      : element("stop", { offset, "stop-color": paint, "stop-opacity": opacity });
  }).join("");
}

/** A colour that fades out must not pass through grey on its way. */
function shadeBeside(stops: readonly GradientStop[], index: number): string | undefined {
  const { paint } = readColor("color", (stops[index - 1] ?? stops[index + 1])?.color ?? "none");
  return paint === "none" ? undefined : paint;
}

function hatchOf(brush: HatchBrush, defaultLineWidth: number): Definition {
  const { color = "black", backColor = "none", angle = 45, lineWidth = defaultLineWidth } = brush;
  const { spacing = HATCH_SPACING_IN_LINES * lineWidth } = brush;
  checkNumbers({ angle });
  checkSizes({ lineWidth, spacing });
  if (spacing <= lineWidth) throw optionError("spacing", spacing, "more than the lines' width");
  const line = readColor("color", color);
  const back = readColor("backColor", backColor);
  const tile = { width: spacing, height: spacing };
  const [middle, side] = [spacing / 2, spacing].map((value) => formatNumbers([value]));
  return [
    "pattern",
    { ...tile, patternUnits: "userSpaceOnUse", patternTransform: `rotate(${angle})` },
    element("rect", { ...tile, fill: back.paint, "fill-opacity": back.opacity }) +
    element("path", {
      d: `M0 ${middle}H${side}${brush.cross ? `M${middle} 0V${side}` : ""}`,
      stroke: line.paint,
      "stroke-opacity": line.opacity,
      "stroke-width": lineWidth,
    }),
  ];
}
