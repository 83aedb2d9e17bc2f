import type { SvgElement } from "../../svg/document/element.ts";
import { type Attributes, type Node, nodeOf } from "./node.ts";
import { decorated } from "./text_parts.ts";

const GEOMETRY = ["x", "y", "width", "height", "viewBox", "overflow", "d", "points", "xlink:href"];
const EFFECTS = ["opacity", "clip-path", "mask", "style", "id"];

/** A group that stands for an element: it has its effects, and passes on its paint. */
export function groupFor(element: SvgElement, attributes: Attributes, children: Node[]): Node {
  for (const name of GEOMETRY) if (name in attributes) attributes[name] = undefined;
  if (!("text-decoration" in attributes)) return nodeOf("g", attributes, children);
  return nodeOf("g", attributes, [decorated(nodeOf("g", {}, children), element)]);
}

/** The attributes for a part of an element, inside the group that stands for it. */
export function withoutEffects(attributes: Attributes): Attributes {
  const own = { ...attributes };
  for (const name of EFFECTS) own[name] = undefined;
  return own;
}
