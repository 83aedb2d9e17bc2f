import type { Drawing } from "../../geometry/drawing.ts";
import type { SvgOptions } from "./options.ts";
import type { TextBuffer } from "../../base/text_buffer.ts";

/** SVG shows nothing on a page with a side of zero, so a flat drawing gets one line's width. */
const FLAT_SIDE_MM = 0.05;
const EMPTY_SIDE_MM = 1;

/** The part of the plane that an SVG shows, in mm. */
export interface Page {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export function pageOf({ bounds, layers }: Drawing, { margin = 0, strokeWidth }: SvgOptions): Page {
  const flatSide = layers.length ? strokeWidth ?? FLAT_SIDE_MM : EMPTY_SIDE_MM;
  const span = (min: number, max: number): [number, number] => {
    const size = max - min + 2 * margin;
    return size < 0.0005 ? [min - flatSide / 2, flatSide] : [min - margin, size];
  };
  const [x, width] = span(bounds.minX, bounds.maxX), [y, height] = span(bounds.minY, bounds.maxY);
  return { x, y, width, height };
}

/** Writes the declaration and the root's start tag. One unit of the viewBox is a millimetre. */
export function openPage(out: TextBuffer, page: Page): void {
  const width = out.round(page.width) || 1, height = out.round(page.height) || 1;
  out.text(
    '<?xml version="1.0" encoding="UTF-8"?>\n<svg xmlns="http://www.w3.org/2000/svg"' +
      ' xmlns:xlink="http://www.w3.org/1999/xlink"' +
      ' xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"',
  );
  out.ascii(' width="').rounded(width).ascii('mm" height="').rounded(height)
    .ascii('mm" viewBox="').number(page.x).ascii(" ").number(page.y)
    .ascii(" ").rounded(width).ascii(" ").rounded(height).ascii('">\n');
}
