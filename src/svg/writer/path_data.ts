import type { Outline, Path } from "../../geometry/drawing.ts";
import { toPath } from "../../geometry/primitives.ts";
import type { TextBuffer } from "../../base/text_buffer.ts";

/** Writes an outline as path data, in absolute commands so that no rounding adds up. */
export function writePathData(out: TextBuffer, shape: Outline): void {
  if (shape.kind !== "rect" || shape.rx > 0) return writePath(out, toPath(shape));
  const { x, y, width, height } = shape;
  out.ascii("M").number(x).ascii(" ").number(y).ascii("H").number(x + width)
    .ascii("V").number(y + height).ascii("H").number(x).ascii("Z");
}

function writePath(out: TextBuffer, { verbs, points }: Path): void {
  let at = 0, lastX = 0, lastY = 0;
  for (const verb of verbs) {
    if (verb === "Z") {
      out.ascii(verb);
      continue;
    }
    if (verb === "C") {
      out.ascii(verb);
      for (const end = at + 4; at < end; at++) out.number(points[at]!).ascii(" ");
    }
    const x = out.round(points[at++]!), y = out.round(points[at++]!);
    if (verb === "L" && y === lastY) out.ascii("H").rounded(x);
    else if (verb === "L" && x === lastX) out.ascii("V").rounded(y);
    else out.ascii(verb === "C" ? "" : verb).rounded(x).ascii(" ").rounded(y);
    lastX = x;
    lastY = y;
  }
}
