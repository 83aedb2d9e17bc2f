// What the rasteriser needs to be told again on each part of a text, or in other words.
import { ownValueOf, type SvgElement, valueOf } from "../../svg/document/element.ts";
import { toPx } from "../../svg/document/lengths.ts";
import { type Attributes, type Node, nodeOf } from "./node.ts";

const LINES = /(?<!\S)(?:underline|overline|line-through)(?!\S)/g;
const OTHER_END = new Map([["start", "end"], ["end", "start"]]);
const EMBED_RIGHT_TO_LEFT = "\u202b";
const OVERRIDES = { ltr: "\u202d", rtl: "\u202e" };
const POP_DIRECTION = "\u202c";

/** The attributes to add to a `<text>`, `<tspan>` or `<textPath>`. */
export function textPartAttributes(part: SvgElement): Attributes {
  const anchor = valueOf(part, "text-anchor") ?? "start";
  const attributes: Attributes = {
    // It does not inherit this from further up than a parent.
    "dominant-baseline": valueOf(part, "dominant-baseline"),
    "text-anchor": isRightToLeft(part) ? OTHER_END.get(anchor) ?? anchor : anchor,
    "xml:space": "preserve",
  };
  // It gives a layer to a whole text only.
  const opacity = spanOpacityOf(part);
  if (opacity < 1) {
    for (const property of ["fill-opacity", "stroke-opacity"]) {
      attributes[property] = opacity * shareOf(valueOf(part, property));
    }
  }
  return attributes;
}

/** The lines that an element states for its text. The rasteriser reads one to an element. */
export function decorationsOf(element: SvgElement): string[] {
  return ownValueOf(element, "text-decoration")?.match(LINES) ?? [];
}

/** The one line that a span gets: its own, or that of a span around it. */
export function spanDecorationOf(span: SvgElement): string | undefined {
  if (span.name === "text" || !span.parent) return;
  return decorationsOf(span)[0] ?? spanDecorationOf(span.parent);
}

/** Wraps a node in a group for each of its element's lines. */
export function decorated(node: Node, element: SvgElement): Node {
  return decorationsOf(element)
    .reduce((inner, line) => nodeOf("g", { "text-decoration": line }, [inner]), node);
}

/** A string of a part, with the marks that give it its direction. The rasteriser has no other way. */
export function directed(text: string, part: SvgElement): string {
  const direction = isRightToLeft(part) ? "rtl" : "ltr";
  const overrides = ownValueOf(part, "unicode-bidi")?.includes("override");
  if (!text || !overrides && direction === "ltr") return text;
  // A mark would take the place of a character in a list of positions.
  if (/\S[\s,]+\S/.test(`${part.attributes.x}${part.attributes.dx}${part.attributes.rotate}`)) {
    return text;
  }
  return (overrides ? OVERRIDES[direction] : EMBED_RIGHT_TO_LEFT) + text + POP_DIRECTION;
}

function isRightToLeft(part: SvgElement): boolean {
  return valueOf(part, "direction") === "rtl";
}

function spanOpacityOf(part: SvgElement): number {
  if (part.name === "text" || !part.parent) return 1;
  return shareOf(ownValueOf(part, "opacity")) * spanOpacityOf(part.parent);
}

function shareOf(text: string | undefined): number {
  const share = toPx(text, 1);
  return Number.isNaN(share) ? 1 : Math.max(0, Math.min(1, share));
}
