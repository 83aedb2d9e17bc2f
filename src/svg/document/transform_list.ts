// Transforms as SVG and CSS spell them, reduced to a few kinds of step.
import { IDENTITY, type Matrix, multiply } from "../../geometry/matrix.ts";
import { NUMBER, type Rect, toDegrees, toPx } from "./lengths.ts";

/**
 * `translate` has x and y in px, then x and y as shares of the box. `rotate` has degrees and a
 * centre. `skew` has degrees for x and for y. A flip is a turn out of the plane, seen from afar.
 */
export interface Step {
  readonly kind: "translate" | "scale" | "rotate" | "skew" | "matrix" | "flipX" | "flipY";
  readonly args: readonly number[];
}

const ARGUMENT = new RegExp(`calc\\([^()]*\\)|${NUMBER.source}[a-z%]*`, "gi");
const CALL = /(\w+)\s*\(((?:[^()]|\([^()]*\))*)\)/g;
const RADIANS = Math.PI / 180;

/** The steps of a transform, or nothing if it has one that cannot be read. */
export function readTransform(text: string): Step[] | undefined {
  const steps: Step[] = [];
  for (const [, name, inner] of text.matchAll(CALL)) {
    if (/(?<!calc)\(/.test(inner!)) return;
    const step = stepOf(name!.toLowerCase(), inner!.match(ARGUMENT) ?? []);
    if (!step || step.args.some(Number.isNaN)) return;
    steps.push(step);
  }
  return steps;
}

function stepOf(name: string, args: string[]): Step | undefined {
  const [first, second, third, fourth] = args;
  const share = (text = "0"): number => text.includes("%") ? toPx(text, 1) - toPx(text, 0) : 0;
  const translate = (x = "0", y = "0"): Step => ({
    kind: "translate",
    args: [toPx(x, 0), toPx(y, 0), share(x), share(y)],
  });
  const scale = (x = "1", y = x): Step => ({ kind: "scale", args: [toPx(x, 1), toPx(y, 1)] });
  const skew = (x = "0", y = "0"): Step => ({ kind: "skew", args: [toDegrees(x), toDegrees(y)] });
  switch (name) {
    case "translate":
    case "translate3d":
    case "translatex":
      return translate(first, second);
    case "translatey":
      return translate("0", first);
    case "translatez":
      return translate();
    case "scale":
    case "scale3d":
      return scale(first, second);
    case "scalex":
      return scale(first, "1");
    case "scaley":
      return scale("1", first);
    case "rotate":
    case "rotatez":
      return { kind: "rotate", args: [toDegrees(first), Number(second ?? 0), Number(third ?? 0)] };
    case "rotate3d":
      if (Number(first) || Number(second)) return;
      return { kind: "rotate", args: [toDegrees(fourth) * Math.sign(Number(third)), 0, 0] };
    case "rotatex":
    case "rotatey":
      return { kind: name === "rotatex" ? "flipY" : "flipX", args: [toDegrees(first)] };
    case "skew":
    case "skewx":
      return skew(first, second);
    case "skewy":
      return skew("0", first);
    case "matrix":
      return args.length === 6 ? { kind: "matrix", args: args.map(Number) } : undefined;
    case "matrix3d":
      if (args.length !== 16 || Number(args[3]) || Number(args[7])) return;
      return { kind: "matrix", args: [0, 1, 4, 5, 12, 13].map((at) => Number(args[at])) };
  }
}

export function formatTransform(steps: readonly Step[]): string {
  return steps.map(({ kind, args }) => {
    if (kind === "flipX" || kind === "flipY") {
      return `rotate${kind === "flipX" ? "Y" : "X"}(${args})`;
    }
    if (kind !== "translate") return `${kind}(${args})`;
    const [x, y, shareX = 0, shareY = 0] = args;
    return `translate(${x},${y})${
      shareX || shareY ? ` translate(${100 * shareX}%,${100 * shareY}%)` : ""
    }`;
  }).join(" ") || "none";
}

/** The steps as one matrix. `box` is asked for only if a step has a percentage. */
export function matrixOf(steps: readonly Step[], box: () => Rect): Matrix {
  return steps.reduce((matrix, step) => multiply(matrix, stepMatrix(step, box)), IDENTITY);
}

function stepMatrix({ kind, args }: Step, box: () => Rect): Matrix {
  const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = args;
  const cos = Math.cos(a * RADIANS), sin = Math.sin(a * RADIANS);
  switch (kind) {
    case "translate":
      return { ...IDENTITY, e: a + (c && c * box().width), f: b + (d && d * box().height) };
    case "scale":
      return { ...IDENTITY, a, d: b };
    case "rotate":
      return {
        a: cos,
        b: sin,
        c: -sin,
        d: cos,
        e: b - cos * b + sin * c,
        f: c - sin * b - cos * c,
      };
    case "skew":
      return { ...IDENTITY, b: Math.tan(b * RADIANS), c: Math.tan(a * RADIANS) };
    case "flipX":
      return { ...IDENTITY, a: cos };
    case "flipY":
      return { ...IDENTITY, d: cos };
    case "matrix":
      return { a, b, c, d, e, f };
  }
}
