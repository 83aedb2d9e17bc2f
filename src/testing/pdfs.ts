// Small PDFs for tests, spelled out, and a way to look at their pages.
import { assert } from "@std/assert";
import { bytesOf } from "../base/binary_text.ts";
import type { Warning } from "../base/warnings.ts";
import { loadFonts } from "../fonts/load_fonts.ts";
import { pdfToSvg } from "../pdf/page/pdf_to_svg.ts";
import { pdfFileOf, type PdfObject } from "../pdf/writer/file.ts";
import { svg2png } from "../png/svg2png.ts";
import { readPng } from "./pictures.ts";

export const WHITE = [255, 255, 255];
export const BLACK = [0, 0, 0];
export const RED = [255, 0, 0];
export const BLUE = [0, 0, 255];
const ZOOM = 2;
const COLOR_TOLERANCE = 10;

export interface PageParts {
  /** The entries of the page's resources. */
  readonly resources?: string;
  /** Further entries of the page. Without a `/MediaBox` it is 100 points square. */
  readonly page?: string;
  readonly catalog?: string;
  /** They are numbered from 5. */
  readonly objects?: readonly PdfObject[];
}

/** `content` has a byte to each character. */
export function stream(entries: string, content: string | Uint8Array): PdfObject {
  return { entries, bytes: typeof content === "string" ? bytesOf(content) : content };
}

export function form(content: string, entries = ""): PdfObject {
  return stream(`/Subtype/Form/BBox[0 0 100 100]${entries}`, content);
}

/** A PDF of one page. */
export function pdfOf(content: string, parts: PageParts = {}): Uint8Array {
  const { resources = "", page = "", catalog = "", objects = [] } = parts;
  return pdfFileOf([
    `<</Type/Catalog/Pages 2 0 R${catalog}>>`,
    "<</Type/Pages/Kids[3 0 R]/Count 1/MediaBox[0 0 100 100]>>",
    `<</Type/Page/Parent 2 0 R/Contents 4 0 R/Resources<<${resources}>>${page}>>`,
    stream("", content),
    ...objects,
  ]);
}

/** Forms of which each draws the next `times` over. */
export function nestedForms(depth: number, times: number, entries = ""): Uint8Array {
  const objects = Array.from({ length: depth }, (_, i) => {
    return form("/X Do ".repeat(times), `${entries}/Resources<</XObject<</X ${6 + i} 0 R>>>>`);
  });
  return pdfOf("/X Do", { resources: "/XObject<</X 5 0 R>>", objects: [...objects, form("")] });
}

export interface SeenPage {
  readonly svg: string;
  readonly warnings: Warning[];
  readonly codes: string[];
  /** Holds that each x, y in points from the bottom left has this colour, on white. */
  assertColors(...places: (readonly [x: number, y: number, rgb: readonly number[]])[]): void;
}

/** A PDF's first page, converted and drawn. Fonts stand in alike on every machine. */
export async function see(pdf: Uint8Array): Promise<SeenPage> {
  const warnings: Warning[] = [];
  const fonts = await loadFonts([], { systemFonts: false });
  const svg = await pdfToSvg(pdf, { fonts, onWarning: (warning) => warnings.push(warning) });
  const picture = readPng(await svg2png(svg, { dpi: 72 * ZOOM, backgroundColor: "white" }));
  return {
    svg,
    warnings,
    codes: warnings.map(({ code }) => code),
    assertColors(...places): void {
      for (const [x, y, rgb] of places) {
        const found = picture.at(x * ZOOM, picture.height - y * ZOOM).slice(0, 3);
        const isNear = rgb.every((value, i) => Math.abs(value - found[i]!) <= COLOR_TOLERANCE);
        assert(isNear, `at ${x}, ${y}: found ${found}, expected ${rgb}`);
      }
    },
  };
}
