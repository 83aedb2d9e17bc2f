import { PX_PER_INCH, type Rect } from "../svg/document/lengths.ts";
import { checkLimit, LIMITS } from "../base/limits.ts";
import type { ConvertOptions } from "./options.ts";

/** A grid of pixels laid over a page. */
export interface Canvas {
  readonly width: number;
  readonly height: number;
  /** The part of the page that it covers, in the page's px. It has the grid's proportions. */
  readonly view: Rect;
  /** Pixels to the page's px. */
  readonly zoom: number;
  /** Pixels to the px of a stroke that does not scale. Without it, that is `zoom`. */
  readonly pixelRatio?: number;
}

/** Keeps a size that is whole but for floating-point noise from being rounded to the next pixel. */
const NOISE = 1e-6;

/** The canvas that shows `area`, centred, at the size that the options ask for. */
export function canvasFor(area: Rect, options: ConvertOptions): Canvas {
  const { width, height, scale = 1, dpi, fit } = options;
  const asSvg2pngWasm = !options.rounding && !dpi && fit !== "content";
  const rounding = options.rounding ?? (asSvg2pngWasm ? "floor" : "round");
  const given = (side: number | undefined): number =>
    side ? Math.max(1, Math.round(side)) : Infinity;
  const zoom = width || height
    ? Math.min(given(width) / area.width, given(height) / area.height)
    : scale * (dpi ?? PX_PER_INCH) / PX_PER_INCH;
  const derived = (side: number): number => {
    const exact = zoom *
      (asSvg2pngWasm && !width && !height && side >= 1 ? Math.round(side) : side);
    return Math.max(1, Math[rounding](exact + (rounding === "ceil" ? -NOISE : NOISE)));
  };
  const columns = width ? given(width) : derived(area.width),
    rows = height ? given(height) : derived(area.height);
  // Rounding the page before scaling it can lose whole pixels, which must not be cut off the drawing.
  const fitted = Math.min(zoom, (columns + 1) / area.width, (rows + 1) / area.height);
  // A size is that of the browser's window, and a scale is the density of its screen.
  const pixelRatio = width || height ? 1 : fitted;
  return { ...centredCanvas(area, columns, rows, fitted), pixelRatio };
}

export function centredCanvas(area: Rect, width: number, height: number, zoom: number): Canvas {
  checkLimit(Math.max(width, height), LIMITS.side, `pixels on a side, at ${width} x ${height}`);
  checkLimit(width * height, LIMITS.pixels, `pixels, at ${width} x ${height}`);
  const x = area.x + (area.width - width / zoom) / 2,
    y = area.y + (area.height - height / zoom) / 2;
  return { width, height, zoom, view: { x, y, width: width / zoom, height: height / zoom } };
}
