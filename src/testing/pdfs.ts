// Small PDFs for tests, spelled out by hand.
import { bytesOf } from "../base/binary_text.ts";
import { pdfFileOf, type PdfObject } from "../pdf/writer/file.ts";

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
