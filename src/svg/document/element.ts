import type { Matrix } from "../../geometry/matrix.ts";
import { isInherited } from "./properties.ts";

/** Starts the names of the HTML elements in a `<foreignObject>`. */
export const HTML_PREFIX = "html:";

/** An element of any SVG. An animation changes its attributes and style from frame to frame. */
export interface SvgElement {
  /** Without a prefix for SVG's own elements. */
  readonly name: string;
  readonly attributes: Record<string, string | undefined>;
  /** What editors note on it and nothing draws, by the name as written: `inkscape:label`, `data-name`. */
  readonly notes?: Readonly<Record<string, string | undefined>>;
  /** What style sheets and the `style` attribute give it, with variables filled in. */
  readonly style: Record<string, string | undefined>;
  readonly children: (SvgElement | string)[];
  readonly parent: SvgElement | undefined;
  /** The properties in `style` that are `!important`, and so cannot be animated. */
  important?: Set<string>;
  /** Where `<animateMotion>` has taken it. */
  motion?: Matrix;
  /** For a part of a text, once it has been measured in its font. */
  metrics?: TextMetrics;
  /** What it is an instance of, if it is not itself in the document. */
  readonly original?: SvgElement;
}

export interface TextMetrics {
  /** The mean of its characters. */
  readonly advanceEm: number;
  readonly ascentEm: number;
  readonly descentEm: number;
}

/** Any SVG as a tree. */
export interface SvgDocument {
  readonly root: SvgElement;
  /** The text before the root, and the comments that open it: where programs leave their name. */
  readonly preamble: string;
  /** Every element, in the document's order, and then those that were added to it. */
  readonly elements: SvgElement[];
  readonly byId: Map<string, SvgElement>;
  /** Its `@keyframes` rules by name. */
  readonly keyframes: Map<string, Keyframe[]>;
  /** Its `@font-face` rules. */
  readonly fontFaces: { family: string; source: string; weight: string; style: string }[];
  /** The pseudo-classes in its style sheets that wait for a person, such as `:hover`. */
  readonly interactions: Set<string>;
}

export interface Keyframe {
  /** From 0 to 1. */
  readonly offset: number;
  readonly declarations: readonly Declaration[];
}

export interface Declaration {
  readonly property: string;
  readonly value: string;
  readonly important: boolean;
}

/** What an element itself states for a property, in its style or as an attribute. */
export function ownValueOf(element: SvgElement, property: string): string | undefined {
  return element.style[property] ?? element.attributes[property];
}

/** A property's value on an element, from its style, its attributes or its ancestors. */
export function valueOf(element: SvgElement, property: string): string | undefined {
  const inherits = isInherited(property);
  for (let at: SvgElement | undefined = element; at; at = at.parent) {
    const value = ownValueOf(at, property);
    if (value !== "inherit" && (value !== undefined || !inherits)) return value;
  }
}

export function childElements({ children }: SvgElement): SvgElement[] {
  return children.filter((child) => typeof child !== "string");
}

/** Adds an element as the last child of another. */
export function appendElement(
  document: SvgDocument,
  parent: SvgElement,
  name: string,
  attributes: SvgElement["attributes"],
): SvgElement {
  const element: SvgElement = {
    name,
    attributes,
    style: Object.create(null),
    children: [],
    parent,
  };
  parent.children.push(element);
  document.elements.push(element);
  return element;
}

export function textContent({ children }: SvgElement): string {
  return children.map((child) => typeof child === "string" ? child : textContent(child)).join("");
}

/** The element that `href` points to within the document. */
export function linkedElement(
  { byId }: SvgDocument,
  { attributes }: SvgElement,
): SvgElement | undefined {
  return attributes.href?.startsWith("#") ? byId.get(attributes.href.slice(1)) : undefined;
}

/** The element that a value such as `url(#shade)` points to within the document. */
export function elementAtUrl({ byId }: SvgDocument, value = ""): SvgElement | undefined {
  const id = /^\s*url\(#([^)]*)\)/.exec(value)?.[1];
  return id === undefined ? undefined : byId.get(id);
}
