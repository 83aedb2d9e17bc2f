import { optionError } from "../../base/check_option.ts";
import { openPdf } from "../../pdf/page/open_pdf.ts";
import type { ReadOptions } from "../options.ts";
import { bytesOfContent, type Content, type Source } from "../source.ts";
import { drawSvg } from "./svg.ts";

export async function openPdfSource(content: Content, options: ReadOptions): Promise<Source> {
  const pdf = await openPdf(bytesOfContent(content), options);
  const pages = Array.from(
    { length: pdf.pageCount },
    (_, i) => ({ name: `Page ${i + 1}`, current: i === 0 }),
  );

  function svg({ page, onWarning }: ReadOptions): Promise<string> {
    if (typeof page === "string" && !/^\d+$/.test(page)) {
      throw optionError("page", page, `a number from 1 to ${pdf.pageCount}`);
    }
    if (page === undefined && pdf.pageCount > 1) {
      const message = `The PDF has ${pdf.pageCount} pages, and only the first is drawn`;
      onWarning?.({ code: "other-pages", message });
    }
    return pdf.toSvg(Number(page ?? 1), { onWarning });
  }

  return {
    pages,
    facts: () => ({ pages }),
    svg,
    // A PDF always states its size, and names no file.
    drawing: async (options) =>
      drawSvg(await svg(options), { ...options, units: undefined, baseFile: undefined }),
    close: () => pdf.close(),
  };
}
