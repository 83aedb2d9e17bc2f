// SVG path data: read as absolute commands, and turned into lines and cubics.
import type { Path } from "../../geometry/drawing.ts";
import { PathBuilder } from "../../geometry/path_builder.ts";
import { NUMBER } from "./lengths.ts";

/** An upper-case command with absolute coordinates. */
export type Command = [letter: string, args: number[]];

/** Each command's arguments: `x` and `y` are coordinates, `f` a flag, and `n` any other number. */
const ARGUMENTS: Record<string, string> = {
  M: "xy",
  L: "xy",
  H: "x",
  V: "y",
  C: "xyxyxy",
  S: "xyxy",
  Q: "xyxy",
  T: "xy",
  A: "nnnffxy",
  Z: "",
};
/** How far one cubic strays from a quarter of the unit circle. It falls with the angle's sixth power. */
const QUARTER_ARC_ERROR = 0.000273;
const LETTER = /[\s,]*([MLHVCSQTAZ])/iy;
const FLAG = /[\s,]*([01])/y;
const VALUE = new RegExp(`[\\s,]*(${NUMBER.source})`, "iy");

/**
 * Reads up to the first fault, as SVG does, and hands `onFault` the text from there on. Also takes
 * CSS's `path("…")`.
 */
export function readCommands(text: string, onFault?: (rest: string) => void): Command[] {
  const data = /^\s*path\(\s*["']([^"']*)/.exec(text)?.[1] ?? text;
  const commands: Command[] = [];
  let at = 0, letter = "", pen = { x: 0, y: 0 }, start = pen;
  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = at;
    const found = pattern.exec(data)?.[1];
    if (found) at = pattern.lastIndex;
    return found;
  }
  function stopAt(offset: number): Command[] {
    const rest = data.slice(offset).replace(/^[\s,]+/, "");
    if (rest && data.trim() !== "none") onFault?.(rest);
    return commands;
  }
  for (;;) {
    const offset = at;
    // A command repeats without its letter, and a move repeats as a line.
    letter = take(LETTER) ??
      (letter === "M" ? "L" : letter === "m" ? "l" : letter.replace(/z/i, ""));
    const upper = letter.toUpperCase(), next = { ...pen }, args: number[] = [];
    if (!upper || commands.length === 0 && upper !== "M") return stopAt(offset);
    for (const kind of ARGUMENTS[upper]!) {
      const value = Number(take(kind === "f" ? FLAG : VALUE));
      if (!Number.isFinite(value)) return stopAt(offset);
      const isCoordinate = kind === "x" || kind === "y";
      args.push(isCoordinate ? next[kind] = value + (letter === upper ? 0 : pen[kind]) : value);
    }
    commands.push([upper, args]);
    pen = upper === "Z" ? start : next;
    if (upper === "M") start = pen;
  }
}

/**
 * @param tolerance How far a curve may stray from the arc that it stands for, in user units.
 * @param onCommand Sees the path as it stands after each command.
 */
export function commandsToPath(
  commands: readonly Command[],
  tolerance = Infinity,
  onCommand?: (letter: string, path: Path) => void,
): Path {
  const path = new PathBuilder();
  let x = 0, y = 0, startX = 0, startY = 0, handleX = 0, handleY = 0, last = "Z";
  for (const [letter, args] of commands) {
    const endX = letter === "Z" ? startX : letter === "V" ? x : args.at(letter === "H" ? -1 : -2)!;
    const endY = letter === "Z" ? startY : letter === "H" ? y : args.at(-1)!;
    if (last === "Z" && letter !== "M") path.moveTo(x, y);
    const mirrors = letter === "S" ? "CS".includes(last) : "QT".includes(last);
    const [firstX, firstY] = "CQ".includes(letter)
      ? args as [number, number]
      : mirrors
      ? [2 * x - handleX, 2 * y - handleY]
      : [x, y];
    if (letter === "M") path.moveTo(startX = endX, startY = endY);
    else if (letter === "Z") path.close();
    else if (letter === "A") addArc(path, x, y, args, tolerance);
    else if (letter === "C" || letter === "S") {
      path.curveTo(firstX, firstY, handleX = args.at(-4)!, handleY = args.at(-3)!, endX, endY);
    } else if (letter === "Q" || letter === "T") {
      path.quadraticTo(handleX = firstX, handleY = firstY, endX, endY);
    } else path.lineTo(endX, endY);
    [x, y, last] = [endX, endY, letter];
    onCommand?.(letter, path);
  }
  return path;
}

/** Works in the space where the ellipse is the unit circle. */
function addArc(
  path: PathBuilder,
  fromX: number,
  fromY: number,
  args: number[],
  tolerance: number,
): void {
  const [radiusX = 0, radiusY = 0, degrees = 0, large, sweep, toX = 0, toY = 0] = args;
  const cos = Math.cos(degrees * Math.PI / 180), sin = Math.sin(degrees * Math.PI / 180);
  const halfX = (fromX - toX) / 2, halfY = (fromY - toY) / 2;
  let u = (cos * halfX + sin * halfY) / Math.abs(radiusX),
    v = (cos * halfY - sin * halfX) / Math.abs(radiusY);
  const reach = Math.hypot(u, v), grow = Math.max(1, reach);
  if (!(reach > 0 && reach < Infinity)) return path.lineTo(toX, toY);
  const rx = Math.abs(radiusX) * grow, ry = Math.abs(radiusY) * grow;
  u /= grow;
  v /= grow;
  const offset = (large === sweep ? -1 : 1) * Math.sqrt(Math.max(0, 1 / (u * u + v * v) - 1));
  const centreU = offset * v, centreV = -offset * u;
  const first = Math.atan2(v - centreV, u - centreU);
  let span = Math.atan2(-v - centreV, -u - centreU) - first;
  if (sweep ? span < 0 : span > 0) span += (sweep ? 2 : -2) * Math.PI;
  const needed = (QUARTER_ARC_ERROR * Math.max(rx, ry) / tolerance) ** (1 / 6);
  const steps = Math.ceil(Math.abs(span) / (Math.PI / 2) * Math.min(64, Math.max(2, needed)));
  const handle = 4 / 3 * Math.tan(span / steps / 4);
  const pointAt = (step: number, along: number): [number, number] => {
    const angle = first + span * step / steps;
    const p = rx * (centreU + Math.cos(angle) - along * Math.sin(angle));
    const q = ry * (centreV + Math.sin(angle) + along * Math.cos(angle));
    return [cos * p - sin * q + fromX - halfX, sin * p + cos * q + fromY - halfY];
  };
  for (let i = 1; i <= steps; i++) {
    const [x, y] = i === steps ? [toX, toY] : pointAt(i, 0);
    path.curveTo(...pointAt(i - 1, handle), ...pointAt(i, -handle), x, y);
  }
}
