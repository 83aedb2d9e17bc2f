import { Box } from "../../geometry/bounds.ts";
import type { Layer, Path } from "../../geometry/drawing.ts";
import { norm } from "../../geometry/matrix.ts";
import { PointTree } from "../../geometry/point_tree.ts";
import { segmentsOf } from "../../geometry/segments.ts";
import { footOn } from "../on_segment.ts";
import { JOINED_MM, type Outlines, polylineOf } from "../outlines.ts";
import { between, distance, type Point } from "../point.ts";
import { pointsAlong } from "../points_along.ts";
import { type Fault, millimetres } from "./finding.ts";
import { joinFor, type Link, nearLoopsOf } from "./near_loops.ts";
import { tailsCross } from "./tails_cross.ts";

/** A loop is a part only if it is this many times as wide as its widest gap. Hatching is not. */
const MIN_WIDTH_IN_GAPS = 2;
/** A cut that comes within this share of a gap's width of its middle closes it. */
const BRIDGE_SHARE = 0.25;
/** A gap that this many cuts have passed close by is taken to be open. */
const MAX_PASSERS = 32;

interface Gap extends Point {
  readonly widthMm: number;
  readonly ends: readonly Point[];
}

/** Outlines that miss closing by under 0.5 mm. */
export function findGaps(layer: Layer, { closed, open }: Outlines): Fault | undefined {
  const gaps = unbridged(distinct(nearLoopsOf(open).flatMap(gapsOf)), closed.concat(open));
  if (gaps.length === 0) return;
  const widestMm = gaps.reduce((widest, { widthMm }) => Math.max(widest, widthMm), 0);
  const what = gaps.length === 1
    ? `a gap of ${millimetres(widestMm)} in an outline, so the part`
    : `${gaps.length} gaps of up to ${millimetres(widestMm)} in its outlines, so their parts`;
  return {
    code: "gap",
    layer,
    statement: `has ${what} would stay in the sheet`,
    gapMm: joinFor(widestMm),
    places: gaps.map(({ x, y, ends }) => {
      const bounds = ends.reduce((box, end) => box.addPoint(end.x, end.y), new Box());
      return { x, y, bounds };
    }),
  };
}

function gapsOf(loop: readonly Link[]): Gap[] {
  const lines = loop.map(pointsOf);
  const gaps: Gap[] = [];
  loop.forEach(({ entry }, i) => {
    const { exit } = loop.at(i - 1)!;
    const widthMm = distance(exit, entry);
    if (widthMm <= JOINED_MM || tailsCross(lines.at(i - 1)!, lines[i]!)) return;
    gaps.push({ ...between(exit, entry), widthMm, ends: [exit, entry] });
  });
  const partWidthMm = meanWidthOf(lines.flat());
  return gaps.every(({ widthMm }) => partWidthMm >= MIN_WIDTH_IN_GAPS * widthMm) ? gaps : [];
}

function pointsOf({ path, backwards }: Link): Point[] {
  const values = polylineOf(path);
  const points: Point[] = [];
  for (let at = 0; at < values.length; at += 2) points.push({ x: values[at]!, y: values[at + 1]! });
  return backwards ? points.reverse() : points;
}

/** Twice the area over the perimeter: the width of a strip, or the radius of a circle. */
function meanWidthOf(polygon: readonly Point[]): number {
  let twiceArea = 0;
  let perimeter = 0;
  polygon.forEach(({ x, y }, i) => {
    const before = polygon.at(i - 1)!;
    twiceArea += (before.x - x) * (before.y + y);
    perimeter += norm(x - before.x, y - before.y);
  });
  return Math.abs(twiceArea) / perimeter;
}

/** Two copies of an outline have one gap. */
function distinct(gaps: readonly Gap[]): Gap[] {
  return [...new Map(gaps.map((gap) => [`${gap.x.toFixed(2)} ${gap.y.toFixed(2)}`, gap])).values()];
}

/** Leaves out the gaps that a cut runs through, such as a neighbour's side. */
function unbridged(gaps: readonly Gap[], cuts: readonly Path[]): readonly Gap[] {
  if (gaps.length === 0) return gaps;
  const tree = new PointTree(Float64Array.from(gaps.flatMap(({ x, y }) => [x, y])), 2);
  const reachMm = BRIDGE_SHARE * gaps.reduce((most, { widthMm }) => Math.max(most, widthMm), 0);
  const isBridged = new Uint8Array(gaps.length);
  const passers = new Uint8Array(gaps.length);
  for (const cut of cuts) {
    for (const segment of segmentsOf(cut)) {
      for (const i of pointsAlong(tree, segment, reachMm)) {
        const gap = gaps[i]!;
        if (footOn(segment, gap, reachMm).distanceMm <= BRIDGE_SHARE * gap.widthMm) {
          isBridged[i] = 1;
        }
        if (isBridged[i] || ++passers[i]! === MAX_PASSERS) tree.set(i, false);
      }
    }
  }
  return gaps.filter((_, i) => !isBridged[i]);
}
