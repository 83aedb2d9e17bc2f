// The outline of a basic shape or path.
import { quote } from "../../base/quote.ts";
import type { Outline, Path, PathShape } from "../../geometry/drawing.ts";
import { IDENTITY, type Matrix, multiply, norm, transformPoints } from "../../geometry/matrix.ts";
import { PathBuilder } from "../../geometry/path_builder.ts";
import { placeEllipse, placeRect } from "../../geometry/primitives.ts";
import { subpathsOf } from "../../geometry/subpaths.ts";
import { ownValueOf, type SvgElement } from "../document/element.ts";
import { lengthIn, NUMBER, numbersIn } from "../document/lengths.ts";
import { type Command, commandsToPath, readCommands } from "../document/path_commands.ts";
import { BrokenElement } from "./mark.ts";

export const SHAPES: ReadonlySet<string> = new Set(
  ["circle", "ellipse", "line", "path", "polygon", "polyline", "rect"],
);
/** How far a curve may stray from the arc that it stands for. */
const ARC_TOLERANCE_MM = 0.0003;

/** The commands of paths that `<use>` draws. A page of text draws each glyph many times. */
const copiedCommands = new WeakMap<SvgElement, Command[]>();

/** A rectangle or ellipse, by its middle and its half sides. An ellipse's radii are those too. */
interface RoundedBox {
  readonly cx: number;
  readonly cy: number;
  readonly halfWidth: number;
  readonly halfHeight: number;
  readonly rx: number;
  readonly ry: number;
}

/** The most that a matrix can lengthen a line, or a little more. */
export function stretchOf({ a, b, c, d }: Matrix): number {
  return norm(norm(a, b), norm(c, d));
}

/** A copy of a path, mapped by `matrix`. */
export function mapPath({ verbs, points }: Path, matrix: Matrix): PathShape {
  return { kind: "path", verbs, points: transformPoints(points.slice(), matrix) };
}

/** A shape's outline in mm, where `matrix` leads. Nothing if it has no size. */
export function placeShape(element: SvgElement, matrix: Matrix): Outline | undefined {
  if (element.name === "rect" || element.name === "circle" || element.name === "ellipse") {
    const box = roundedBoxOf(element);
    if (!box) return;
    const { cx, cy, halfWidth, halfHeight, rx, ry } = box;
    // Squeezed in y, the corners are round.
    const squeeze = element.name === "rect" && rx > 0 ? ry / rx : 1;
    const placed = multiply(matrix, { ...IDENTITY, d: squeeze, e: cx, f: cy });
    if (element.name !== "rect") return placeEllipse(rx, ry, placed);
    return placeRect(2 * halfWidth, 2 * halfHeight / squeeze, rx, placed);
  }
  const path = userPathOf(element, matrix);
  return path && mapPath(path, matrix);
}

/** A shape's outline in its user units, from the point where dashes start. Nothing if it has none. */
export function userPathOf(element: SvgElement, matrix: Matrix): Path | undefined {
  const { original } = element;
  const commands = original && copiedCommands.get(original) || commandsOf(element);
  if (original?.name === "path") copiedCommands.set(original, commands);
  const path = withoutLoneMoves(commandsToPath(commands, ARC_TOLERANCE_MM / stretchOf(matrix)));
  return path.verbs.length > 0 ? path : undefined;
}

/** One of an element's lengths, if it states it. */
export function statedLength(element: SvgElement, property: string): number | undefined {
  const text = ownValueOf(element, property);
  if (text === undefined || text === "" || text === "auto") return;
  const length = lengthIn(text, element, property);
  if (Number.isNaN(length)) throw new BrokenElement(`its ${property} ${quote(text)} is no length`);
  return length;
}

/** One of an element's sides or radii, if it states it. */
export function statedSize(element: SvgElement, property: string): number | undefined {
  const size = statedLength(element, property);
  if (size! < 0) throw new BrokenElement(`its ${property} is below zero`);
  return size;
}

function roundedBoxOf(element: SvgElement): RoundedBox | undefined {
  const at = (property: string): number => statedLength(element, property) ?? 0;
  const size = (property: string): number | undefined => statedSize(element, property);
  const isCircle = element.name === "circle";
  const rx = (isCircle ? size("r") : size("rx") ?? size("ry")) ?? 0;
  const ry = isCircle ? rx : size("ry") ?? rx;
  const isRound = rx > 0 && ry > 0;
  if (element.name !== "rect") {
    if (!isRound) return;
    return { cx: at("cx"), cy: at("cy"), halfWidth: rx, halfHeight: ry, rx, ry };
  }
  const halfWidth = (size("width") ?? 0) / 2;
  const halfHeight = (size("height") ?? 0) / 2;
  if (halfWidth === 0 || halfHeight === 0) return;
  return {
    cx: at("x") + halfWidth,
    cy: at("y") + halfHeight,
    halfWidth,
    halfHeight,
    rx: isRound ? Math.min(rx, halfWidth) : 0,
    ry: isRound ? Math.min(ry, halfHeight) : 0,
  };
}

function commandsOf(element: SvgElement): Command[] {
  switch (element.name) {
    case "path":
      return readCommands(ownValueOf(element, "d") ?? "", (rest) => {
        throw new BrokenElement(`its path data cannot be read from ${quote(rest)} on`);
      });
    case "line": {
      const ends = ["x1", "y1", "x2", "y2"].map((name) => statedLength(element, name) ?? 0);
      return [["M", ends.slice(0, 2)], ["L", ends.slice(2)]];
    }
    case "polygon":
    case "polyline":
      return polylineCommands(element.attributes.points ?? "", element.name === "polygon");
    default: {
      const box = roundedBoxOf(element);
      return box ? boxCommands(box, element.name !== "rect") : [];
    }
  }
}

function polylineCommands(text: string, closed: boolean): Command[] {
  const points = numbersIn(text);
  if (points.length % 2 === 1 || /[^\s,]/.test(text.replace(NUMBER, ""))) {
    throw new BrokenElement(`its points ${quote(text)} are not pairs of numbers`);
  }
  const commands: Command[] = [];
  for (let i = 0; i < points.length; i += 2) commands.push([i ? "L" : "M", points.slice(i, i + 2)]);
  if (closed && commands.length > 0) commands.push(["Z", []]);
  return commands;
}

function boxCommands(box: RoundedBox, isEllipse: boolean): Command[] {
  const { cx, cy, halfWidth, halfHeight, rx, ry } = box;
  const [left, right] = [cx - halfWidth, cx + halfWidth];
  const [top, bottom] = [cy - halfHeight, cy + halfHeight];
  const arcTo = (x: number, y: number): Command => ["A", [rx, ry, 0, 0, 1, x, y]];
  if (isEllipse) return [["M", [right, cy]], arcTo(left, cy), arcTo(right, cy), ["Z", []]];
  return [
    ["M", [left + rx, top]],
    ["H", [right - rx]],
    arcTo(right, top + ry),
    ["V", [bottom - ry]],
    arcTo(right - rx, bottom),
    ["H", [left + rx]],
    arcTo(left, bottom - ry),
    ["V", [top + ry]],
    arcTo(left + rx, top),
    ["Z", []],
  ];
}

/** A move that leads to no line would still widen the drawing's bounds. */
function withoutLoneMoves(path: Path): Path {
  const isLone = (verbs: Path["verbs"], i: number): boolean =>
    verbs[i] === "M" && verbs[i + 1] !== "L" && verbs[i + 1] !== "C";
  if (!path.verbs.some((_, i) => isLone(path.verbs, i))) return path;
  const kept = new PathBuilder();
  for (const subpath of subpathsOf(path)) if (!isLone(subpath.verbs, 0)) kept.append(subpath);
  return kept;
}
