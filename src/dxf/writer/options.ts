import { checkChoice, checkRange } from "../../base/check_option.ts";
import type { WarningHandler } from "../../base/warnings.ts";

export const DEFAULT_TOLERANCE_MM = 0.01;

/** The versions of DXF that can be written. */
export type DxfVersion = "R12" | "2000";

/** How a drawing is written as DXF. */
export interface DxfOptions {
  /**
   * `"R12"`, the default, has only lines, arcs and circles, which old laser software reads.
   * `"2000"` keeps splines and ellipses, and has hatches for fills.
   */
  dxfVersion?: DxfVersion;
  /** How far R12's arcs may stray from a curve, in mm, from 0.001 to 10. The default is 0.01. */
  tolerance?: number;
  /** Writes fill layers as lines. */
  outlines?: boolean;
  /** Receives each warning. Without it, warnings are lost. */
  onWarning?: WarningHandler;
}

export function checkDxfOptions({ dxfVersion, tolerance }: DxfOptions): void {
  checkChoice("dxfVersion", dxfVersion, ["R12", "2000"]);
  checkRange("tolerance", tolerance, 0.001, 10);
}
