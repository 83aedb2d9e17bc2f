import type { XmlElement } from "@std/xml/types";
import { gunzip, isGzip } from "../../base/compression.ts";
import { decodeText } from "../../base/decode_text.ts";
import { ConversionError } from "../../base/errors.ts";
import { checkLimit, LIMITS } from "../../base/limits.ts";
import { quote } from "../../base/quote.ts";
import { GUESSED_ENCODING, type WarningHandler } from "../../base/warnings.ts";
import { parseXml } from "../../base/xml.ts";
import { settleConditions, XHTML } from "./conditions.ts";
import { applyStyles } from "./css/cascade.ts";
import { settleValues } from "./css/values.ts";
import { HTML_PREFIX, type SvgDocument, type SvgElement } from "./element.ts";
import { expandEntities } from "./entities.ts";

const SVG = "http://www.w3.org/2000/svg";
const MATHML = "http://www.w3.org/1998/Math/MathML";
const ROOT_TAG = /<!--[^]*?-->|(<(?:[\w.-]+:)?svg)(?=[\s/>])((?:"[^"]*"|'[^']*'|[^"'>])*)/g;
const OPENING_COMMENTS = /^>(?:\s*<!--[^]*?-->)*/;
const NOTE = /^data-|^(?!xml:space$).*:/;

/** By their prefixes. */
type Namespaces = Readonly<Record<string, string | undefined>>;

/** Reads an SVG as editors save it: packed or not, in any encoding, with a DOCTYPE or no `xmlns`. */
export async function readSvg(
  input: string | Uint8Array,
  warn: WarningHandler,
): Promise<SvgDocument> {
  const text = expandEntities(await svgText(input, warn));
  const xml = parseXml(text, { ignoreComments: true, maxDepth: LIMITS.svgDepth });
  if (xml.name.local !== "svg") throw notSvg(`its root is ${quote(xml.name.raw)}`);
  const preamble = preambleOf(text);
  const elements: SvgElement[] = [], byId = new Map<string, SvgElement>();
  // Whatever namespace the root names, or none, is taken for SVG's.
  const namespaces = { ...namespacesOn(xml, { "": SVG, svg: SVG }), [prefixOf(xml)]: SVG };
  const root = adopt(xml, xml.name.local, undefined, namespaces, elements);
  if (/<\?xml-stylesheet/.test(preamble)) {
    warn({ code: "unsupported-feature", message: "The linked style sheet is not applied" });
  }
  for (const element of elements) {
    const { id } = element.attributes;
    if (id && !byId.has(id)) byId.set(id, element);
  }
  const document: SvgDocument = {
    root,
    preamble,
    elements,
    byId,
    keyframes: new Map(),
    fontFaces: [],
    interactions: new Set(),
  };
  await applyStyles(document, warn);
  settleConditions(document);
  await settleValues(document);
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
  elementName: string,
  parent: SvgElement | undefined,
  namespaces: Namespaces,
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
    name: elementName,
    attributes,
    notes,
    style: Object.create(null),
    children: [],
    parent,
  };
  all.push(element);
  const holdsHtml = elementName === "foreignObject" || elementName.startsWith(HTML_PREFIX);
  for (const node of xml.children) {
    if (node.type !== "element") {
      element.children.push(node.text);
      continue;
    }
    const inner = namespacesOn(node, namespaces);
    const namespace = inner[prefixOf(node)];
    if (namespace !== SVG && !holdsHtml) continue;
    const { local } = node.name;
    // Markup that was copied out of a web page often leaves its HTML without a namespace.
    const isSvg = namespace === SVG && (!holdsHtml || local === "svg");
    if (!isSvg && namespace !== SVG && namespace !== XHTML && namespace !== MATHML) continue;
    const name = isSvg ? local : HTML_PREFIX + local.toLowerCase();
    element.children.push(adopt(node, name, element, inner, all));
  }
  return element;
}

function prefixOf({ name: { raw, local } }: XmlElement): string {
  return raw.slice(0, Math.max(0, raw.length - local.length - 1));
}

function namespacesOn({ attributes }: XmlElement, outer: Namespaces): Namespaces {
  let namespaces = outer;
  for (const name in attributes) {
    if (!name.startsWith("xmlns")) continue;
    namespaces = { ...namespaces, [name.slice("xmlns:".length)]: attributes[name] || SVG };
  }
  return namespaces;
}
