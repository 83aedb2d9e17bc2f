// Which outline a thing lies in.
import type { Bounds, Path } from "../geometry/drawing.ts";
import { PointTree } from "../geometry/point_tree.ts";
import { segmentsOf } from "../geometry/segments.ts";
import { pointAt } from "./on_segment.ts";
import { polylineOf, toleranceFor } from "./outlines.ts";
import { between, centreOf, distance, type Point, startOf } from "./point.ts";
import { Polygon } from "./polygon.ts";

const SLACK_MM = 0.01;
/** A thing in the boxes of this many outlines, and in none of them, is given up as in none. */
const MAX_MISSES = 32;

/** A path with its box. */
export interface Boxed {
  readonly path: Path;
  readonly box: Bounds;
  /** When it is run. If stated, an outline holds only what comes later. */
  readonly turn?: number;
}

/**
 * For each thing, the index of the smallest outline around it, or -1. An open outline counts as if
 * it were closed. The two lists can be one: then nothing is inside itself, even by way of others.
 */
export function nest(things: readonly Boxed[], outlines: readonly Boxed[]): Int32Array {
  const parents = new Int32Array(things.length).fill(-1);
  const misses = new Uint8Array(things.length);
  const tree = treeOf(things);
  for (const outer of smallestFirst(outlines)) {
    const { path } = outlines[outer]!;
    const isLine = path.points.length <= 4;
    if (isLine || (things === outlines && parents[outer]! >= 0)) continue;
    let polygon: Polygon | undefined;
    for (const inner of within(tree, outlines[outer]!)) {
      if (things[inner] === outlines[outer]) continue;
      polygon ??= new Polygon(polylineOf(path));
      if (polygon.holds(sampleOf(things[inner]!))) parents[inner] = outer;
      if (parents[inner] === outer || ++misses[inner]! === MAX_MISSES) tree.set(inner, false);
    }
  }
  return parents;
}

function treeOf(things: readonly Boxed[]): PointTree {
  const edges = new Float64Array(5 * things.length);
  things.forEach(({ box, turn = 0 }, i) => {
    edges.set([box.minX, box.minY, box.maxX, box.maxY, turn], 5 * i);
  });
  return new PointTree(edges, 5);
}

function within(tree: PointTree, { box, turn = -1 }: Boxed): number[] {
  const { minX, minY, maxX, maxY } = box;
  return tree.search((low, high, at) =>
    high[at]! >= minX - SLACK_MM && high[at + 1]! >= minY - SLACK_MM &&
    low[at + 2]! <= maxX + SLACK_MM && low[at + 3]! <= maxY + SLACK_MM && high[at + 4]! > turn
  );
}

function smallestFirst(outlines: readonly Boxed[]): number[] {
  const sizes = outlines.map(({ box }) => sizeOf(box));
  return sizes.map((_, i) => i).sort((a, b) => sizes[a]! - sizes[b]!);
}

function sizeOf({ minX, minY, maxX, maxY }: Bounds): number {
  return maxX - minX + maxY - minY;
}

/** A point of the thing, moved inwards a little for when it runs along the outline. */
function sampleOf({ path, box }: Boxed): Point {
  const [first] = segmentsOf({ verbs: path.verbs.slice(0, 2), points: path.points });
  const point = first ? pointAt(first, 0.5) : startOf(path);
  const centre = centreOf(box);
  return between(point, centre, Math.min(1, 4 * toleranceFor(box) / distance(point, centre)));
}
