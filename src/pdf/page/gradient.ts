import { formatNumber } from "../../base/text_buffer.ts";
import type { Matrix } from "../../geometry/matrix.ts";
import type { Gradient } from "../engine/pdfjs.ts";
import type { Definitions } from "./definitions.ts";
import { factor, matrixText } from "./markup.ts";

type Stops = Gradient[3];

/** Where a gradient is not extended, pdf.js ends it with a stop of this colour. */
const CLEAR = "transparent";
/** Renderers look colours up in a table, in which a narrower stop has no entry of its own. */
const NARROWEST_STOP = 0.002;

/** Gives the id of a linear or radial gradient. */
export function defineGradient(
  definitions: Definitions,
  [, type, , stops, from, to, fromRadius, toRadius]: Gradient,
  matrix: Matrix,
): string | undefined {
  if (stops.length === 0) return;
  const define = (name: string, values: Record<string, number>, ordered: Stops): string => {
    const places = Object.entries(values).map(([key, value]) => ` ${key}="${factor(value)}"`);
    const space = ` gradientUnits="userSpaceOnUse" gradientTransform="${matrixText(matrix)}"`;
    return definitions.add(name, places.join("") + space, stopElements(ordered));
  };
  if (type === "axial") {
    return define("linearGradient", { x1: from[0], y1: from[1], x2: to[0], y2: to[1] }, stops);
  }
  // In SVG, the last circle is the larger.
  const shrinks = fromRadius > toRadius;
  const [[fx, fy], [cx, cy]] = shrinks ? [to, from] : [from, to];
  const [fr, r] = shrinks ? [toRadius, fromRadius] : [fromRadius, toRadius];
  const outward = shrinks ? stops.map(([at, color]) => [1 - at, color] as const).reverse() : stops;
  if (fr === 0 && outward[0]![1] === CLEAR) {
    return define("radialGradient", { cx, cy, r, fx, fy }, outward.slice(1));
  }
  return define("radialGradient", { cx, cy, r, fx, fy, fr }, outward);
}

function stopElements(stops: Stops): string {
  const first = stops[0]![1] === CLEAR ? NARROWEST_STOP : 0;
  const last = stops.at(-1)![1] === CLEAR ? 1 - NARROWEST_STOP : 1;
  return stops.map(([at, color], i) => {
    const offset = formatNumber(Math.min(last, Math.max(first, at)), 4);
    if (color !== CLEAR) return `<stop offset="${offset}" stop-color="${color}"/>`;
    const [, neighbour] = stops[i === 0 ? 1 : i - 1]!;
    return `<stop offset="${offset}" stop-color="${neighbour}" stop-opacity="0"/>`;
  }).join("");
}
