import { Box } from "./bounds.ts";
import { clusterBoxes } from "./clusters.ts";
import type { Outline } from "./drawing.ts";
import { toPath } from "./primitives.ts";
import { firstWhere } from "./search.ts";
import { flatten } from "./segments.ts";
import { subpathsOf } from "./subpaths.ts";

const TOLERANCE_MM = 0.0005;
/** With fewer corners than this, a region is measured between every two of them. */
const MAX_SLABS = 4096;
const MIN_SLABS = 256;
/** Where thousands of edges lie side by side, slabs are thickened until the crossings are this few. */
const BASE_CROSSINGS = 2_000_000;
const CROSSINGS_PER_EDGE = 1;

/** The area that an even-odd fill of closed outlines covers, in mm². */
export function evenOddArea(outlines: readonly Outline[]): number {
  const loops = outlines.flatMap((outline) => subpathsOf(toPath(outline)))
    .map((subpath) => flatten(subpath, TOLERANCE_MM));
  let area = 0;
  for (const cluster of clusterBoxes(loops, (loop) => new Box().addPoints(loop))) {
    const own = cluster.map((i) => loops[i]!);
    area += (own.length === 1 ? convexArea(own[0]!) : undefined) ?? slabArea(own);
  }
  return area;
}

/** The area of a loop that always turns one way and goes round once, and so cannot cross itself. */
function convexArea(loop: readonly number[]): number | undefined {
  let twiceArea = 0;
  let turn = 0;
  let climb = 0;
  let reversals = 0;
  let lastX = loop.at(-2)! - loop.at(-4)!;
  let lastY = loop.at(-1)! - loop.at(-3)!;
  for (let i = 2; i < loop.length; i += 2) {
    const dx = loop[i]! - loop[i - 2]!;
    const dy = loop[i + 1]! - loop[i - 1]!;
    const side = lastX * dy - lastY * dx;
    const goesOn = side === 0 ? lastX * dx + lastY * dy > 0 : side * turn >= 0;
    if (dy * climb < 0) reversals++;
    if (!goesOn || reversals > 2) return;
    twiceArea += dy * (loop[i]! + loop[i - 2]! - 2 * loop[0]!);
    turn = side || turn;
    climb = dy || climb;
    lastX = dx;
    lastY = dy;
  }
  return Math.abs(twiceArea) / 2;
}

/**
 * Cuts the loops into level slabs and adds up the filled width at the middle of each. That is exact
 * for a slab that holds no corner and no crossing, and close for a thin one.
 */
function slabArea(loops: readonly number[][]): number {
  const levels = thinned(levelsOf(loops), loops);
  const middles = levels.slice(1).map((y, i) => (y + levels[i]!) / 2);
  const crossings = middles.map((): number[] => []);
  for (const loop of loops) {
    for (let i = 2; i < loop.length; i += 2) {
      const x0 = loop[i - 2]!, y0 = loop[i - 1]!, x1 = loop[i]!, y1 = loop[i + 1]!;
      const top = Math.min(y0, y1), bottom = Math.max(y0, y1);
      for (let slab = firstWhere(middles, (y) => y >= top); middles[slab]! < bottom; slab++) {
        crossings[slab]!.push(x0 + (x1 - x0) * (middles[slab]! - y0) / (y1 - y0));
      }
    }
  }
  let area = 0;
  crossings.forEach((xs, slab) => {
    const width = Float64Array.from(xs).sort().reduce((sum, x, i) => i % 2 ? sum + x : sum - x, 0);
    area += width * (levels[slab + 1]! - levels[slab]!);
  });
  return area;
}

function levelsOf(loops: readonly number[][]): number[] {
  const corners = new Set<number>();
  let sloped = false;
  for (const loop of loops) {
    for (let i = 3; i < loop.length; i += 2) {
      corners.add(loop[i]!);
      sloped ||= loop[i] !== loop[i - 2] && loop[i - 1] !== loop[i - 3];
    }
  }
  const sorted = Float64Array.from(corners).sort();
  const stride = Math.ceil(sorted.length / MAX_SLABS);
  const levels = [...sorted.filter((_, i) => i % stride === 0 || i === sorted.length - 1)];
  if (sloped) {
    // Sloped edges can cross between two corners.
    const top = sorted[0]!, height = sorted.at(-1)! - top;
    for (let i = 1; i < MIN_SLABS; i++) levels.push(top + height * i / MIN_SLABS);
  }
  return levels.sort((a, b) => a - b);
}

function thinned(levels: number[], loops: readonly number[][]): number[] {
  const edges = loops.reduce((sum, loop) => sum + loop.length / 2, 0);
  const affordable = BASE_CROSSINGS + CROSSINGS_PER_EDGE * edges;
  if (edges * levels.length <= affordable) return levels;
  let crossings = 0;
  for (const loop of loops) {
    let before = firstWhere(levels, (y) => y >= loop[1]!);
    for (let i = 3; i < loop.length; i += 2) {
      const level = firstWhere(levels, (y) => y >= loop[i]!);
      crossings += Math.abs(level - before);
      before = level;
    }
  }
  const stride = Math.ceil(crossings / affordable) || 1;
  return levels.filter((_, i) => i % stride === 0 || i === levels.length - 1);
}
