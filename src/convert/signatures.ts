// How each format starts. `head` is a file's first few thousand characters.
import { decodeText } from "../base/decode_text.ts";
import type { Content } from "./source.ts";

export const HEAD_BYTES = 4096;
const XML_PROLOG = /\s*(?:<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^[>]*(?:\[[^]*?\]\s*)?>)/y;

export function headOf(content: Content): string {
  return typeof content === "string"
    ? content.slice(0, HEAD_BYTES)
    : decodeText(content.subarray(0, HEAD_BYTES)).text;
}

export function startsAsProject(head: string): boolean {
  return /^(?:(?!<svg)[^])*<LightBurnProject/.test(head);
}

/** Only the root counts: a web page that was saved in a file's place has an `<svg>` further down. */
export function startsAsSvg(head: string): boolean {
  let at = 0;
  for (XML_PROLOG.lastIndex = 0; XML_PROLOG.test(head);) at = XML_PROLOG.lastIndex;
  return /^\s*<(?:[\w.-]+:)?svg[\s/>]/.test(head.slice(at));
}

/** A DWG counts, since the DXF reader says what it is. */
export function startsAsDxf(head: string): boolean {
  return /^(?:AutoCAD Binary DXF|AC10\d\d\0)/.test(head) ||
    /^\s*(?:999[ \t]*[\r\n]|0+[ \t]*[\r\n]\s*SECTION\s)/i.test(head);
}

/** So does PostScript, which old `.ai` files are. A PDF may have other bytes before its header. */
export function startsAsPdf(head: string): boolean {
  return /^(?!\s*<)[^]{0,1024}%PDF-\d/.test(head) || head.startsWith("%!PS");
}
