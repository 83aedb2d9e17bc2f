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
 * Sorts boxes into clusters, so that any two that overlap or touch are in the same one. A box that
 * only lies among a cluster's boxes may join it too. Returns the boxes' indices, in their order.
 */
export function clusterBoxes(boxes: readonly Bounds[]): number[][] {
  const parents = boxes.map((_, i) => i);
  function rootOf(i: number): number {
    while (parents[i] !== i) i = parents[i] = parents[parents[i]!]!;
    return i;
  }

  // A sweep from left to right. The bands stay apart and in order from top to bottom.
  const bands: Band[] = [];
  const fromLeft = parents.slice()
    .sort((a, b) => boxes[a]!.minX - boxes[b]!.minX || boxes[a]!.minY - boxes[b]!.minY);
  for (const member of fromLeft) {
    const { minX, minY, maxX, maxY } = boxes[member]!;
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
  const byRoot = new Array<number[] | undefined>(boxes.length);
  for (let i = 0; i < boxes.length; i++) {
    const root = rootOf(i), cluster = byRoot[root];
    if (cluster) cluster.push(i);
    else clusters.push(byRoot[root] = [i]);
  }
  return clusters;
}
