/**
 * PNG from any SVG and from projects, with no browser. It takes the place of `svg2png-wasm`.
 *
 * @module
 */

export { svg2png } from "../png/svg2png.ts";
export { createSvg2png, type Svg2png } from "../png/create_svg2png.ts";
export { drawingToPng } from "../png/drawing_to_png.ts";
export { lbrn2ToPng, type Lbrn2ToPngOptions } from "../convert/lbrn2_to_png.ts";
export { convertFile, type ConvertFileOptions } from "../convert/convert_file.ts";
export { measureSvg, type SvgMeasurement } from "../png/measure_svg.ts";
export { initialize, type InitInput } from "../png/engine.ts";
export type {
  ConverterOptions,
  ConvertOptions,
  DefaultFontFamily,
  SvgToPngOptions,
} from "../png/options.ts";
export type { DrawingToPngOptions } from "../png/picture_layout.ts";
export type { Rect } from "../svg/document/lengths.ts";
