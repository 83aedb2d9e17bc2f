// Gradients, patterns and filters take what they do not state from the one that they link to.
import {
  childElements,
  linkedElement,
  type SvgDocument,
  type SvgElement,
} from "../../svg/document/element.ts";
import { lengthIn, type Rect, toPx } from "../../svg/document/lengths.ts";

export interface Template {
  readonly attributes: SvgElement["attributes"];
  /** The element whose children it has. */
  readonly holder: SvgElement;
  /** The element itself, and those that it takes from. */
  readonly chain: readonly SvgElement[];
}

/** That of a filter or a mask. */
export const DEFAULT_REGION = { x: "-10%", y: "-10%", width: "120%", height: "120%" };

export function templateOf(document: SvgDocument, element: SvgElement): Template {
  const kind = (each: SvgElement): string => each.name.replace(/linear|radial/, "");
  const chain = new Set([element]);
  for (const each of chain) {
    const next = linkedElement(document, each);
    if (next && kind(next) === kind(element)) chain.add(next);
  }
  const holder = [...chain].find((each) => childElements(each).length) ?? element;
  const attributes = Object.assign({}, ...[...chain].reverse().map((each) => each.attributes));
  return { attributes, holder, chain: [...chain] };
}

/** Its `x`, `y`, `width` and `height`: as shares of a box, or else in the units of `target`. */
export function areaOf(
  { attributes }: Pick<Template, "attributes">,
  defaults: Readonly<Record<keyof Rect, string>>,
  target?: SvgElement,
): Rect {
  const side = (name: keyof Rect): number => {
    const read = (text?: string): number => target ? lengthIn(text, target, name) : toPx(text, 1);
    const stated = read(attributes[name]);
    return Number.isNaN(stated) ? read(defaults[name]) : stated;
  };
  return { x: side("x"), y: side("y"), width: side("width"), height: side("height") };
}

/** The part of a box that shares of it mark. */
export function partOf(box: Rect, shares: Rect): Rect {
  return {
    x: box.x + shares.x * box.width,
    y: box.y + shares.y * box.height,
    width: shares.width * box.width,
    height: shares.height * box.height,
  };
}
