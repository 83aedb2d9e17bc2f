import type { Rect } from "../../svg/document/lengths.ts";
import { matrixOf, type Step } from "../../svg/document/transform_list.ts";
import type { Matrix } from "../../geometry/matrix.ts";
import { mix } from "../value.ts";

const DEGREES = 180 / Math.PI;

/** Blends step by step while the two lists are alike, and what remains as matrices, as CSS does. */
export function blendTransforms(
  from: readonly Step[],
  to: readonly Step[],
  share: number,
  box: () => Rect,
): Step[] {
  const blended: Step[] = [];
  for (let i = 0; i < Math.max(from.length, to.length); i++) {
    const start = from[i] ?? neutral(to[i]!), end = to[i] ?? neutral(start);
    if (start.kind !== end.kind || start.kind === "matrix") {
      const stop = start.kind === end.kind ? i + 1 : undefined;
      blended.push(
        ...blendMatrices(
          matrixOf(from.slice(i, stop), box),
          matrixOf(to.slice(i, stop), box),
          share,
        ),
      );
      if (!stop) break;
    } else blended.push({ kind: start.kind, args: mix(start.args, end.args, share) });
  }
  return blended;
}

function neutral({ kind, args }: Step): Step {
  return {
    kind,
    args: kind === "matrix" ? [1, 0, 0, 1, 0, 0] : args.map(() => kind === "scale" ? 1 : 0),
  };
}

function blendMatrices(from: Matrix, to: Matrix, share: number): Step[] {
  const start = decompose(from), end = decompose(to);
  if (![...start, ...end].every(Number.isFinite)) {
    const { a, b, c, d, e, f } = share < 0.5 ? from : to;
    return [{ kind: "matrix", args: [a, b, c, d, e, f] }];
  }
  // The shorter way round.
  end[2]! -= 360 * Math.round((end[2]! - start[2]!) / 360.0001);
  const [x, y, angle, shear, scaleX, scaleY] = mix(start, end, share) as [
    number,
    number,
    number,
    number,
    number,
    number,
  ];
  return [
    { kind: "translate", args: [x, y, 0, 0] },
    { kind: "rotate", args: [angle, 0, 0] },
    { kind: "matrix", args: [scaleX, 0, shear * scaleY, scaleY, 0, 0] },
  ];
}

/** A shift, a turn in degrees, a shear and two scales. */
function decompose({ a, b, c, d, e, f }: Matrix): number[] {
  const determinant = a * d - b * c;
  const scaleX = Math.hypot(a, b) * (determinant < 0 && a < d ? -1 : 1),
    scaleY = determinant / scaleX;
  return [
    e,
    f,
    Math.atan2(b / scaleX, a / scaleX) * DEGREES,
    (a * c + b * d) / determinant,
    scaleX,
    scaleY,
  ];
}
