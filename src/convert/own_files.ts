// Tells a file that this program wrote, and that no editor has saved since, from anybody else's.
import { binaryOf } from "../base/binary_text.ts";
import { gunzip, isGzip } from "../base/compression.ts";
import { LIMITS } from "../base/limits.ts";
import { headOf } from "./signatures.ts";

export const PROGRAM = "lbrn2-to-svg";
/** Where a gzip file's name or comment starts. */
export const GZIP_HEADER_BYTES = 10;

/** A drawing's SVG has no mark, but every release has started it in just this way. */
const DRAWING_SVG = new RegExp(
  '^<\\?xml version="1.0" encoding="UTF-8"\\?>\\r?\\n<svg xmlns="[^"]+" xmlns:xlink="[^"]+"' +
    ' xmlns:inkscape="[^"]+" width="[\\d.]+mm" height="[\\d.]+mm" viewBox="[^"]+">\\r?\\n',
);
const PAGE_SVG = new RegExp(`^<\\?xml[^>]*>\\r?\\n<!-- Made by ${PROGRAM} -->\\r?\\n<svg xmlns=`);

export function isOurSvg(bytes: Uint8Array): boolean {
  const head = headOf(bytes), root = DRAWING_SVG.exec(head)?.[0];
  if (!root) return PAGE_SVG.test(head);
  const rest = head.slice(root.length);
  // By group, the first element can be far longer than the head.
  return /^(?:<\/svg>|<g id="(?:job|group-\d+)")/.test(rest) ||
    /^<\w+ [^<>]* data-layer="\d+" data-mode="/.test(rest) ||
    rest.startsWith('<path d="') && /^[^>]* data-layer="\d+" data-mode="/.test(
        new TextDecoder().decode(bytes.subarray(root.length)),
      );
}

export async function isOurSvgz(bytes: Uint8Array): Promise<boolean> {
  if (!isGzip(bytes)) return false;
  if (binaryOf(bytes.subarray(GZIP_HEADER_BYTES, 64)).startsWith(`${PROGRAM}\0`)) return true;
  return await gunzip(bytes, LIMITS.svgBytes).then(isOurSvg, () => false);
}

export function isOurDxf(bytes: Uint8Array): boolean {
  return new RegExp(`^999\\r?\\n${PROGRAM}\\r?\\n`).test(headOf(bytes));
}

/** An editor may keep a PDF's start, and add its changes at the end with a `startxref` of their own. */
export function isOurPdf(bytes: Uint8Array): boolean {
  if (headOf(bytes).split("\n", 3)[2] !== `%${PROGRAM}`) return false;
  return new TextDecoder("latin1").decode(bytes).split("\nstartxref").length === 2;
}
