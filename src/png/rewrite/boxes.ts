// The room that a node takes, in its own space: before its own matrix.
import { Box } from "../../geometry/bounds.ts";
import type { Bounds } from "../../geometry/drawing.ts";
import { IDENTITY, type Matrix } from "../../geometry/matrix.ts";
import { childElements, type SvgElement, valueOf } from "../../svg/document/element.ts";
import { boundsOf, lengthIn, lengthOn, rectOf } from "../../svg/document/lengths.ts";
import { outlineOf } from "../../svg/document/outline.ts";
import { fontSizeOf } from "../../svg/document/font_style.ts";
import type { Node } from "./node.ts";

export const EVERYWHERE: Bounds = { minX: -1e9, minY: -1e9, maxX: 1e9, maxY: 1e9 };

/** Reading more path data than this takes longer than a layer as large as the canvas does. */
const LONG_PATH = 20_000;
const NOT_SHOWN = /^(?:defs|symbol|marker|clipPath|mask|pattern|filter|\w+Gradient)$/;

const paintBoxes = new WeakMap<Node, Bounds>();
const fillBoxes = new WeakMap<Node, Bounds>();

/** The nodes that are drawn as part of one. */
export function membersOf(node: Node): Node[] {
  if (node.shows) return [node.shows];
  return node.children.filter((child): child is Node =>
    typeof child !== "string" && !NOT_SHOWN.test(child.name) && child.attributes.display !== "none"
  );
}

/** A box that surely holds all that the node paints before it is clipped. It may be too large. */
export function paintBoxOf(node: Node): Bounds {
  if (node.layer?.filters) return boundsOf(node.layer.filters.region);
  return node.extent ?? remembered(paintBoxes, node, () => {
    const { source } = node;
    if (!source) return unionOf(membersOf(node), paintBoxOf);
    return grown(reachOf(node, source), strokeReachOf(node, source));
  });
}

/** The box that `objectBoundingBox` units refer to. That of a text is an estimate. */
export function fillBoxOf(node: Node): Bounds {
  return remembered(fillBoxes, node, () => {
    const { source } = node;
    if (!source) {
      return unionOf(membersOf(node).filter((member) => !member.isMarker), fillBoxOf);
    }
    if (node.textBox) return node.textBox();
    return new Box().addPath(outlineOf(source) ?? { verbs: [], points: [] });
  });
}

/** The fill box with room for strokes, but not for their corners. */
export function strokeBoxOf(node: Node): Bounds {
  const { source } = node;
  if (!source) return unionOf(membersOf(node), strokeBoxOf);
  return grown(fillBoxOf(node), strokeWidthOf(node, source) / 2);
}

export function isEmpty({ minX, minY, maxX, maxY }: Bounds): boolean {
  return !(minX <= maxX && minY <= maxY);
}

export function mapped(bounds: Bounds, matrix: Matrix = IDENTITY): Bounds {
  return isEmpty(bounds) || matrix === IDENTITY ? bounds : new Box().addMapped(bounds, matrix);
}

export function grown({ minX, minY, maxX, maxY }: Bounds, x: number, y = x): Bounds {
  return { minX: minX - x, minY: minY - y, maxX: maxX + x, maxY: maxY + y };
}

export function overlapOf(a: Bounds, b: Bounds): Bounds {
  return {
    minX: Math.max(a.minX, b.minX),
    minY: Math.max(a.minY, b.minY),
    maxX: Math.min(a.maxX, b.maxX),
    maxY: Math.min(a.maxY, b.maxY),
  };
}

export function isWithin(inner: Bounds, outer: Bounds): boolean {
  return inner.minX >= outer.minX && inner.minY >= outer.minY &&
    inner.maxX <= outer.maxX && inner.maxY <= outer.maxY;
}

function remembered(known: WeakMap<Node, Bounds>, node: Node, measure: () => Bounds): Bounds {
  let box = known.get(node);
  if (!box) known.set(node, box = measure());
  return box;
}

function unionOf(members: readonly Node[], boxOf: (node: Node) => Bounds): Bounds {
  const box = new Box();
  for (const member of members) {
    const inner = mapped(boxOf(member), member.matrix);
    if (!isEmpty(inner)) box.addBounds(inner);
  }
  return box;
}

/** The rasteriser's boxes take in the handles of curves. */
function reachOf(node: Node, source: SvgElement): Bounds {
  const { attributes } = node;
  if (source.name === "text") return textReachOf(source, fillBoxOf(node));
  if (String(attributes.d ?? attributes.points).length > LONG_PATH) return EVERYWHERE;
  if (source.name === "image" && !(lengthOn(source, "width") && lengthOn(source, "height"))) {
    return EVERYWHERE;
  }
  return new Box().addPoints(outlineOf(source)?.points ?? []);
}

/** Glyphs stick out of their cells, and may be three times as wide as they were guessed to be. */
function textReachOf(text: SvgElement, box: Bounds): Bounds {
  const parts = [text];
  for (const part of parts) parts.push(...childElements(part));
  if (parts.some(({ name }) => name === "textPath" || name === "tref")) return EVERYWHERE;
  const size = parts.reduce((largest, part) => Math.max(largest, fontSizeOf(part)), 0);
  const slack = parts.some((part) => (part.original ?? part).metrics) ? 0.2 : 2;
  const isVertical = /^(?:tb|vertical)/.test(valueOf(text, "writing-mode") ?? "");
  const { width, height } = rectOf(box);
  return grown(box, size + (isVertical ? 0 : slack * width), size + (isVertical ? 2 * height : 0));
}

function strokeWidthOf({ attributes }: Node, source: SvgElement): number {
  if (source.name === "image" || (valueOf(source, "stroke") ?? "none") === "none") return 0;
  const stated = attributes["stroke-width"] ?? valueOf(source, "stroke-width") ?? 1;
  return Math.abs(lengthIn(String(stated), source, "stroke-width")) || 0;
}

function strokeReachOf(node: Node, source: SvgElement): number {
  const mitre = Math.max(Math.SQRT2, Number(valueOf(source, "stroke-miterlimit")) || 4);
  return strokeWidthOf(node, source) / 2 * mitre;
}
