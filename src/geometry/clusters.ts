import type { Bounds } from "./drawing.ts";
import { firstWhere } from "./search.ts";

/** Boxes this near count as touching, since antialiasing would show a seam between them. */
const REACH_MM = 0.001;

/** A cluster as the sweep sees it: the heights that it spans, and how far right it goes. */
interface Band {
  minY: number;
  maxY: number;
  maxX: number;
  member: number;
}

/**
 * Sorts things into clusters, so that any two whose boxes overlap or touch are in the same one. One
 * that only lies among a cluster's boxes may join it too. Returns their indices, in their order.
 */
export function clusterBoxes<T>(items: readonly T[], boxOf: (item: T) => Bounds): number[][] {
  // No box is kept, which spares the garbage collector where there are many.
  const edges = new Float64Array(4 * items.length);
  items.forEach((item, i) => {
    const { minX, minY, maxX, maxY } = boxOf(item);
    edges[4 * i] = minX;
    edges[4 * i + 1] = minY;
    edges[4 * i + 2] = maxX;
    edges[4 * i + 3] = maxY;
  });
  const parents = items.map((_, i) => i);
  function rootOf(i: number): number {
    while (parents[i] !== i) i = parents[i] = parents[parents[i]!]!;
    return i;
  }

  // A sweep from left to right. The bands stay apart and in order from top to bottom.
  const bands: Band[] = [];
  // A whole number, unlike a difference, needs no memory of its own.
  const fromLeft = parents.slice().sort((a, b) =>
    (edges[4 * a]! - edges[4 * b]! || edges[4 * a + 1]! - edges[4 * b + 1]! || a - b) < 0 ? -1 : 1
  );
  for (const member of fromLeft) {
    const minX = edges[4 * member]!;
    const minY = edges[4 * member + 1]!;
    const maxX = edges[4 * member + 2]!;
    const maxY = edges[4 * member + 3]!;
    const band = { minY, maxY, maxX, member };
    const first = firstWhere(bands, (other) => other.maxY >= minY - REACH_MM);
    let end = first;
    for (; end < bands.length && bands[end]!.minY <= maxY + REACH_MM; end++) {
      const met = bands[end]!;
      if (met.maxX < minX - REACH_MM) continue;
      parents[rootOf(member)] = rootOf(met.member);
      band.minY = Math.min(band.minY, met.minY);
      band.maxY = Math.max(band.maxY, met.maxY);
      band.maxX = Math.max(band.maxX, met.maxX);
    }
    if (end === first + 1) bands[first] = band;
    else bands.splice(first, end - first, band);
  }

  const clusters: number[][] = [];
  const byRoot = new Array<number[] | undefined>(items.length);
  for (let i = 0; i < items.length; i++) {
    const root = rootOf(i), cluster = byRoot[root];
    if (cluster) cluster.push(i);
    else clusters.push(byRoot[root] = [i]);
  }
  return clusters;
}
