import type { Point64 } from "clipper2-ts";
import { Box } from "../geometry/bounds.ts";
import { clusterBoxes } from "../geometry/clusters.ts";
import type { Path } from "../geometry/drawing.ts";
import { norm } from "../geometry/matrix.ts";
import { PathBuilder } from "../geometry/path_builder.ts";
import { flatten } from "../geometry/segments.ts";
import { withoutSpikes } from "../geometry/spikes.ts";
import { subpathsOf } from "../geometry/subpaths.ts";

const TOLERANCE_EMS = 0.0001;
/** Clipper works in whole numbers. */
const UNITS_PER_EM = 1_000_000;

type Unite = (loops: Point64[][]) => Point64[][];

/** Joins the outlines that overlap. Both ways, the coordinates are in ems. */
export type Welder = (outlines: readonly Path[]) => Path[];

export async function loadWelder(): Promise<Welder> {
  const { FillRule, union } = await import("clipper2-ts");
  return (outlines) => weld(outlines, (loops) => union(loops, FillRule.NonZero));
}

/**
 * Joins glyphs that overlap, and the overlapping strokes within one. Left apart, a laser would cut
 * through the joints, and an even-odd fill would leave them empty. What is joined becomes polygons;
 * every other glyph keeps its curves.
 */
function weld(outlines: readonly Path[], unite: Unite): Path[] {
  const inked = outlines.filter((outline) => outline.verbs.length > 0);
  return clusterBoxes(inked, (outline) => new Box().addPath(outline)).flatMap((cluster) => {
    const glyphs = cluster.map((i) => inked[i]!);
    const loops = glyphs.flatMap(subpathsOf).map(toPolygon).map(withoutSpikes);
    const joined = unite(loops);
    if (Math.abs(perimeter(loops) - perimeter(joined)) < TOLERANCE_EMS * UNITS_PER_EM) {
      return glyphs;
    }
    const path = new PathBuilder();
    for (const loop of joined) {
      path.polygon(loop.flatMap(({ x, y }) => [x / UNITS_PER_EM, y / UNITS_PER_EM]));
    }
    return path.finish();
  });
}

function toPolygon(subpath: Path): Point64[] {
  const points = flatten(subpath, TOLERANCE_EMS).map((value) => Math.round(value * UNITS_PER_EM));
  return Array.from(
    { length: points.length / 2 },
    (_, i) => ({ x: points[2 * i]!, y: points[2 * i + 1]! }),
  );
}

function perimeter(loops: Point64[][]): number {
  let length = 0;
  for (const loop of loops) {
    loop.forEach(({ x, y }, i) => length += norm(x - loop.at(i - 1)!.x, y - loop.at(i - 1)!.y));
  }
  return length;
}
