import type { XmlElement } from "@std/xml/types";
import { gunzip, isGzip } from "../../base/compression.ts";
import { decodeText } from "../../base/decode_text.ts";
import { ConversionError } from "../../base/errors.ts";
import { checkLimit, LIMITS } from "../../base/limits.ts";
import { quote } from "../../base/quote.ts";
import { GUESSED_ENCODING, type WarningHandler } from "../../base/warnings.ts";
import { parseXml } from "../../base/xml.ts";
import { simplifyColors } from "./colors.ts";
import { settleConditions } from "./conditions.ts";
import { applyStyles } from "./css/cascade.ts";
import type { SvgDocument, SvgElement } from "./element.ts";
import { expandEntities } from "./entities.ts";

const SVG = "http://www.w3.org/2000/svg";
const ROOT_TAG = /<!--[^]*?-->|(<(?:[\w.-]+:)?svg)(?=[\s/>])((?:"[^"]*"|'[^']*'|[^"'>])*)/g;
const OPENING_COMMENTS = /^>(?:\s*<!--[^]*?-->)*/;
const NOTE = /^data-|^(?!xml:space$).*:/;

/** Reads an SVG as editors save it: packed or not, in any encoding, with a DOCTYPE or no `xmlns`. */
export async function readSvg(
  input: string | Uint8Array,
  warn: WarningHandler,
): Promise<SvgDocument> {
  const text = expandEntities(await svgText(input, warn));
  const xml = parseXml(text, { ignoreComments: true, maxDepth: LIMITS.svgDepth });
  if (xml.name.local !== "svg") throw notSvg(`its root is ${quote(xml.name.raw)}`);
  const elements: SvgElement[] = [], byId = new Map<string, SvgElement>();
  const root = adopt(xml, undefined, xml.name.raw.slice(0, -"svg".length), elements);
  for (const element of elements) {
    const { id } = element.attributes;
    if (id && !byId.has(id)) byId.set(id, element);
  }
  const document: SvgDocument = {
    root,
    preamble: preambleOf(text),
    elements,
    byId,
    keyframes: new Map(),
    fontFaces: [],
    interactions: new Set(),
  };
  await applyStyles(document, warn);
  settleConditions(document);
  await simplifyColors(document);
  return document;
}

/** An SVG's bytes, unpacked if they are an `.svgz`. */
export async function unpackSvg(bytes: Uint8Array): Promise<Uint8Array> {
  return isGzip(bytes) ? await gunzip(bytes, LIMITS.svgBytes) : bytes;
}

async function svgText(input: string | Uint8Array, warn: WarningHandler): Promise<string> {
  if (typeof input !== "string" && !ArrayBuffer.isView(input)) {
    throw new TypeError("Cannot read the SVG: expected a string or a Uint8Array");
  }
  checkLimit(input.length, LIMITS.svgBytes, "bytes in an SVG");
  const { text, guessed } = typeof input === "string"
    ? { text: input, guessed: false }
    : decodeText(await unpackSvg(input));
  const head = text.trimStart().slice(0, 200);
  if (!head) throw new ConversionError("empty-file", "Cannot read the SVG: the file is empty");
  if (head.startsWith("version https://git-lfs")) throw notSvg("it is a Git LFS pointer");
  if (/^<(?:!doctype html|html)/i.test(head)) throw notSvg("it is an HTML page");
  if (head[0] !== "<") throw notSvg(`it starts with ${quote(head.slice(0, 20))}`);
  if (guessed) warn(GUESSED_ENCODING);
  return text;
}

function notSvg(cause: string): ConversionError {
  return new ConversionError("invalid-svg", `Cannot read the file as an SVG: ${cause}`);
}

function preambleOf(text: string): string {
  for (const { 0: tag, 1: start, index } of text.matchAll(ROOT_TAG)) {
    if (!start) continue;
    const [comments = ""] = OPENING_COMMENTS.exec(text.slice(index + tag.length)) ?? [];
    return text.slice(0, index) + comments.slice(1);
  }
  return "";
}

/** Copies the tree without namespaces. The elements that editors add under theirs are not drawn. */
function adopt(
  xml: XmlElement,
  parent: SvgElement | undefined,
  prefix: string,
  all: SvgElement[],
): SvgElement {
  const attributes: SvgElement["attributes"] = Object.create(null);
  let notes: SvgElement["attributes"] | undefined;
  for (const name in xml.attributes) {
    const value = xml.attributes[name];
    if (name.endsWith(":href")) attributes.href ??= value;
    else if (NOTE.test(name)) (notes ??= Object.create(null))[name] = value;
    else if (name !== "xmlns") attributes[name] = value;
  }
  const element: SvgElement = {
    name: xml.name.local,
    attributes,
    notes,
    style: Object.create(null),
    children: [],
    parent,
  };
  all.push(element);
  for (const node of xml.children) {
    if (node.type !== "element") element.children.push(node.text);
    else if (isSvg(node, prefix)) element.children.push(adopt(node, element, prefix, all));
  }
  return element;
}

function isSvg({ name, attributes: { xmlns } }: XmlElement, prefix: string): boolean {
  if (name.raw === name.local) return !xmlns || xmlns === SVG;
  return name.raw === prefix + name.local || name.raw.startsWith("svg:");
}
