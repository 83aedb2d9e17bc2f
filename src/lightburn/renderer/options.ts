import type { WarningHandler } from "../../base/warnings.ts";
import type { Fonts } from "../../fonts/fonts.ts";

/** What of a project is drawn. */
export interface DrawingOptions {
  /** The page, by its number from 1 or its name. The default is the one that was open. */
  page?: number | string;
  /** Only these layers, by index or name. One that is hidden is then shown. */
  layers?: readonly (number | string)[];
  /** Only what the laser would run: no tool layers, none with output off, and hidden ones shown. */
  outputOnly?: boolean;
  /** Leaves tabs as gaps in the cut. */
  tabs?: boolean;
  /** Sets text that has no stored outline. The entry `./fonts` loads them. */
  fonts?: Fonts;
  /** Receives each warning. Without it, warnings are lost. */
  onWarning?: WarningHandler;
}
