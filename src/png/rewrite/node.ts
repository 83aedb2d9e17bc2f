// A still as a tree of the plain SVG 1.1 that the rasteriser reads.
import { escapeXml } from "../../base/escape_xml.ts";
import { formatNumber } from "../../base/text_buffer.ts";
import type { Bounds, Path } from "../../geometry/drawing.ts";
import { IDENTITY, type Matrix } from "../../geometry/matrix.ts";
import type { SvgElement } from "../../svg/document/element.ts";
import type { Rect } from "../../svg/document/lengths.ts";

export type Attributes = Record<string, string | number | undefined>;

export interface Node {
  readonly name: string;
  readonly attributes: Attributes;
  readonly children: readonly (Node | string)[];
  readonly matrix?: Matrix;
  /** The shape, picture or text that it draws. */
  readonly source?: SvgElement;
  /** What a `<use>` or an `feImage` shows. It counts for boxes, and is not written. */
  readonly shows?: Node;
  /** What it paints, in its own space, if that does not follow from its source or its children. */
  readonly extent?: Bounds;
  readonly textBox?: () => Bounds;
  /** Set for a marker, which is no part of its shape's box. */
  readonly isMarker?: boolean;
  /** Set if the rasteriser paints it on a layer of its own. */
  readonly layer?: Layer;
  /** The patterns and gradients that are written for it alone. */
  readonly tiles?: readonly Tile[];
  /** Whether it, or anything that it draws, has a layer. */
  readonly isLayered: boolean;
}

/** What makes a layer, beyond attributes such as `opacity`. */
export interface Layer {
  readonly clip?: Node;
  /** In the node's own space. Nothing is seen outside it. */
  readonly clipBounds?: Bounds;
  readonly mask?: Node;
  readonly filters?: Filters;
}

export interface Filters {
  /** In the node's own space. */
  readonly region: Rect;
  /** Set if the region is only there to hold the result, and must cut nothing off. */
  readonly isLoose?: boolean;
  /** The primitives of each filter, in user units. */
  readonly chain: readonly (readonly Node[])[];
}

export interface Tile {
  readonly property: "fill" | "stroke";
  /** The pattern or gradient, in user units. */
  readonly node: Node;
  readonly size: Rect;
  /** From the tile's space to that of what is painted. */
  readonly matrix: Matrix;
}

type Extras = Partial<Omit<Node, "name" | "attributes" | "children" | "isLayered">>;

export function nodeOf(
  name: string,
  attributes: Attributes,
  children: Node["children"] = [],
  extras: Extras = {},
): Node {
  const isLayered = Boolean(extras.layer || extras.tiles) || children.some(isLayeredNode);
  return { name, attributes, children, isLayered, ...extras };
}

export function isLayeredNode(child: Node | string): boolean {
  return typeof child !== "string" && child.isLayered;
}

export function tag(name: string, attributes: Attributes, inner = "", matrix?: Matrix): string {
  let text = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (value === undefined) continue;
    text += ` ${key}="${typeof value === "string" ? escapeXml(value) : value}"`;
  }
  if (matrix && matrix !== IDENTITY) text += ` transform="${formatMatrix(matrix)}"`;
  return inner ? `${text}>${inner}</${name}>` : `${text}/>`;
}

/** Rounded, so that the same pose reached by another way gives the same text. */
export function formatMatrix(matrix: Matrix): string {
  const { a, b, c, d, e, f } = Number.isFinite(Object.values(matrix).reduce((sum, n) => sum + n))
    ? matrix
    : IDENTITY;
  return `matrix(${[a, b, c, d, e, f].map((value) => formatNumber(value, 10)).join(" ")})`;
}

export function formatPath({ verbs, points }: Path): string {
  let at = 0;
  return verbs.map((verb) => verb + points.slice(at, at += { M: 2, L: 2, C: 6, Z: 0 }[verb]))
    .join("");
}

/** The map from the unit square to a rectangle. */
export function unitsOf({ x, y, width, height }: Rect): Matrix {
  return { a: width, b: 0, c: 0, d: height, e: x, f: y };
}
