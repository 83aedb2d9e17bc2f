/**
 * A PDF's pages as SVG, and a `Drawing` as PDF.
 *
 * @module
 */

export { drawingToPdf } from "../pdf/writer/drawing_to_pdf.ts";
export type { PdfOptions } from "../pdf/writer/options.ts";
export { type OpenedPdf, openPdf, type OpenPdfOptions } from "../pdf/page/open_pdf.ts";
export { pdfToSvg, type PdfToSvgOptions } from "../pdf/page/pdf_to_svg.ts";
export type { PdfPageSize } from "../pdf/engine/reader.ts";
