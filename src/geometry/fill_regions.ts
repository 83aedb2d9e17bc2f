import { Box } from "./bounds.ts";
import { clusterBoxes } from "./clusters.ts";
import { isOutline, type Outline, type Shape } from "./drawing.ts";
import { PathBuilder } from "./path_builder.ts";
import { isClosed, subpathsOf } from "./subpaths.ts";

/** A fill layer's shapes, sorted by how they are painted. */
export interface FillRegions {
  /** Closed outlines. Filling each list even-odd gives the same as filling all of them at once. */
  readonly regions: Outline[][];
  /** Open paths, which cannot be filled, and shapes that are no outlines. */
  readonly others: Shape[];
}

export function fillRegionsOf(shapes: readonly Shape[]): FillRegions {
  const closed: Outline[] = [], others: Shape[] = [];
  for (const shape of shapes) {
    if (!isOutline(shape)) others.push(shape);
    else if (shape.kind !== "path" || isClosed(shape)) closed.push(shape);
    else {
      const loops = new PathBuilder(), rest = new PathBuilder();
      for (const subpath of subpathsOf(shape)) (isClosed(subpath) ? loops : rest).append(subpath);
      if (loops.verbs.length) closed.push({ ...shape, ...loops.finish() });
      others.push({ ...shape, ...rest.finish() });
    }
  }
  const clusters = clusterBoxes(closed, (shape) => new Box().addShape(shape));
  return { regions: clusters.map((cluster) => cluster.map((i) => closed[i]!)), others };
}
