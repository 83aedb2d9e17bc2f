import { openPdf, type OpenPdfOptions } from "./open_pdf.ts";

/** Which page of a PDF is converted, and how it is opened. */
export interface PdfToSvgOptions extends OpenPdfOptions {
  /** The page, from 1. Without it the first is taken, with a warning if there are more. */
  page?: number;
}

/**
 * Converts one page of a PDF or `.ai` file to a vector SVG at true size, with text as outlines.
 * For several pages, `openPdf` is quicker.
 *
 * @throws {ConversionError} If the file is no PDF, is cut off, needs another password, has no such
 * page, or passes a limit.
 * @example
 * ```ts
 * import { assertStringIncludes } from "@std/assert";
 * import { pdfToSvg } from "@lbrn2/lbrn2-to-svg/pdf";
 *
 * const svg = await pdfToSvg(await Deno.readFile("testdata/locked.pdf"), { password: "open", page: 1 });
 * assertStringIncludes(svg, 'width="101.6mm" height="50.8mm"');
 * ```
 */
export async function pdfToSvg(
  bytes: Uint8Array | ArrayBuffer,
  options: PdfToSvgOptions = {},
): Promise<string> {
  const pdf = await openPdf(bytes, options);
  try {
    return await pdf.toSvg(options.page);
  } finally {
    await pdf.close();
  }
}
