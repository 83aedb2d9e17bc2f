import { ConversionError } from "../../base/errors.ts";
import { formatNumber } from "../../base/text_buffer.ts";
import type { Drawing } from "../../geometry/drawing.ts";
import type { Matrix } from "../../geometry/matrix.ts";
import { MM_PER_UNIT } from "../../geometry/units.ts";
import type { Page } from "../../svg/writer/page.ts";
import { PDF_LIMITS } from "../limits.ts";
import type { PdfOptions } from "./options.ts";

/** Acrobat opens no smaller page. */
const MIN_SIDE_MM = 3 * MM_PER_UNIT.pt;
/** One dot of a driver at 1,000 dpi, which drops a line that it rounds off the page. */
const MIN_EDGE_MM = 0.025;

/** The part of the plane that the page shows. No line lies on its very edge. */
export function pageAround({ bounds, layers }: Drawing, options: PdfOptions): Page {
  let edgeMm = options.margin ?? 0;
  for (const { strokeWidthMm, visible } of layers) {
    const halfLineMm = visible ? (options.strokeWidth ?? strokeWidthMm) / 2 : 0;
    edgeMm = Math.max(edgeMm, halfLineMm, MIN_EDGE_MM);
  }
  const width = Math.max(MIN_SIDE_MM, bounds.maxX - bounds.minX + 2 * edgeMm);
  const height = Math.max(MIN_SIDE_MM, bounds.maxY - bounds.minY + 2 * edgeMm);
  if (!(Math.max(width, height) <= PDF_LIMITS.pageSideMm)) {
    const size = `${formatNumber(width, 2)} x ${formatNumber(height, 2)} mm`;
    throw new ConversionError(
      "limit",
      `Cannot write a PDF page of ${size}: a side is at most ${PDF_LIMITS.pageSideMm} mm, ` +
        "and a drawing is never scaled; SVG and DXF have no such limit",
    );
  }
  const x = (bounds.minX + bounds.maxX - width) / 2;
  const y = (bounds.minY + bounds.maxY - height) / 2;
  return { x, y, width, height };
}

/** A length in mm as PDF's points. */
export function inPoints(lengthMm: number): string {
  return formatNumber(lengthMm / MM_PER_UNIT.pt, 5);
}

/** The operator that applies a matrix. */
export function concatMatrix({ a, b, c, d, e, f }: Matrix): string {
  return `${[a, b, c, d, e, f].map((value) => formatNumber(value, 8)).join(" ")} cm`;
}
