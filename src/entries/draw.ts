/**
 * Drawing an SVG in code.
 *
 * @module
 */

export { SvgContext } from "../draw/svg_context.ts";
export type {
  Brush,
  GradientStop,
  HatchBrush,
  LinearGradientBrush,
  RadialGradientBrush,
} from "../draw/brush.ts";
export type { LayerOptions } from "../draw/layer.ts";
export type { ShapeRendering, SvgContextOptions } from "../draw/page.ts";
export type { DrawImageOptions, DrawSvgOptions, Placement } from "../draw/placement.ts";
export type { Point } from "../draw/point.ts";
export type { PaintStyle, ShapeStyle } from "../draw/style.ts";
export type { MeasuredLine, TextMeasurement } from "../draw/text/lay_out.ts";
export type {
  FontStyle,
  ParagraphStyle,
  TextLayout,
  TextRun,
  TextStyle,
} from "../draw/text/text_style.ts";
export type { Rect } from "../svg/document/lengths.ts";
