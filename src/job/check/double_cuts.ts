import { Box } from "../../geometry/bounds.ts";
import type { Layer, Path } from "../../geometry/drawing.ts";
import { lengthOf, segmentsOf } from "../../geometry/segments.ts";
import { findDoubles } from "../doubles/find_doubles.ts";
import { pointAt } from "../on_segment.ts";
import { subpathsIn } from "../outlines.ts";
import { rounded } from "../rounded.ts";
import { type Fault, type FindingPlace, millimetres } from "./finding.ts";

/** The stretches of a layer's lines that lie on others. */
export function doubledStretchesOf({ shapes }: Layer): Path[] {
  return findDoubles(shapes.flatMap(subpathsIn)).flatMap((doubled) => doubled?.stretches ?? []);
}

export function findDoubleCuts(layer: Layer): Fault | undefined {
  const stretches = doubledStretchesOf(layer).map((path) => ({ path, lengthMm: lengthOf(path) }));
  if (stretches.length === 0) return;
  const totalMm = stretches.reduce((sum, { lengthMm }) => sum + lengthMm, 0);
  const where = stretches.length > 1 ? `in ${stretches.length} places ` : "";
  return {
    code: "double-cut",
    layer,
    statement: `would cut ${millimetres(totalMm)} twice, ${where}where lines lie on each other`,
    lengthMm: rounded(totalMm),
    places: stretches.sort((a, b) => b.lengthMm - a.lengthMm).map(({ path }) => placeOf(path)),
  };
}

function placeOf(stretch: Path): FindingPlace {
  const segments = segmentsOf(stretch);
  const { x, y } = pointAt(segments[segments.length >> 1]!, 0.5);
  return { x, y, bounds: new Box().addPath(stretch) };
}
