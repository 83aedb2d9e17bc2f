// Stands in for @std/xml/parse, over saxes: of the strict parsers on npm it measured fastest, and
// it does not recurse. scripts/std_contract_test.ts pins what the two must agree on.
// deno-lint-ignore-file no-import-prefix
// @ts-types="./saxes.d.ts"
import { SaxesParser } from "npm:saxes@6.0.0";
import {
  type ParseOptions,
  type XmlDocument,
  type XmlElement,
  type XmlNode,
  XmlSyntaxError,
} from "./types.ts";

const NO_CHILDREN: XmlNode[] = [];

export function parse(text: string, options: ParseOptions = {}): XmlDocument {
  const { ignoreWhitespace, ignoreComments, disallowDoctype = true, maxDepth = Infinity } = options;
  const parser = new SaxesParser({ position: false, xmlns: false });
  const names = new Map<string, XmlElement["name"]>();
  const top: XmlNode[] = [];
  const outer: XmlNode[][] = [];
  let siblings = top;

  function fail(message: string): never {
    throw new XmlSyntaxError(message, { line: parser.line, column: parser.column + 1 });
  }

  parser.on("error", ({ message }) => fail(message.replace(/\.$/, "")));
  parser.on("doctype", () => disallowDoctype && fail("DOCTYPE declarations are not allowed"));
  parser.on("opentag", ({ name: raw, attributes, isSelfClosing }) => {
    if (outer.length >= maxDepth && !isSelfClosing) {
      fail(`Element nesting depth exceeds limit of ${maxDepth}`);
    }
    let name = names.get(raw);
    if (!name) names.set(raw, name = { raw, local: raw.slice(raw.indexOf(":") + 1) });
    const children = isSelfClosing ? NO_CHILDREN : [];
    siblings.push({ type: "element", name, attributes, children });
    outer.push(siblings);
    siblings = children;
  });
  parser.on("closetag", () => siblings = outer.pop()!);
  parser.on("text", (text) => {
    if (!ignoreWhitespace || /[^ \t\r\n]/.test(text)) siblings.push({ type: "text", text });
  });
  parser.on("cdata", (text) => siblings.push({ type: "cdata", text }));
  if (!ignoreComments) parser.on("comment", (text) => siblings.push({ type: "comment", text }));
  parser.write(text).close();
  return { root: top.find((node): node is XmlElement => node.type === "element")! };
}
