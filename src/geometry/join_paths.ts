import type { Path } from "./drawing.ts";
import type { PathBuilder } from "./path_builder.ts";

/** Adds a subpath without its first point, for which the pen's place stands in. */
export function continueWith(path: PathBuilder, { verbs, points }: Path, backwards: boolean): void {
  for (let i = 1; i < verbs.length; i++) path.verbs.push(verbs[backwards ? verbs.length - i : i]!);
  for (let i = 2; i < points.length; i += 2) {
    const at = backwards ? points.length - 2 - i : i;
    path.points.push(points[at]!, points[at + 1]!);
  }
}
