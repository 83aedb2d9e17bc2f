// Two things that LightBurn reads and XML does not, both inside attributes.
import type { ParseOptions, XmlElement } from "@std/xml/types";
import { elementsOf, parseXml } from "../../base/xml.ts";

/** XML turns a line break in an attribute into a space, which would join a text's lines. */
const MULTILINE_ATTRIBUTE = / (?:Str|Notes|Content)="[^"<\r\n]*[\r\n][^"<]*"/g;
const CONTROL = /[^\P{Cc}\t\n\r\x7f-\x9f]|&#(?:0*([12]?\d|3[01])|x0*(1?[\da-fA-F]));/gu;
/** Unicode keeps these 32 code points for a program's own use, and XML allows them. */
const FIRST_STAND_IN = 0xfdd0;

/** Parses XML, keeping line breaks and control characters in attributes as they are. */
export function parseLenientXml(text: string, options: ParseOptions): XmlElement {
  const keepBreaks = (xml: string): string =>
    xml.replace(MULTILINE_ATTRIBUTE, (attribute) => attribute.replace(/\r\n?|\n/g, "&#10;"));
  const first = keepBreaks(text);
  try {
    return parseXml(first, options);
  } catch (error) {
    const masked = text.replace(CONTROL, mask);
    if (masked === text && first === text) throw error;
    // Throws, with the line numbers of the file as it is, if anything else is wrong.
    const root = parseXml(masked, options);
    return unmask(first === text ? root : parseXml(keepBreaks(masked), options));
  }
}

function mask(found: string, decimal?: string, hex?: string): string {
  const code = decimal ? Number(decimal) : hex ? parseInt(hex, 16) : found.charCodeAt(0);
  return String.fromCharCode(FIRST_STAND_IN + code);
}

function unmask(element: XmlElement): XmlElement {
  const attributes: Record<string, string> = element.attributes;
  for (const name in attributes) {
    attributes[name] = attributes[name]!.replace(
      /[\ufdd0-\ufdef]/g,
      (char) => String.fromCharCode(char.charCodeAt(0) - FIRST_STAND_IN),
    );
  }
  elementsOf(element).forEach(unmask);
  return element;
}
