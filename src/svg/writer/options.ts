import { checkChoice, checkPositive, checkRange, checkWhole } from "../../base/check_option.ts";

const MAX_LENGTH_MM = 1_000_000;

/** How a drawing is written as SVG. */
export interface SvgOptions {
  /** Draws fill layers as lines. */
  outlines?: boolean;
  /** Whether the SVG's groups are the layers (the default) or the project's own groups. */
  groupBy?: "layer" | "group";
  /** Space around the drawing, in mm. The default is 0. */
  margin?: number;
  /** The width of every layer's lines, in mm. The default is each layer's own, 0.05 unless set. */
  strokeWidth?: number;
  /** The most decimals in a coordinate, from 0 to 6. The default is 3. */
  precision?: number;
}

export const DEFAULT_PRECISION = 3;

export function checkSvgOptions({ groupBy, margin, strokeWidth, precision }: SvgOptions): void {
  checkChoice("groupBy", groupBy, ["layer", "group"]);
  checkRange("margin", margin, 0, MAX_LENGTH_MM);
  checkPositive("strokeWidth", strokeWidth);
  checkRange("strokeWidth", strokeWidth, 0, MAX_LENGTH_MM);
  checkWhole("precision", precision, 0, 6);
}
