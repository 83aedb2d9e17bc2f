// XML through @std/xml, with small helpers for its tree.
import { parse } from "@std/xml/parse";
import { type ParseOptions, type XmlElement, XmlSyntaxError } from "@std/xml/types";
import { ConversionError } from "./errors.ts";
import { checkLimit, LIMITS } from "./limits.ts";
import { printable } from "./quote.ts";
import { parseWithoutNamespaces } from "./xml_namespaces.ts";

const SHORTEST_TAG = "<a>".length;
const COMMENT_OR_BAD_REFERENCE =
  /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|&(?!(?:lt|gt|amp|quot|apos|#\d+|#x[\da-fA-F]+);)[^\s<>"';]{0,20};?/g;

/**
 * Parses XML, and refuses with the place and the cause. Blank lines may come before a declaration,
 * and namespaces are not checked.
 */
export function parseXml(text: string, options: ParseOptions): XmlElement {
  checkTagCount(text);
  const start = Math.max(0, text.search(/\S/));
  try {
    return parseRoot(text.slice(start), options);
  } catch (error) {
    throw describe(error as Error, text, start, options);
  }
}

function parseRoot(text: string, options: ParseOptions): XmlElement {
  try {
    return parse(text, options).root;
  } catch (error) {
    if (!text.includes(":")) throw error;
    return parseWithoutNamespaces(text, options);
  }
}

/** An element's text, CDATA included. */
export function textOf({ children }: XmlElement): string {
  let text = "";
  for (const node of children) if (node.type === "text" || node.type === "cdata") text += node.text;
  return text;
}

export function elementsOf({ children }: XmlElement): XmlElement[] {
  return children.filter((node): node is XmlElement => node.type === "element");
}

export function childrenNamed(element: XmlElement, name: string): XmlElement[] {
  return elementsOf(element).filter((child) => child.name.raw === name);
}

export function childOf({ children }: XmlElement, name: string): XmlElement | undefined {
  for (const node of children) if (node.type === "element" && node.name.raw === name) return node;
}

/** The line and column, from 1, of an offset in a text. */
export function positionAt(text: string, offset: number): { line: number; column: number } {
  let line = 1, lineStart = 0;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) {
    line++;
    lineStart = at + 1;
  }
  return { line, column: offset - lineStart + 1 };
}

/** The tree takes far more memory than its text, so its size is checked before it is built. */
export function checkTagCount(text: string): void {
  if (text.length < LIMITS.tags * SHORTEST_TAG) return;
  let count = 0;
  for (let at = text.indexOf("<"); at >= 0; at = text.indexOf("<", at + 1)) {
    checkLimit(++count, LIMITS.tags, "XML tags");
  }
}

function describe(error: Error, text: string, start: number, options: ParseOptions): Error {
  let cause = printable(error.message.replace(/ at line \d+, column \d+$/, "").slice(0, 200));
  let place: { line: number; column: number } | undefined;
  if (error instanceof XmlSyntaxError) {
    const skipped = positionAt(text, start);
    const column = error.column + (error.line === 1 ? skipped.column - 1 : 0);
    place = { line: error.line + skipped.line - 1, column };
  }
  // @std/xml gives no place for a bad reference.
  for (const { 0: found, index } of text.matchAll(COMMENT_OR_BAD_REFERENCE)) {
    if (found[0] !== "&") continue;
    const here = positionAt(text, index);
    if (place && (here.line - place.line || here.column - place.column) > 0) break;
    place = here;
    cause = `${printable(found)} is no character reference; a plain & must be written &amp;`;
    break;
  }
  const where = place ? ` at line ${place.line}, column ${place.column}` : "";
  const details = { ...place, cause: error };
  if (cause.includes("depth exceeds")) {
    const message = `Cannot go on${where}: elements nest past the limit of ${options.maxDepth}`;
    return new ConversionError("limit", message, details);
  }
  return new ConversionError("invalid-xml", `Cannot read the XML${where}: ${cause}`, details);
}
