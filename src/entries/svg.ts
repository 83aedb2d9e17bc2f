/**
 * Any SVG as a `Drawing`, at true size.
 *
 * @module
 */

export { type SvgReadOptions, svgToDrawing } from "../svg/reader/svg_to_drawing.ts";
export type { Unit } from "../geometry/units.ts";
