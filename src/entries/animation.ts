/**
 * Job previews, and animated PNG from any animated SVG, with no browser. In a web page, call
 * `initialize` of the entry `./png` before making an animated PNG.
 *
 * @module
 */

export {
  lbrn2ToAnimatedSvg,
  type Lbrn2ToAnimatedSvgOptions,
} from "../convert/lbrn2_to_animated_svg.ts";
export { lbrn2ToApng, type Lbrn2ToApngOptions } from "../convert/lbrn2_to_apng.ts";
export {
  drawingToAnimatedSvg,
  type DrawingToAnimatedSvgOptions,
} from "../animation/drawing_to_animated_svg.ts";
export { drawingToApng, type DrawingToApngOptions } from "../animation/drawing_to_apng.ts";
export { svgToApng, type SvgToApngOptions } from "../animation/svg_to_apng.ts";
export type { FrameOptions } from "../animation/options.ts";
