/**
 * A PDF's pages as SVG, and a `Drawing` as PDF.
 *
 * @module
 */

export { drawingToPdf } from "../pdf/writer/drawing_to_pdf.ts";
export type { PdfOptions } from "../pdf/writer/options.ts";
