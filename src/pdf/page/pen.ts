import { formatNumber } from "../../base/text_buffer.ts";
import { STROKE_WIDTH_MM } from "../../geometry/assemble.ts";
import { numbers, opacityAttribute } from "./markup.ts";
import { greatestScale, meanScale } from "./scales.ts";
import type { Scene } from "./scene.ts";
import type { State } from "./state.ts";

const CAPS = ["", ' stroke-linecap="round"', ' stroke-linecap="square"'];
const JOINS = ["", ' stroke-linejoin="round"', ' stroke-linejoin="bevel"'];
const SVG_MITER_LIMIT = 4;
/** What is thinner than our own lines, with room for rounding, is a hairline. */
const HAIRLINE_BELOW_MM = 0.99 * STROKE_WIDTH_MM;

export function isHairline({ lineWidth, matrix }: State): boolean {
  return lineWidth * greatestScale(matrix) < HAIRLINE_BELOW_MM;
}

/** The width of the state's line where it is widest. */
export function lineWidthMm(scene: Scene, state: State): number {
  return isHairline(state) ? scene.hairlineMm : state.lineWidth * greatestScale(state.matrix);
}

/** All of a line's attributes but its paint, for an element with `mmPerUnit` mm to its unit. */
export function penAttributes(scene: Scene, state: State, mmPerUnit = 1): string {
  const { dashes, dashOffset, lineCap, lineJoin, lineWidth, miterLimit } = state;
  const scale = (meanScale(state.matrix) || greatestScale(state.matrix)) / mmPerUnit;
  const width = isHairline(state) ? scene.hairlineMm / mmPerUnit : lineWidth * scale;
  let text = numbers({ "stroke-width": width }) + (CAPS[lineCap] ?? "") + (JOINS[lineJoin] ?? "");
  if (!JOINS[lineJoin] && miterLimit !== SVG_MITER_LIMIT) {
    text += numbers({ "stroke-miterlimit": Math.max(1, miterLimit) });
  }
  if (dashes.some((length) => length > 0) && dashes.every((length) => length >= 0)) {
    const lengths = dashes.map((length) => formatNumber(length * scale, 4));
    text += ` stroke-dasharray="${lengths.join(" ")}"`;
    if (dashOffset) text += numbers({ "stroke-dashoffset": dashOffset * scale });
  }
  return text + opacityAttribute("stroke-opacity", state.strokeAlpha);
}
