// Finds the points of a tree that may lie on a line or curve.
import { norm } from "../geometry/matrix.ts";
import type { BoxTest, PointTree } from "../geometry/point_tree.ts";
import { type Segment, sliceSegment } from "../geometry/segments.ts";

/** A curve whose band holds more points than this is searched again by halves. */
const FEW = 12;
const MAX_HALVINGS = 16;

/**
 * The ids of all points within `reachMm` of a segment, and of a few more. An id can come twice.
 * `narrow` may add to the test of each part of the segment.
 */
export function pointsAlong(
  tree: PointTree,
  segment: Segment,
  reachMm: number,
  narrow: (part: Segment, test: BoxTest) => BoxTest = (_, test) => test,
): number[] {
  function search(part: Segment, halvings: number): number[] {
    const band = bandAround(part);
    const isThin = band.maxAcross - band.minAcross <= reachMm || halvings === MAX_HALVINGS;
    const found = tree.search(narrow(part, testOf(band, reachMm)), isThin ? Infinity : FEW);
    if (isThin || found.length < FEW) return found;
    return search(sliceSegment(part, 0, 0.5), halvings + 1)
      .concat(search(sliceSegment(part, 0.5, 1), halvings + 1));
  }
  return search(segment, 0);
}

/** What an upright box and a strip along the chord have in common. */
interface Band {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
  /** A unit vector across the strip, along which the next two are measured. */
  readonly normalX: number;
  readonly normalY: number;
  minAcross: number;
  maxAcross: number;
}

function bandAround(segment: Segment): Band {
  const x = segment[0]!;
  const y = segment[1]!;
  const dx = segment[segment.length - 2]! - x;
  const dy = segment[segment.length - 1]! - y;
  const length = norm(dx, dy);
  const normalX = length > 0 ? -dy / length : 1;
  const normalY = length > 0 ? dx / length : 0;
  const minAcross = x * normalX + y * normalY;
  const maxAcross = minAcross;
  const band = { minX: x, minY: y, maxX: x, maxY: y, normalX, normalY, minAcross, maxAcross };
  for (let i = 2; i < segment.length; i += 2) {
    const across = segment[i]! * normalX + segment[i + 1]! * normalY;
    band.minX = Math.min(band.minX, segment[i]!);
    band.maxX = Math.max(band.maxX, segment[i]!);
    band.minY = Math.min(band.minY, segment[i + 1]!);
    band.maxY = Math.max(band.maxY, segment[i + 1]!);
    band.minAcross = Math.min(band.minAcross, across);
    band.maxAcross = Math.max(band.maxAcross, across);
  }
  return band;
}

function testOf(band: Band, reachMm: number): BoxTest {
  return (low, high, at) => {
    const left = low[at]! - reachMm;
    const right = high[at]! + reachMm;
    if (left > band.maxX || right < band.minX) return false;
    const top = low[at + 1]! - reachMm;
    const bottom = high[at + 1]! + reachMm;
    if (top > band.maxY || bottom < band.minY) return false;
    const { normalX, normalY } = band;
    const middle = (left + right) * normalX + (top + bottom) * normalY;
    const extent = (right - left) * Math.abs(normalX) + (bottom - top) * Math.abs(normalY);
    return middle - extent <= 2 * band.maxAcross && middle + extent >= 2 * band.minAcross;
  };
}
