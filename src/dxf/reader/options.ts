import type { WarningHandler } from "../../base/warnings.ts";
import type { FontsOption } from "../../fonts/on_demand.ts";
import type { Unit } from "../../geometry/units.ts";

export const DEFAULT_JOIN_MM = 0.01;

/** How a DXF is read. */
export interface DxfReadOptions {
  /** What one of the file's units stands for. It wins over the unit that the file states. */
  units?: Unit;
  /** Joins ends that are this near, in mm. The default is 0.01, and 0 joins nothing. */
  join?: number;
  /** What `loadFonts` gives, or its sources. The system's fonts are loaded if there is text. */
  fonts?: FontsOption;
  /** Takes hatches and solids as lines around them. */
  outlines?: boolean;
  /** Receives each warning. Without it, warnings are lost. */
  onWarning?: WarningHandler;
}
