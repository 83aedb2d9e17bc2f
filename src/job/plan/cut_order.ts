import { Box } from "../../geometry/bounds.ts";
import type { Path } from "../../geometry/drawing.ts";
import { isClosed } from "../../geometry/subpaths.ts";
import { nest } from "../nesting.ts";
import { endOf, type Point, startOf } from "../point.ts";
import { tour } from "./tour.ts";

/** The subpaths as they are cut: always the nearest next, but none before those inside it. */
export function inCutOrder(subpaths: readonly Path[], head: Point): Path[] {
  const outlines = subpaths.map((path) => ({ path, box: new Box().addPath(path) }));
  const stops = subpaths.map((path) => ({ start: startOf(path), end: endOf(path) }));
  return tour(stops, head, nest(outlines, outlines)).map(({ index, backwards }) => {
    const path = subpaths[index]!;
    return backwards && !isClosed(path) ? reversed(path) : path;
  });
}

function reversed({ verbs, points }: Path): Path {
  return {
    verbs: verbs.map((verb, i) => i === 0 ? verb : verbs[verbs.length - i]!),
    points: points.map((_, i) => points[points.length - 1 - (i ^ 1)]!),
  };
}
