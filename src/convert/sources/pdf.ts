import { optionError } from "../../base/check_option.ts";
import type { Bounds, Drawing } from "../../geometry/drawing.ts";
import type { PdfPageSize } from "../../pdf/engine/reader.ts";
import { openPdf } from "../../pdf/page/open_pdf.ts";
import type { ReadOptions } from "../options.ts";
import { bytesOfContent, type Content, type Source } from "../source.ts";
import { drawSvg } from "./svg.ts";

/** Programs round a page's size to whole points, so a shape on its edge can pass it by this much. */
const MAX_OVERHANG_MM = 0.4;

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
    return pdf.toSvg(page === undefined ? undefined : Number(page), { onWarning });
  }

  async function drawing(options: ReadOptions): Promise<Drawing> {
    // A PDF always states its size, and names no file.
    const drawn = await drawSvg(await svg(options), {
      ...options,
      units: undefined,
      baseFile: undefined,
    });
    if (overhangMm(drawn.bounds, await pdf.pageSize(Number(options.page ?? 1))) > MAX_OVERHANG_MM) {
      const message =
        "Shapes reach beyond the PDF's page, where no viewer shows them; they are kept";
      options.onWarning?.({ code: "off-page", message });
    }
    return drawn;
  }

  return { pages, facts: () => ({ pages }), svg, drawing, close: () => pdf.close() };
}

function overhangMm({ minX, minY, maxX, maxY }: Bounds, page: PdfPageSize): number {
  return Math.max(-minX, -minY, maxX - page.widthMm, maxY - page.heightMm);
}
