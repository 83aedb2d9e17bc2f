/**
 * DXF to and from a `Drawing`, at true size.
 *
 * @module
 */

export { dxfToDrawing } from "../dxf/reader/dxf_to_drawing.ts";
export type { DxfReadOptions } from "../dxf/reader/options.ts";
export { drawingToDxf } from "../dxf/writer/drawing_to_dxf.ts";
export type { DxfOptions, DxfVersion } from "../dxf/writer/options.ts";
