import { decodeText } from "../../base/decode_text.ts";
import { ConversionError } from "../../base/errors.ts";
import type { WarningHandler } from "../../base/warnings.ts";
import { positionAt } from "../../base/xml.ts";
import type { SvgDocument } from "../document/element.ts";
import { readSvg, unpackSvg } from "../document/read_svg.ts";

const COMMENT = /<!--[^]*?(?:-->|$)/g;
const START_TAG = /<(?:[\w.-]+:)?svg\b(?![^<>]*\/>)/g;
const END_TAG = /<\/(?:[\w.-]+:)?svg\s*>/g;

/** As `readSvg`, but a file that was cut off is told from one whose XML is wrong. */
export async function readWholeSvg(
  svg: string | Uint8Array,
  warn: WarningHandler,
): Promise<SvgDocument> {
  try {
    return await readSvg(svg, warn);
  } catch (error) {
    if (!(error instanceof ConversionError) || error.code !== "invalid-xml") throw error;
    const text = (typeof svg === "string" ? svg : decodeText(await unpackSvg(svg)).text).trimEnd();
    const markup = text.replace(COMMENT, "");
    const count = (tag: RegExp): number => markup.match(tag)?.length ?? 0;
    if (count(START_TAG) <= count(END_TAG)) throw error;
    const place = positionAt(text, text.length);
    const message = `Cannot read the SVG: the file ends early, at line ${place.line}`;
    throw new ConversionError("truncated", message, { ...place, cause: error });
  }
}
