import { optionError } from "../../base/check_option.ts";
import { ConversionError } from "../../base/errors.ts";
import type { WarningCode, WarningHandler } from "../../base/warnings.ts";
import { type Fonts, typesetterOf } from "../../fonts/fonts.ts";
import { fontsFrom } from "../../fonts/on_demand.ts";
import { type PdfPageSize, Reader } from "../engine/reader.ts";
import { drawPage } from "./draw_page.ts";
import { JpegFinder } from "./jpeg_finder.ts";

/** How a PDF is opened. */
export interface OpenPdfOptions {
  /** For a PDF that is locked. */
  password?: string;
  /**
   * The fonts that may stand in for those that are not embedded: what `loadFonts` gives, or its
   * sources. The default is the system's and Arimo. A web page has only those given here.
   */
  fonts?: Fonts | readonly (Uint8Array | string)[];
  /** Receives the warnings of each page that is given no handler of its own. */
  onWarning?: WarningHandler;
}

/** A PDF that is open. Its pages are numbered from 1. */
export interface OpenedPdf {
  /** How many pages it has. */
  readonly pageCount: number;
  /** The size of a page, without drawing it. */
  pageSize(page: number): Promise<PdfPageSize>;
  /** A page as SVG at true size. Without `page` it is the first, with a warning if there are more. */
  toSvg(page?: number, options?: { onWarning?: WarningHandler }): Promise<string>;
  /** Frees the memory that it holds, once the pages already asked for are done. */
  close(): Promise<void>;
}

/**
 * Opens a PDF or `.ai` file, to count and size its pages and convert any number of them.
 *
 * @throws {ConversionError} If the file is no PDF, is cut off, or needs another password.
 * @example
 * ```ts
 * import { assertAlmostEquals, assertEquals, assertStringIncludes } from "@std/assert";
 * import { openPdf } from "@lbrn2/lbrn2-to-svg/pdf";
 *
 * const pdf = await openPdf(await Deno.readFile("testdata/two_pages.pdf"));
 * assertEquals(pdf.pageCount, 2);
 * assertAlmostEquals((await pdf.pageSize(2)).widthMm, 50.8);
 * assertStringIncludes(await pdf.toSvg(2), 'width="50.8mm" height="76.2mm"');
 * await pdf.close();
 * ```
 */
export async function openPdf(
  bytes: Uint8Array | ArrayBuffer,
  options: OpenPdfOptions = {},
): Promise<OpenedPdf> {
  const { password } = options;
  if (!ArrayBuffer.isView(bytes) && !(bytes instanceof ArrayBuffer)) {
    throw optionError("the input", bytes, "a PDF's bytes");
  }
  if (password !== undefined && typeof password !== "string") {
    throw new ConversionError("invalid-option", "Cannot use the password: expected a string");
  }
  // A copy, as the caller may use its bytes again while pages are still being read.
  const file = new Uint8Array(ArrayBuffer.isView(bytes) ? bytes : bytes.slice(0));
  const reader = await Reader.open(file, password);
  const { pageCount } = reader;
  const jpegs = new JpegFinder(file);
  let fonts: Promise<Fonts | undefined> | undefined;
  let closing: Promise<void> | undefined;

  function checkPage(page: number): void {
    if (closing) throw new ConversionError("invalid-option", "Cannot read the PDF: it is closed");
    if (Number.isInteger(page) && page >= 1 && page <= pageCount) return;
    const range = pageCount === 1 ? "1, as the PDF has one page" : `a page from 1 to ${pageCount}`;
    throw optionError("page", page, range);
  }

  return {
    pageCount,
    async pageSize(page): Promise<PdfPageSize> {
      checkPage(page);
      return await reader.sizeOf(page);
    },
    async toSvg(chosen, { onWarning = options.onWarning } = {}): Promise<string> {
      const page = chosen ?? 1;
      checkPage(page);
      if (chosen === undefined && pageCount > 1) {
        const message = `The PDF has ${pageCount} pages, and only the first is drawn`;
        onWarning?.({ code: "other-pages", message });
      }
      const notes = new Map<string, WarningCode>();
      const svg = await reader.withPage(page, async (content) => {
        const lacksFonts = content.lacksFonts || content.lacksTables;
        const standIns = lacksFonts ? await (fonts ??= fontsFrom(options.fonts)) : undefined;
        const typesetter = standIns && typesetterOf(standIns);
        return await drawPage(content, jpegs, typesetter, (code, text) => notes.set(text, code));
      });
      for (const [text, code] of notes) onWarning?.({ code, message: `Page ${page}: ${text}` });
      return svg;
    },
    close: () => closing ??= reader.close(),
  };
}
