import { optionError } from "../base/check_option.ts";
import { checkNumbers } from "./check_values.ts";

/** A point, as an object or a pair. */
export type Point = { readonly x: number; readonly y: number } | readonly [x: number, y: number];

export function readPoint(name: string, point: Point): [x: number, y: number] {
  if (typeof point !== "object" || !point) throw optionError(name, point, "[x, y] or { x, y }");
  const [x, y] = "x" in point ? [point.x, point.y] : [point[0], point[1]];
  checkNumbers({ [`${name}.x`]: x, [`${name}.y`]: y });
  return [x, y];
}
