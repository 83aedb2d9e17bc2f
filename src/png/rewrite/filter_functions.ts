// CSS's filter functions as primitives. The rasteriser's own cut a shadow off at half the shape's
// size, and lose a level line altogether.
import { callOf } from "../../svg/document/css/calls.ts";
import { splitOutside } from "../../svg/document/css/split.ts";
import { type SvgElement, valueOf } from "../../svg/document/element.ts";
import { lengthIn, toDegrees, toPx } from "../../svg/document/lengths.ts";
import { dropShadow, saturation, towards } from "./filter_primitives.ts";
import { type Attributes, type Node, nodeOf } from "./node.ts";

export interface FilterFunction {
  readonly primitives: Node[];
  /** How far it spreads what it is given, in user units. */
  readonly spread: number;
}

const SRGB = { "color-interpolation-filters": "sRGB" };
/** A blur is too faint to see beyond this many deviations. */
const DEVIATIONS = 3;
const SEPIA = [[0.393, 0.769, 0.189], [0.349, 0.686, 0.168], [0.272, 0.534, 0.131]];

/** One function, or nothing if it cannot be read. */
export function readFilterFunction(text: string, element: SvgElement): FilterFunction | undefined {
  const { name, inner = "" } = callOf(text) ?? {};
  const px = (word: string): number => word.includes("%") ? NaN : lengthIn(word, element, "filter");
  if (name === "drop-shadow") {
    const words = splitOutside(inner, /\s/);
    const colors = words.filter((word) => Number.isNaN(px(word)));
    const [dx, dy, deviation = 0, extra] = words.filter((word) => !colors.includes(word)).map(px);
    if (dy === undefined || deviation < 0 || extra !== undefined || colors.length > 1) return;
    const [stated = "currentColor"] = colors;
    const color = stated === "currentColor" ? valueOf(element, "color") ?? "black" : stated;
    return {
      primitives: dropShadow({ dx, dy, "stdDeviation": deviation, "flood-color": color, ...SRGB }),
      spread: Math.max(Math.abs(dx!), Math.abs(dy)) + DEVIATIONS * deviation,
    };
  }
  if (name === "blur") {
    const stdDeviation = px(inner || "0");
    if (!(stdDeviation >= 0)) return;
    const blur = nodeOf("feGaussianBlur", { stdDeviation, ...SRGB });
    return { primitives: [blur], spread: DEVIATIONS * stdDeviation };
  }
  const primitive = name === "hue-rotate" ? hueRotation(inner) : recolouring(name, inner);
  return primitive && { primitives: [primitive], spread: 0 };
}

function hueRotation(angle: string): Node | undefined {
  const values = toDegrees(angle || "0");
  if (Number.isNaN(values) || Number(angle)) return;
  return nodeOf("feColorMatrix", { type: "hueRotate", values, ...SRGB });
}

function recolouring(name: string | undefined, text: string): Node | undefined {
  const amount = toPx(text || "1", 1);
  if (!(amount >= 0)) return;
  const share = Math.min(1, amount);
  switch (name) {
    case "brightness":
      return linear("RGB", amount, 0);
    case "contrast":
      return linear("RGB", amount, (1 - amount) / 2);
    case "invert":
      return linear("RGB", 1 - 2 * share, share);
    case "opacity":
      return linear("A", share, 0);
    case "saturate":
      return nodeOf("feColorMatrix", { ...saturation(amount), ...SRGB });
    case "grayscale":
      return nodeOf("feColorMatrix", { ...saturation(1 - share), ...SRGB });
    case "sepia":
      return nodeOf("feColorMatrix", { ...towards(SEPIA, share), ...SRGB });
  }
}

function linear(channels: string, slope: number, intercept: number): Node {
  const line: Attributes = { type: "linear", slope, intercept };
  const functions = [...channels].map((channel) => nodeOf(`feFunc${channel}`, line));
  return nodeOf("feComponentTransfer", SRGB, functions);
}
