import type { Matrix } from "../../geometry/matrix.ts";
import type { Rect } from "./lengths.ts";

const SHARES: Record<string, number> = { Min: 0, Mid: 0.5, Max: 1 };

/** The map that fits a `viewBox` into a viewport, by the rule that `preserveAspectRatio` gives. */
export function fitViewBox(box: Rect, viewport: Rect, preserveAspectRatio = ""): Matrix {
  let a = viewport.width / box.width;
  let d = viewport.height / box.height;
  if (!preserveAspectRatio.includes("none")) {
    a = d = preserveAspectRatio.includes("slice") ? Math.max(a, d) : Math.min(a, d);
  }
  const [, x = "Mid", y = "Mid"] = /x(Min|Mid|Max)Y(Min|Mid|Max)/.exec(preserveAspectRatio) ?? [];
  const e = viewport.x - a * box.x + (viewport.width - a * box.width) * SHARES[x]!;
  const f = viewport.y - d * box.y + (viewport.height - d * box.height) * SHARES[y]!;
  return { a, b: 0, c: 0, d, e, f };
}
