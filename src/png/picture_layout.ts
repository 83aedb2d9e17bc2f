// How a drawing is laid out as a picture: unlike its SVG, with lines that can be seen and room for them.
import { MM_PER_INCH } from "../svg/document/lengths.ts";
import { type Drawing, fills, isOutline, type Layer } from "../geometry/drawing.ts";
import { isClosed } from "../geometry/subpaths.ts";
import { checkSvgOptions, type SvgOptions } from "../svg/writer/options.ts";
import { pageOf } from "../svg/writer/page.ts";
import { checkConvertOptions, type ConvertOptions } from "./options.ts";

const LONG_SIDE_PX = 1024;

/** How a drawing is shown, and at what size. */
export interface DrawingToPngOptions
  extends Omit<SvgOptions, "groupBy" | "precision">, ConvertOptions {}

/** A drawing, with the options that write it as SVG and then rasterise that. */
export interface PictureLayout {
  readonly drawing: Drawing;
  readonly svgOptions: SvgOptions;
  readonly pngOptions: ConvertOptions;
}

export function layOutPicture(drawing: Drawing, options: DrawingToPngOptions): PictureLayout {
  checkConvertOptions(options);
  checkSvgOptions(options);
  const page = pageOf(drawing, options),
    { scale = 1, dpi, rounding, backgroundColor, onWarning } = options;
  const lined = drawing.layers.filter((layer) => layer.visible && hasLines(layer, options));
  const lineMm = Math.max(0, ...lined.map((layer) => options.strokeWidth ?? layer.strokeWidthMm));
  const spareMm = 2 * (options.margin ?? 0);

  // A line on the drawing's edge sticks out by half its width: its own, or a pixel if that is more.
  const fit = (pixels: number, sideMm: number): number =>
    Math.min(
      pixels / (sideMm + Math.max(0, lineMm - spareMm)),
      Math.max(pixels - (lined.length ? 1 : 0), 0.5) / (sideMm - spareMm),
    );
  const longSide = options.width || options.height || dpi
    ? undefined
    : Math.round(LONG_SIDE_PX * scale) || 1;
  const isWide = page.width >= page.height;
  const width = options.width ?? (isWide ? longSide : undefined),
    height = options.height ?? (isWide ? undefined : longSide);
  const pxPerMm = width || height
    ? Math.min(
      width ? fit(Math.round(width) || 1, page.width) : Infinity,
      height ? fit(Math.round(height) || 1, page.height) : Infinity,
    )
    : scale * dpi! / MM_PER_INCH;
  const strokeOf = (layer: Layer): number =>
    Math.max(options.strokeWidth ?? layer.strokeWidthMm, 1 / pxPerMm);
  const margin = Math.max(spareMm, ...lined.map(strokeOf)) / 2;
  return {
    drawing: {
      ...drawing,
      layers: drawing.layers.map((layer) => ({ ...layer, strokeWidthMm: strokeOf(layer) })),
    },
    svgOptions: { outlines: options.outlines, margin, precision: 5 },
    pngOptions: {
      width,
      height,
      dpi: pxPerMm * MM_PER_INCH,
      rounding: rounding ?? (lined.length ? "ceil" : "round"),
      fit: options.fit,
      backgroundColor,
      onWarning,
    },
  };
}

function hasLines(layer: Layer, { outlines }: SvgOptions): boolean {
  if (outlines || !fills(layer) || layer.mode === "fill+line") {
    return layer.shapes.some((shape) => shape.kind === "text" || isOutline(shape));
  }
  return layer.shapes.some((shape) => shape.kind === "path" && !isClosed(shape));
}
