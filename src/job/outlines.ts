// A layer's shapes as the lines that the laser follows.
import { Box } from "../geometry/bounds.ts";
import { type Bounds, isOutline, type Layer, type Path, type Shape } from "../geometry/drawing.ts";
import { joinEnds } from "../geometry/join_ends.ts";
import { toPath } from "../geometry/primitives.ts";
import { flatten } from "../geometry/segments.ts";
import { isClosed, subpathsOf } from "../geometry/subpaths.ts";

/** Ends this near are as good as joined: the beam is far wider. */
export const JOINED_MM = 0.01;
const FINEST_MM = 0.005;
const ROUGHNESS = 5e-5;

export function subpathsIn(shape: Shape): Path[] {
  if (!isOutline(shape)) return [];
  return subpathsOf(toPath(shape)).filter(({ verbs }) => verbs[1] === "L" || verbs[1] === "C");
}

/** A subpath as x, y pairs, near enough for a time or for what lies inside. */
export function polylineOf(subpath: Path): number[] {
  return flatten(subpath, toleranceFor(new Box().addPoints(subpath.points)));
}

/** A large outline is followed less closely, so that its curves take no more steps than a small one's. */
export function toleranceFor({ minX, minY, maxX, maxY }: Bounds): number {
  return Math.max(FINEST_MM, ROUGHNESS * (maxX - minX + maxY - minY));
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
  for (const subpath of joined({ ...layer, shapes: loose })) {
    (isClosed(subpath) ? outlines.closed : outlines.open).push(subpath);
  }
  return outlines;
}

function joined(layer: Layer): Path[] {
  const bounds = { minX: 0, minY: 0, maxX: 0, maxY: 0 };
  const { drawing } = joinEnds({ bounds, layers: [layer] }, JOINED_MM);
  return drawing.layers[0]!.shapes.flatMap(subpathsIn);
}
