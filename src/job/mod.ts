// What the core entry offers of a job.
export { checkDrawing, type CheckOptions, type CheckReport } from "./check/check_drawing.ts";
export type { Finding, FindingCode, FindingPlace } from "./check/finding.ts";
export type { Bed } from "./check/off_bed.ts";
export {
  type DrawingReport,
  inspectDrawing,
  type LayerReport,
  type RunReport,
} from "./inspect_drawing.ts";
export type { MachineOptions } from "./plan/machine.ts";
