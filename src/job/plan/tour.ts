import { PointTree } from "../../geometry/point_tree.ts";
import type { Point } from "../point.ts";

/** Work that can be begun at either end. */
export interface Stop {
  readonly start: Point;
  readonly end: Point;
}

export interface Visit {
  readonly index: number;
  readonly backwards: boolean;
}

/** Goes from `head` to the nearest stop each time. A stop waits for those whose parent it is. */
export function tour(stops: readonly Stop[], head: Point, parents?: Int32Array): Visit[] {
  const ends = new Float64Array(4 * stops.length);
  stops.forEach(({ start, end }, i) => ends.set([start.x, start.y, end.x, end.y], 4 * i));
  const tree = new PointTree(ends, 2);
  function offer(index: number, isReady: boolean): void {
    tree.set(2 * index, isReady);
    tree.set(2 * index + 1, isReady);
  }
  const awaited = new Int32Array(stops.length);
  for (const parent of parents ?? []) {
    if (parent >= 0 && awaited[parent]!++ === 0) offer(parent, false);
  }

  const visits: Visit[] = [];
  let at = head;
  while (visits.length < stops.length) {
    const entry = tree.nearest(at.x, at.y)!;
    const index = entry >> 1;
    const backwards = entry % 2 === 1;
    visits.push({ index, backwards });
    at = backwards ? stops[index]!.start : stops[index]!.end;
    offer(index, false);
    const parent = parents?.[index] ?? -1;
    if (parent >= 0 && --awaited[parent]! === 0) offer(parent, true);
  }
  return visits;
}
