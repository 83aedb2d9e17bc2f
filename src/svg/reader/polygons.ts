// Unions and differences of areas, on polygons in whole numbers, as Clipper needs them.
import { Clipper64, ClipType, FillRule as Winding, type Point64 } from "clipper2-ts";
import { LIMITS } from "../../base/limits.ts";
import { norm } from "../../geometry/matrix.ts";
import { firstWhere } from "../../geometry/search.ts";
import { withoutSpikes } from "../../geometry/spikes.ts";
import type { FillRule } from "./mark.ts";

export type Polygon = Point64[];
/** Polygons that don't cross, with holes wound against what they are holes in. */
export type Region = Polygon[];

export const STEPS_PER_MM = 10_000;
/** Polygons with no more corners than this are within the limit, whatever their form. */
const FEW_CORNERS = 1000;

/** Thrown where working an area out would take too long. */
export class TooIntricate extends Error {}

/** What a rule counts as inside some polygons. */
export function regionOf(polygons: Polygon[], rule: FillRule): Region {
  return combine(ClipType.Union, polygons, [], rule);
}

export function unite(regions: readonly Region[]): Region {
  const inked = regions.filter((region) => region.length > 0);
  return inked.length > 1 ? regionOf(inked.flat(), "nonzero") : inked.flat();
}

export function subtract(region: Region, other: Region): Region {
  if (region.length === 0 || other.length === 0) return region;
  return combine(ClipType.Difference, region, other, "nonzero");
}

export function intersect(region: Region, other: Region): Region {
  return combine(ClipType.Intersection, region, other, "nonzero");
}

/** Whether a region covers less than its parts add up to, by more than a rim of `rimMm` would. */
export function isSmaller(region: Region, parts: Region, rimMm: number): boolean {
  const [before, after] = [measure(parts), measure(region)];
  return before.area - after.area > rimMm * STEPS_PER_MM * Math.min(before.rim, after.rim);
}

function measure(region: Region): { area: number; rim: number } {
  let area = 0;
  let rim = 0;
  for (const polygon of region) {
    const origin = polygon[0]!;
    let last = polygon.at(-1)!;
    for (const point of polygon) {
      area += (last.x + point.x - 2 * origin.x) * (point.y - last.y) / 2;
      rim += norm(point.x - last.x, point.y - last.y);
      last = point;
    }
  }
  return { area: Math.abs(area), rim };
}

function combine(type: ClipType, subject: Polygon[], other: Polygon[], rule: FillRule): Region {
  if (sweepSteps([...subject, ...other]) > LIMITS.sweepSteps) throw new TooIntricate();
  const clipper = new Clipper64();
  clipper.addSubject(subject.map(withoutSpikes));
  clipper.addClip(other.map(withoutSpikes));
  let crossings = 0;
  clipper.zCallback = () => {
    if (++crossings > LIMITS.crossings) throw new TooIntricate();
  };
  const region: Region = [];
  const winding = rule === "evenodd" ? Winding.EvenOdd : Winding.NonZero;
  if (!clipper.execute(type, winding, region)) throw new TooIntricate();
  return region;
}

/** Clipper stops at the height of each corner, and there visits every edge that passes by. */
function sweepSteps(polygons: readonly Polygon[]): number {
  if (polygons.reduce((sum, { length }) => sum + length, 0) <= FEW_CORNERS) return 0;
  const heights = [...new Set(polygons.flatMap((polygon) => polygon.map(({ y }) => y)))]
    .sort((a, b) => a - b);
  let steps = 0;
  for (const polygon of polygons) {
    const stops = polygon.map(({ y }) => firstWhere(heights, (height) => height >= y));
    stops.forEach((stop, i) => steps += Math.abs(stop - stops.at(i - 1)!));
  }
  return steps;
}
