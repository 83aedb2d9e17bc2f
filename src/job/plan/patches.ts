// What a fill or picture run sweeps in one go.
import { Box } from "../../geometry/bounds.ts";
import { clusterBoxes } from "../../geometry/clusters.ts";
import { isOutline, type Layer, type Shape } from "../../geometry/drawing.ts";
import { fillRegionsOf } from "../../geometry/fill_regions.ts";
import { transformPoints } from "../../geometry/matrix.ts";
import type { LayerRun } from "../../geometry/runs.ts";
import { polylineOf, subpathsIn } from "../outlines.ts";

/** Each picture is a patch. A fill is one, unless its settings take shapes or groups apart. */
export function patchesOf({ shapes }: Layer, { mode, scan }: LayerRun): Shape[][] {
  const pictures = shapes.filter(({ kind }) => kind === "picture").map((picture) => [picture]);
  if (mode === "image") return pictures;
  const texts = shapes.filter(({ kind }) => kind === "text").map((text) => [text]);
  const regions = [...fillRegionsOf(shapes).regions, ...texts];
  if (scan?.separately === "groups") return [...byGroup(regions.flat()), ...pictures];
  if (scan?.separately || scan?.flood || scan?.followsOutline) return [...regions, ...pictures];
  return regions.length > 0 ? [regions.flat(), ...pictures] : pictures;
}

/** Groups that overlap are swept together, since one can be a hole in the other. */
function byGroup(shapes: readonly Shape[]): Shape[][] {
  const members = new Map<number | Shape, Shape[]>();
  for (const shape of shapes) {
    const key = shape.groups?.[0] ?? shape;
    if (members.has(key)) members.get(key)!.push(shape);
    else members.set(key, [shape]);
  }
  const groups = [...members.values()];
  return clusterBoxes(groups, boxAround).map((cluster) => cluster.flatMap((i) => groups[i]!));
}

export function boxAround(shapes: readonly Shape[]): Box {
  return shapes.reduce((box, shape) => box.addShape(shape), new Box());
}

/** The edges of a shape's ink, as closed polygons. A picture or unset text counts as its frame. */
export function polygonsOf(shape: Shape): number[][] {
  if (isOutline(shape)) return subpathsIn(shape).map(polylineOf);
  const { minX, minY, maxX, maxY } = shape.kind === "text"
    ? shape.box
    : { minX: 0, minY: 0, maxX: shape.width, maxY: shape.height };
  const corners = [minX, minY, maxX, minY, maxX, maxY, minX, maxY, minX, minY];
  return [transformPoints(corners, shape.matrix)];
}
