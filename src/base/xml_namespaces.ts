// @std/xml refuses an undeclared prefix or `xmlns:serif=""`, which editors write and browsers' HTML
// parsers read. It has no option against that, so it is given a text without colons.
import { parse } from "@std/xml/parse";
import type { ParseOptions, XmlElement, XmlNode } from "@std/xml/types";

/** Unicode has assigned it nothing, and XML allows it in names. One for one keeps columns true. */
const COLON = "\u2fef";

/** Parses XML in which a colon is a letter like any other. */
export function parseWithoutNamespaces(text: string, options: ParseOptions): XmlElement {
  try {
    return restoreElement(parse(text.replaceAll(":", COLON), options).root);
  } catch (error) {
    (error as Error).message = restore((error as Error).message);
    throw error;
  }
}

function restore(text: string): string {
  return text.replaceAll(COLON, ":");
}

function restoreElement(element: XmlElement): XmlElement {
  const raw = restore(element.name.raw);
  const attributes: Record<string, string> = Object.create(null);
  for (const [name, value] of Object.entries(element.attributes)) {
    attributes[restore(name)] = restore(value);
  }
  return {
    type: "element",
    name: { raw, local: raw.slice(raw.indexOf(":") + 1) },
    attributes,
    children: element.children.map(restoreNode),
  };
}

function restoreNode(node: XmlNode): XmlNode {
  return node.type === "element" ? restoreElement(node) : { ...node, text: restore(node.text) };
}
