import type { WarningHandler } from "../../base/warnings.ts";

/** How a drawing is written as PDF. */
export interface PdfOptions {
  /** Draws fill layers as lines. */
  outlines?: boolean;
  /** Space around the drawing, in mm. There is always enough to hold the outermost lines. */
  margin?: number;
  /**
   * The width of every layer's lines, in mm. The default is each layer's own, 0.05 unless set. A
   * laser's print driver cuts only lines that are thin enough, often 0.025 or less.
   */
  strokeWidth?: number;
  /** Receives each warning. */
  onWarning?: WarningHandler;
}
