// Open paths that would be closed outlines, but for small gaps.
import type { Path } from "../../geometry/drawing.ts";
import { Junctions } from "../../geometry/join_trails.ts";
import { endOf, type Point, startOf } from "../point.ts";

/** Just under 0.5 mm: a gap of that width is LightBurn's usual tab. */
const MAX_GAP_MM = 0.499;

/** A subpath, and the direction in which a loop runs through it. */
export interface Link {
  readonly path: Path;
  readonly backwards: boolean;
  readonly entry: Point;
  readonly exit: Point;
}

/** Each loop's links, in order. A gap lies between each exit and the next entry. */
export function nearLoopsOf(open: readonly Path[]): Link[][] {
  const loops = new Junctions(open, MAX_GAP_MM).trails().filter(({ closed }) => closed);
  return loops.map(({ entries }) =>
    entries.map((end) => {
      const path = open[end >> 1]!;
      return end % 2 === 0
        ? { path, backwards: false, entry: startOf(path), exit: endOf(path) }
        : { path, backwards: true, entry: endOf(path), exit: startOf(path) };
    })
  );
}

/** A round distance for `join` that reaches across a gap. */
export function joinFor(gapMm: number): number {
  return Math.floor(gapMm * 100 + 1.001) / 100;
}
