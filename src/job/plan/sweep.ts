// The time of a fill or picture, line by line.
import { transformPoints } from "../../geometry/matrix.ts";
import type { ScanSettings } from "../../geometry/runs.ts";
import { cosSin } from "../../geometry/turn.ts";
import { distance, type Point } from "../point.ts";
import type { Machine } from "./machine.ts";
import { moveSeconds, travelSeconds } from "./motion.ts";
import { bandsOf, scanLinesOf } from "./scan_lines.ts";
import type { Stop } from "./tour.ts";

export interface SweepSettings extends ScanSettings, Machine {
  readonly speed: number;
  readonly intervalMm: number;
}

/** One pass, from the middle of its first line to that of its last. */
export interface Swept extends Stop {
  readonly seconds: number;
}

/** Sweeps closed polygons as one. There is nothing to tell if they have no height. */
export function sweep(polygons: readonly number[][], settings: SweepSettings): Swept | undefined {
  const { angleDegrees = 0, crossHatch } = settings;
  const first = sweepAt(polygons, angleDegrees, settings);
  const second = crossHatch ? sweepAt(polygons, angleDegrees + 90, settings) : undefined;
  if (!first || !second) return first ?? second;
  const betweenSeconds = travelSeconds(distance(first.end, second.start), settings);
  const seconds = first.seconds + betweenSeconds + second.seconds;
  return { start: first.start, end: second.end, seconds };
}

function sweepAt(
  polygons: readonly number[][],
  angleDegrees: number,
  settings: SweepSettings,
): Swept | undefined {
  const [cos, sin] = cosSin(angleDegrees / 360);
  // It makes the lines level and y point up, and is its own inverse.
  const mirror = { a: cos, b: -sin, c: -sin, d: -cos, e: 0, f: 0 };
  const inDrawing = (x: number, y: number): Point => ({
    x: cos * x - sin * y,
    y: -sin * x - cos * y,
  });
  let swept: Swept | undefined;
  for (const band of bandsOf(polygons.map((polygon) => transformPoints([...polygon], mirror)))) {
    const { count, crossings } = scanLinesOf(band, settings.intervalMm);
    const lines = crossings.filter((xs) => xs.length > 0).map((xs) => lineOf(xs, settings));
    if (lines.length === 0) continue;
    const start = inDrawing(middleOf(lines[0]!), band.minY);
    const end = inDrawing(middleOf(lines.at(-1)!), band.maxY);
    let seconds = shiftSeconds(lines, settings);
    for (const line of lines) seconds += line.seconds * count / crossings.length;
    if (swept) seconds += swept.seconds + travelSeconds(distance(swept.end, start), settings);
    swept = { start: swept?.start ?? start, end, seconds };
  }
  return swept;
}

interface Line {
  readonly left: number;
  readonly right: number;
  readonly seconds: number;
}

function lineOf(crossings: number[], settings: SweepSettings): Line {
  let left = Infinity;
  let right = -Infinity;
  for (const x of crossings) {
    left = Math.min(left, x);
    right = Math.max(right, x);
  }
  let seconds = strokeSeconds(right - left, settings);
  if (settings.flood) {
    // A blank that takes longer than a turn is not crossed: its two sides are swept apart.
    const turnSeconds = strokeSeconds(0, settings);
    const xs = Float64Array.from(crossings).sort();
    for (let i = 2; i < xs.length; i += 2) {
      seconds -= Math.max(0, strokeSeconds(xs[i]! - xs[i - 1]!, settings) - 2 * turnSeconds);
    }
  }
  return { left, right, seconds };
}

/** The head crosses the ink at full speed, and turns beyond it. */
function strokeSeconds(inkMm: number, settings: SweepSettings): number {
  const { speed, acceleration, overscanPercent = 0, oneWay } = settings;
  const runOnMm = Math.max(speed * speed / (2 * acceleration), speed * overscanPercent / 100);
  const lengthMm = inkMm + 2 * runOnMm;
  const seconds = moveSeconds(lengthMm, speed, acceleration);
  return oneWay ? seconds + travelSeconds(lengthMm, settings) : seconds;
}

/** Where a line starts further out than the last one ended, the head has to go there. */
function shiftSeconds(lines: readonly Line[], { speed }: SweepSettings): number {
  let shiftMm = 0;
  for (let i = 1; i < lines.length; i++) {
    const { left, right } = lines[i - 1]!;
    shiftMm += (Math.abs(lines[i]!.left - left) + Math.abs(lines[i]!.right - right)) / 2;
  }
  return shiftMm / speed;
}

function middleOf({ left, right }: Line): number {
  return (left + right) / 2;
}
