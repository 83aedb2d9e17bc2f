// A layer's shapes as the lines that the laser follows.
import { isOutline, type Layer, type Path, type Shape } from "../geometry/drawing.ts";
import { joinEnds } from "../geometry/join_ends.ts";
import { toPath } from "../geometry/primitives.ts";
import { isClosed, subpathsOf } from "../geometry/subpaths.ts";

/** Ends this near are as good as joined: the beam is far wider. */
export const JOINED_MM = 0.01;

export function subpathsIn(shape: Shape): Path[] {
  if (!isOutline(shape)) return [];
  return subpathsOf(toPath(shape)).filter(({ verbs }) => verbs[1] === "L" || verbs[1] === "C");
}

export function hasTabs(shape: Shape): boolean {
  return Boolean(shape.tabs?.length) || (shape.kind === "path" && shape.tabbed === true);
}

/** The subpaths of a layer, with the loose ones joined where their ends meet. */
export interface Outlines {
  readonly closed: Path[];
  readonly open: Path[];
  /** Those whose parts are meant to stay in the sheet. */
  readonly tabbed: Path[];
}

export function outlinesOf(layer: Layer): Outlines {
  const outlines: Outlines = { closed: [], open: [], tabbed: [] };
  const loose: Shape[] = [];
  for (const shape of layer.shapes) {
    for (const subpath of subpathsIn(shape)) {
      const { verbs, points } = subpath;
      if (hasTabs(shape)) outlines.tabbed.push(subpath);
      else if (isClosed(subpath)) outlines.closed.push(subpath);
      else loose.push({ kind: "path", verbs, points, groups: shape.groups });
    }
  }
  for (const subpath of joined(layer, loose, JOINED_MM)) {
    (isClosed(subpath) ? outlines.closed : outlines.open).push(subpath);
  }
  return outlines;
}

function joined(layer: Layer, shapes: Shape[], toleranceMm: number): Path[] {
  const bounds = { minX: 0, minY: 0, maxX: 0, maxY: 0 };
  const { drawing } = joinEnds({ bounds, layers: [{ ...layer, shapes }] }, toleranceMm);
  return drawing.layers[0]!.shapes.flatMap(subpathsIn);
}
