import { Box } from "../../geometry/bounds.ts";
import { clusterBoxes } from "../../geometry/clusters.ts";
import { isOutline, type Layer, type Outline } from "../../geometry/drawing.ts";
import { toPath } from "../../geometry/primitives.ts";
import { CurveMemory, FLATNESS_MM } from "./curve_memory.ts";
import { isSmaller, TooIntricate, unite } from "./polygons.ts";
import { joinPaths, traceArea } from "./solid_areas.ts";

/** The layers at the first place where the fills of two of these overlap, if there is one. */
export function overlappingFills(layers: readonly Layer[]): Layer[] | undefined {
  if (layers.length < 2) return;
  const members = layers.flatMap((layer) =>
    layer.shapes.filter(isOutline).map((shape) => ({ layer, shape }))
  );
  for (const cluster of clusterBoxes(members, ({ shape }) => new Box().addShape(shape))) {
    const near = cluster.map((i) => members[i]!);
    const met = [...new Set(near.map(({ layer }) => layer))];
    const shapesOn = (wanted: Layer): Outline[] =>
      near.filter(({ layer }) => layer === wanted).map(({ shape }) => shape);
    if (met.length > 1 && overlap(met.map(shapesOn))) return met;
  }
}

/** What is too intricate to tell is taken to overlap. */
function overlap(fills: readonly Outline[][]): boolean {
  try {
    const regions = fills.map((shapes) => {
      const shape = joinPaths(shapes.map(toPath));
      return traceArea({ shape, rule: "evenodd" }, new CurveMemory()).region;
    });
    return isSmaller(unite(regions), regions.flat(), FLATNESS_MM);
  } catch (error) {
    if (!(error instanceof TooIntricate)) throw error;
    return true;
  }
}
