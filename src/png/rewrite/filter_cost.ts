import type { Matrix } from "../../geometry/matrix.ts";
import { numbersIn } from "../../svg/document/lengths.ts";
import type { Node } from "./node.ts";

/** A step is about the work of reading one pixel and comparing it. */
const PLAIN_STEPS = 10;
const BLUR_STEPS = 30;
const OCTAVE_STEPS = 40;

/** The work that a filter primitive takes for each pixel of a layer of that size. */
export function stepsPerPixel(
  { name, attributes }: Node,
  { a, b, c, d }: Matrix,
  width: number,
  height: number,
): number {
  const pair = (attribute: string, otherwise: number): [number, number] => {
    const [x = otherwise, y = x] = numbersIn(String(attributes[attribute])).map(Math.abs);
    return [x, y];
  };
  if (name === "feMorphology") {
    const [x, y] = pair("radius", 1);
    return PLAIN_STEPS +
      Math.min(width, 2 * x * Math.hypot(a, c)) * Math.min(height, 2 * y * Math.hypot(b, d));
  }
  if (name === "feConvolveMatrix") {
    const [columns, rows] = pair("order", 3);
    return PLAIN_STEPS + 2 * columns * rows;
  }
  if (name === "feTurbulence") return OCTAVE_STEPS * pair("numOctaves", 1)[0];
  return /Blur|Lighting/.test(name) ? BLUR_STEPS : PLAIN_STEPS;
}
