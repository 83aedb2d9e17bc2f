// What the core entry offers of a job.
export { type DrawingReport, inspectDrawing, type LayerReport } from "./inspect_drawing.ts";
