import { binaryOf } from "../../base/binary_text.ts";
import { ConversionError, type ErrorCode } from "../../base/errors.ts";
import { checkLimit, LIMITS } from "../../base/limits.ts";

/** A PDF's marks are looked for this near its two ends, and failing that, this far from them. */
const NEAR_BYTES = 1024;
const FAR_BYTES = 1 << 20;
/** Plain, or behind the header of an EPS file with a preview. */
const POSTSCRIPT = /^(?:\s*%!|\xc5\xd0\xd3\xc6)/;
const ENDINGS = ["%%EOF", "startxref", "trailer"];

/** Refuses what is no whole PDF. Of a file that is cut off, pdf.js would draw what it can find. */
export function checkFile(bytes: Uint8Array): void {
  if (bytes.length === 0) throw unreadable("empty-file", "the file is empty");
  checkLimit(bytes.length, LIMITS.fileBytes, "bytes in a file");
  const head = binaryOf(bytes.subarray(0, NEAR_BYTES));
  const isPdf = head.includes("%PDF-") ||
    !POSTSCRIPT.test(head) && binaryOf(bytes.subarray(0, FAR_BYTES)).includes("%PDF-");
  if (!isPdf) throw unreadable("invalid-pdf", whatItIs(head));
  if (!isWhole(bytes.subarray(-NEAR_BYTES)) && !isWhole(bytes.subarray(-FAR_BYTES))) {
    throw unreadable(
      "truncated",
      `the file is cut off: it ends early, after ${bytes.length} bytes`,
    );
  }
}

export function unreadable(code: ErrorCode, why: string, cause?: unknown): ConversionError {
  return new ConversionError(code, `Cannot read the PDF: ${why}`, cause ? { cause } : {});
}

function whatItIs(head: string): string {
  if (POSTSCRIPT.test(head)) {
    return "the file is PostScript, as EPS and old .ai files are; save it as PDF or SVG";
  }
  if (head.startsWith("version https://git-lfs")) return "it is a Git LFS pointer, not the file";
  return 'the file does not start with "%PDF-"';
}

/** Other bytes may follow a PDF's end, but no object does. */
function isWhole(tail: Uint8Array): boolean {
  const text = binaryOf(tail);
  const end = Math.max(...ENDINGS.map((word) => text.lastIndexOf(word)));
  return end >= 0 && !/\d\s+obj\b/.test(text.slice(end));
}
