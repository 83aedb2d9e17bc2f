import type { Glyph } from "fontkit";
import type { Path } from "../geometry/drawing.ts";
import type { Matrix } from "../geometry/matrix.ts";
import { PathBuilder } from "../geometry/path_builder.ts";

/** A glyph's contours as closed subpaths, mapped from the font's units by `matrix`. */
export function outlineOf(glyph: Glyph, matrix: Matrix): Path {
  const path = new PathBuilder();
  const endContour = (): void => {
    const last = path.verbs.at(-1);
    if (last === "M") {
      // A lone point is an anchor for accents.
      path.verbs.pop();
      path.points.length -= 2;
    } else if (last && last !== "Z") path.close();
  };
  for (const { command, args } of glyph.path.commands) {
    const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = args;
    if (command === "lineTo") path.lineTo(a, b);
    else if (command === "bezierCurveTo") path.curveTo(a, b, c, d, e, f);
    else if (command === "quadraticCurveTo") path.quadraticTo(a, b, c, d);
    else {
      endContour();
      if (command === "moveTo") path.moveTo(a, b);
    }
  }
  endContour();
  return path.finish(matrix);
}
