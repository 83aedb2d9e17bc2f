/**
 * DXF to and from a `Drawing`, at true size.
 *
 * @module
 */

export { drawingToDxf } from "../dxf/writer/drawing_to_dxf.ts";
export type { DxfOptions, DxfVersion } from "../dxf/writer/options.ts";
