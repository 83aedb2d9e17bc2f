// pdf.js's paths and boxes as ours.
import type { Bounds, PathShape } from "../../geometry/drawing.ts";
import type { Matrix } from "../../geometry/matrix.ts";
import { PathBuilder } from "../../geometry/path_builder.ts";
import type { Corners } from "../engine/pdfjs.ts";

const [MOVE, LINE, CUBIC, QUADRATIC, CLOSE] = [0, 1, 2, 3, 4];
const NUMBERS_AFTER = [2, 2, 6, 4, 0];

/** `data` has each step's code followed by its coordinates. A move that leads nowhere is dropped. */
export function pathOf(data: ArrayLike<number>, matrix: Matrix): PathShape {
  const path = new PathBuilder();
  let startX: number | undefined;
  let startY = 0;
  let isBegun = false;
  for (let at = 0; at < data.length; at += 1 + (NUMBERS_AFTER[data[at]!] ?? 0)) {
    const step = data[at];
    const x = data[at + 1]!;
    const y = data[at + 2]!;
    if (step === CLOSE) {
      if (isBegun) path.close();
      isBegun = false;
      continue;
    }
    if (step === MOVE || startX === undefined) {
      startX = x;
      startY = y;
      isBegun = false;
    }
    // A point that is closed is a dot, where the caps are round.
    if (step === MOVE && data[at + 3] !== CLOSE) continue;
    if (!isBegun) path.moveTo(startX, startY);
    isBegun = true;
    if (step === LINE) path.lineTo(x, y);
    else if (step === QUADRATIC) path.quadraticTo(x, y, data[at + 3]!, data[at + 4]!);
    else if (step === CUBIC) {
      path.curveTo(x, y, data[at + 3]!, data[at + 4]!, data[at + 5]!, data[at + 6]!);
    }
  }
  return path.finish(matrix);
}

export function boundsOf(corners: Corners): Bounds {
  return { minX: corners[0]!, minY: corners[1]!, maxX: corners[2]!, maxY: corners[3]! };
}

export function rectanglePath({ minX, minY, maxX, maxY }: Bounds, matrix?: Matrix): PathShape {
  const path = new PathBuilder();
  path.polygon([minX, minY, maxX, minY, maxX, maxY, minX, maxY]);
  return path.finish(matrix);
}

export function widened({ minX, minY, maxX, maxY }: Bounds, x: number, y: number = x): Bounds {
  return { minX: minX - x, minY: minY - y, maxX: maxX + x, maxY: maxY + y };
}
