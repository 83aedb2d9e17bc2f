import type { SvgElement } from "./element.ts";

/**
 * An element as a `<use>` shows it: with its own attributes and style, inheriting from `parent`.
 * Its children are made as they are asked for.
 */
export function instanceOf(original: SvgElement, parent: SvgElement | undefined): SvgElement {
  const { name, attributes, notes, style, motion } = original;
  let children: SvgElement["children"] | undefined;
  const instance: SvgElement = {
    name,
    attributes,
    notes,
    style,
    motion,
    parent,
    original: original.original ?? original,
    get children() {
      return children ??= original.children.map((child) =>
        typeof child === "string" ? child : instanceOf(child, instance)
      );
    },
  };
  return instance;
}
