import type { Outline, Path } from "../../geometry/drawing.ts";
import { norm } from "../../geometry/matrix.ts";
import { PathBuilder } from "../../geometry/path_builder.ts";
import { isClosed, subpathsOf } from "../../geometry/subpaths.ts";

/** Points this near to one line enclose nothing. */
const FLAT_MM = 1e-6;

/**
 * An outline as a fill takes it: every subpath closed, and the flat ones left out unless
 * `keepsFlat`. It is the same object if that changes nothing.
 */
export function closedArea(shape: Outline, keepsFlat = false): Outline | undefined {
  if (shape.kind !== "path") return shape;
  const subpaths = subpathsOf(shape);
  const loops = keepsFlat ? subpaths : subpaths.filter((subpath) => !isFlat(subpath));
  if (loops.length === 0) return;
  if (loops.length === subpaths.length && isClosed(shape)) return shape;
  const closed = new PathBuilder();
  for (const loop of loops) {
    closed.append(loop);
    if (!isClosed(loop)) closed.close();
  }
  return closed.finish();
}

function isFlat({ points }: Path): boolean {
  let [dx, dy] = [0, 0];
  for (let i = 2; i < points.length; i += 2) {
    const x = points[i]! - points[0]!;
    const y = points[i + 1]! - points[1]!;
    if (Math.abs(dx * y - dy * x) > FLAT_MM * norm(dx, dy)) return false;
    if (norm(x, y) > norm(dx, dy)) [dx, dy] = [x, y];
  }
  return true;
}
