// A path as separate lines and curves, for measuring and cutting it.
import type { Path } from "./drawing.ts";
import { norm } from "./matrix.ts";

/** The x, y pairs of a line (two) or of a cubic curve (four). */
export type Segment = readonly number[];

type Cubic = readonly [number, number, number, number, number, number, number, number];

const MAX_CHORDS = 256;

/** A path's segments, the closing lines included. */
export function segmentsOf({ verbs, points }: Path): Segment[] {
  const segments: Segment[] = [];
  let at = 0, start = 0;
  for (const verb of verbs) {
    if (verb === "M") {
      start = at;
      at += 2;
    } else if (verb !== "Z") {
      segments.push(points.slice(at - 2, at += verb === "C" ? 6 : 2));
    } else if (points[at - 2] !== points[start] || points[at - 1] !== points[start + 1]) {
      segments.push([points[at - 2]!, points[at - 1]!, points[start]!, points[start + 1]!]);
    }
  }
  return segments;
}

/** The value of one coordinate (0 for x, 1 for y), with a parameter for each step of de Casteljau's. */
function blossom(segment: Segment, axis: number, t1: number, t2: number, t3: number): number {
  const p0 = segment[axis]!, p1 = segment[axis + 2]!;
  const a = p0 + (p1 - p0) * t1;
  if (segment.length === 4) return a;
  const p2 = segment[axis + 4]!, p3 = segment[axis + 6]!;
  const b = p1 + (p2 - p1) * t1, c = p2 + (p3 - p2) * t1;
  const d = a + (b - a) * t2, e = b + (c - b) * t2;
  return d + (e - d) * t3;
}

/** The part of a segment between two parameters. */
export function sliceSegment(segment: Segment, from: number, to: number): Segment {
  const at = (t1: number, t2: number, t3: number): number[] => [
    blossom(segment, 0, t1, t2, t3),
    blossom(segment, 1, t1, t2, t3),
  ];
  const handles = segment.length === 4 ? [] : [...at(from, from, to), ...at(from, to, to)];
  return [...at(from, from, from), ...handles, ...at(to, to, to)];
}

/** The ends of chords that follow a segment in equal steps of its parameter, from its start on. */
export function chordsOf(segment: Segment, tolerance: number): readonly number[] {
  if (segment.length === 4) return segment;
  const steps = stepsFor(segment, tolerance);
  const points: number[] = [];
  for (let i = 0; i < steps; i++) {
    const t = i / steps;
    points.push(blossom(segment, 0, t, t, t), blossom(segment, 1, t, t, t));
  }
  points.push(segment[6]!, segment[7]!);
  return points;
}

function stepsFor(segment: Segment, tolerance: number): number {
  const bend = (at: number): number =>
    norm(
      segment[at]! - 2 * segment[at + 2]! + segment[at + 4]!,
      segment[at + 1]! - 2 * segment[at + 3]! + segment[at + 5]!,
    );
  const needed = Math.ceil(Math.sqrt(0.75 * Math.max(bend(0), bend(2)) / tolerance));
  return Math.min(needed, MAX_CHORDS) || 1;
}

/** One subpath as a polyline of x, y pairs. A closed one ends where it starts. */
export function flatten(subpath: Path, tolerance: number): number[] {
  const points = subpath.points.slice(0, 2);
  for (const segment of segmentsOf(subpath)) {
    const chords = chordsOf(segment, tolerance);
    for (let i = 2; i < chords.length; i++) points.push(chords[i]!);
  }
  return points;
}

/** The length of all of a path's subpaths. */
export function lengthOf(path: Path): number {
  let length = 0;
  for (const segment of segmentsOf(path)) {
    length += segment.length === 4
      ? norm(segment[2]! - segment[0]!, segment[3]! - segment[1]!)
      : curveLength(segment);
  }
  return length;
}

/** The length of a curve's chords, which are worked out from its polynomial and never listed. */
function curveLength(curve: Segment): number {
  const steps = stepsFor(curve, 0.0001);
  const [x0, y0, x1, y1, x2, y2, x3, y3] = curve as Cubic;
  const cubicX = x3 - x0 + 3 * (x1 - x2);
  const cubicY = y3 - y0 + 3 * (y1 - y2);
  const squareX = 3 * (x0 - 2 * x1 + x2);
  const squareY = 3 * (y0 - 2 * y1 + y2);
  const step = 1 / steps;
  let length = 0;
  for (let i = 0; i < steps; i++) {
    const cubicShare = (3 * i * (i + 1) + 1) * step * step;
    const squareShare = (2 * i + 1) * step;
    length += norm(
      cubicX * cubicShare + squareX * squareShare + 3 * (x1 - x0),
      cubicY * cubicShare + squareY * squareShare + 3 * (y1 - y0),
    );
  }
  return length * step;
}
