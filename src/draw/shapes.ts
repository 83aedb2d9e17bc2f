// Each shape's element, without its paint.
import { optionError } from "../base/check_option.ts";
import { norm } from "../geometry/matrix.ts";
import type { Rect } from "../svg/document/lengths.ts";
import { readCommands } from "../svg/document/path_commands.ts";
import { checkLengths, checkList, checkNumbers, checkObject, checkText } from "./check_values.ts";
import { type Attributes, formatNumbers } from "./markup.ts";
import { type Point, readPoint } from "./point.ts";

export interface Geometry {
  readonly name: string;
  readonly attributes: Attributes;
  /** Whether it has no inside, so that even a layer that fills draws it as a line. */
  readonly isOpen?: boolean;
}

type Pair = [x: number, y: number];

export function rectOf({ x, y, width, height }: Rect, radius = 0): Geometry {
  checkBox({ x, y, width, height });
  if (width === 0 || height === 0) return flatBoxOf({ x, y, width, height });
  const rx = Math.min(radius, width / 2, height / 2) || undefined;
  return { name: "rect", attributes: { x, y, width, height, rx } };
}

export function ellipseOf(box: Rect): Geometry {
  checkObject("the ellipse's box", box);
  checkBox(box);
  if (box.width === 0 || box.height === 0) return flatBoxOf(box);
  const rx = box.width / 2;
  const ry = box.height / 2;
  const centre = { cx: box.x + rx, cy: box.y + ry };
  return rx === ry
    ? { name: "circle", attributes: { ...centre, r: rx } }
    : { name: "ellipse", attributes: { ...centre, rx, ry } };
}

export function lineOf(ends: Record<"x1" | "y1" | "x2" | "y2", number>): Geometry {
  checkNumbers(ends);
  return { name: "line", attributes: ends, isOpen: true };
}

export function polygonOf(points: readonly Point[], isOpen: boolean, radius = 0): Geometry {
  checkList("points", points, isOpen ? 2 : 3);
  const corners = Array.from(points, (point, i) => readPoint(`points[${i}]`, point));
  if (radius > 0) {
    return { name: "path", attributes: { d: round(corners, isOpen, radius) }, isOpen };
  }
  const attributes = { points: formatNumbers(corners.flat()) };
  return { name: isOpen ? "polyline" : "polygon", attributes, isOpen };
}

export function pathOf(data: string): Geometry {
  checkText("the path data", data);
  const refuse = (rest: string): never => {
    throw optionError("the path data", rest, 'SVG\'s commands, as in "M0 0 L5 5 Z"');
  };
  const commands = readCommands(data, refuse);
  if (commands.length === 0) refuse(data);
  for (const [, values] of commands) {
    for (const value of values) checkNumbers({ "in the path data": value });
  }
  const d = commands.map(([letter, values]) => letter + formatNumbers(values)).join("");
  return { name: "path", attributes: { d }, isOpen: !d.includes("Z") };
}

/** SVG leaves out a rectangle or ellipse with no area. A canvas draws its outline, as a line. */
function flatBoxOf({ x, y, width, height }: Rect): Geometry {
  const points = formatNumbers([x, y, x + width, y + height]);
  return { name: "polyline", attributes: { points } };
}

function checkBox({ x, y, width, height }: Rect): void {
  checkNumbers({ x, y, width, height });
  checkLengths({ width, height });
}

/** Path data through the points, with an arc in place of each corner. */
function round(points: Pair[], isOpen: boolean, radius: number): string {
  const differ = (a: Pair, b: Pair): boolean => a[0] !== b[0] || a[1] !== b[1];
  const corners = points.filter((point, i) => i === 0 || differ(point, points[i - 1]!));
  if (!isOpen && corners.length > 1 && !differ(corners[0]!, corners.at(-1)!)) corners.pop();
  const steps = corners.map((corner, i) => {
    if (isOpen && (i === 0 || i === corners.length - 1)) return formatNumbers(corner);
    return roundCorner(corners.at(i - 1)!, corner, corners[(i + 1) % corners.length]!, radius);
  });
  return `M${steps.join("L")}${isOpen ? "" : "Z"}`;
}

/** The point where the arc starts, and the arc. It takes no more than half of either side. */
function roundCorner(before: Pair, [x, y]: Pair, after: Pair, radius: number): string {
  const sideTo = ([toX, toY]: Pair): { length: number; x: number; y: number } => {
    const length = norm(toX - x, toY - y);
    return { length, x: (toX - x) / length, y: (toY - y) / length };
  };
  const back = sideTo(before);
  const on = sideTo(after);
  const sine = back.x * on.y - back.y * on.x;
  if (!(Math.abs(sine) > 1e-9)) return formatNumbers([x, y]);
  const halfTangent = Math.abs(sine) / (1 + back.x * on.x + back.y * on.y);
  const reach = Math.min(radius / halfTangent, back.length / 2, on.length / 2);
  const fitted = reach * halfTangent;
  const arc = [fitted, fitted, 0, 0, sine < 0 ? 1 : 0, x + reach * on.x, y + reach * on.y];
  return `${formatNumbers([x + reach * back.x, y + reach * back.y])}A${formatNumbers(arc)}`;
}
