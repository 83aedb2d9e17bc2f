// An SVG paints one fill over another. A laser fills a layer even-odd, where two fills cancel.
import { splitBefore } from "../../base/split_before.ts";
import { Box } from "../../geometry/bounds.ts";
import { clusterBoxes } from "../../geometry/clusters.ts";
import type { Outline, Path, PathShape } from "../../geometry/drawing.ts";
import { PathBuilder } from "../../geometry/path_builder.ts";
import { toPath } from "../../geometry/primitives.ts";
import { subpathsOf } from "../../geometry/subpaths.ts";
import { CurveMemory } from "./curve_memory.ts";
import type { Area } from "./mark.ts";
import { isSmaller, type Region, regionOf, subtract, TooIntricate, unite } from "./polygons.ts";

/** An area that is painted over the earlier ones, or that rubs them out. */
export interface Coat extends Area {
  readonly erases?: boolean;
}

/** A coat as polygons, with the subpaths that they stand for. */
interface Traced extends Coat {
  readonly loops: Path[];
  readonly region: Region;
}

/** What some coats leave, and what they rub out of earlier ones. */
interface Painted {
  readonly ink: Region;
  readonly erased: Region;
}

/** Neighbours overlap by this much from rounding alone. */
const ROUNDING_MM = 0.00001;
/** More coats than this are united by halves, which spares the crossings deep inside a pile. */
const COATS_AT_ONCE = 16;

/**
 * Outlines whose even-odd fill is what the coats show, in the coats' order. A shape that needs no
 * change is returned itself, and changed ones keep their curves. Where that is past the limits,
 * `onTooIntricate` is called and the shapes are left as they are.
 */
export function solidAreas(coats: readonly Coat[], onTooIntricate: () => void): Outline[] {
  const results: Outline[][] = coats.map(() => []);
  for (const cluster of clustersOf(coats).map((near) => withoutIdleErasers(near, coats))) {
    if (cluster.length === 0) continue;
    const members = cluster.map((i) => coats[i]!);
    let shapes: Outline[][];
    try {
      shapes = paintCluster(members);
    } catch (error) {
      if (!(error instanceof TooIntricate)) throw error;
      onTooIntricate();
      shapes = members.map(({ shape, erases }) => erases ? [] : [shape]);
    }
    shapes.forEach((result, i) => results[cluster[i]!] = result);
  }
  return results.flat();
}

/** What a rule counts as inside an outline. Subpaths that lie apart are worked out apart. */
export function traceArea(area: Area, memory: CurveMemory): { loops: Path[]; region: Region } {
  const loops = subpathsOf(toPath(area.shape));
  const polygons = loops.map((loop) => memory.polygonOf(loop));
  const region = clusterBoxes(loops, (loop) => new Box().addPath(loop))
    .flatMap((cluster) => regionOf(cluster.map((i) => polygons[i]!), area.rule));
  return { loops, region };
}

/** Several subpaths as one shape. */
export function joinPaths(paths: Iterable<Path>): PathShape {
  const joined = new PathBuilder();
  for (const path of paths) joined.append(path);
  return joined.finish();
}

/** A cluster without the erasers that lie outside the box around all of its earlier ink. */
function withoutIdleErasers(cluster: number[], coats: readonly Coat[]): number[] {
  if (!cluster.some((i) => coats[i]!.erases)) return cluster;
  const inked = new Box();
  return cluster.filter((i) => {
    const { shape, erases } = coats[i]!;
    const box = new Box().addShape(shape);
    if (!erases) inked.addBounds(box);
    return !erases || box.minX < inked.maxX && box.maxX > inked.minX &&
        box.minY < inked.maxY && box.maxY > inked.minY;
  });
}

/** What takes each coat's place. */
function paintCluster(coats: readonly Coat[]): Outline[][] {
  if (coats.length === 1 && fillsEvenOdd(coats[0]!)) return [[coats[0]!.shape]];
  const memory = new CurveMemory();
  const traced = coats.map((coat): Traced => ({ ...coat, ...traceArea(coat, memory) }));
  const inks = traced.filter(({ erases }) => !erases);
  const { ink } = paint(splitBefore(traced, (coat, last) => !coat.erases !== !last.erases));
  if (isSmaller(ink, inks.flatMap(({ region }) => region), ROUNDING_MM)) {
    return restore(traced, ink, memory);
  }
  return traced.map((coat) => {
    if (coat.erases) return [];
    return fillsEvenOdd(coat) ? [coat.shape] : restore([coat], coat.region, memory)[0]!;
  });
}

function fillsEvenOdd({ shape, rule }: Area): boolean {
  return shape.kind !== "path" || rule === "evenodd";
}

/** Each run's coats are all ink, or all rub out. */
function paint(runs: readonly Traced[][]): Painted {
  if (runs.length === 1) {
    const coats = runs[0]!;
    const region = clustersOf(coats)
      .flatMap((cluster) => uniteByHalves(cluster.map((i) => coats[i]!.region)));
    return coats[0]!.erases ? { ink: [], erased: region } : { ink: region, erased: [] };
  }
  const half = runs.length >> 1;
  const below = paint(runs.slice(0, half));
  const above = paint(runs.slice(half));
  return {
    ink: unite([subtract(below.ink, above.erased), above.ink]),
    erased: unite([below.erased, above.erased]),
  };
}

function uniteByHalves(regions: readonly Region[]): Region {
  if (regions.length <= COATS_AT_ONCE) return unite(regions);
  const half = regions.length >> 1;
  return unite([uniteByHalves(regions.slice(0, half)), uniteByHalves(regions.slice(half))]);
}

function clustersOf(areas: readonly Area[]): number[][] {
  return clusterBoxes(areas, ({ shape }) => new Box().addShape(shape));
}

/** A coat whose every subpath is still an edge stays. The first other stands for all the rest. */
function restore(coats: readonly Traced[], region: Region, memory: CurveMemory): Outline[][] {
  const rest = new Set(region.map((polygon) => memory.loopOf(polygon)));
  const results = coats.map(({ shape, loops, erases }) => {
    if (erases || !loops.every((loop) => rest.has(loop))) return [];
    for (const loop of loops) rest.delete(loop);
    return [shape];
  });
  if (rest.size === 0) return results;
  const inks = coats.filter(({ erases }) => !erases);
  const changed = coats.filter(({ erases }, i) => !erases && results[i]!.length === 0);
  const sources = changed.length > 0 ? changed : inks;
  const groups = sources[0]!.shape.groups
    ?.filter((id, depth) => sources.every(({ shape }) => shape.groups?.[depth] === id));
  const merged = groups?.length ? { ...joinPaths(rest), groups } : joinPaths(rest);
  results[coats.indexOf(sources[0]!)]!.push(merged);
  return results;
}
