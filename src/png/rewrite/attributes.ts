// An element's attributes and style as attributes alone. The rasteriser's own reading of a style
// stops at the first value that it does not know, and passes over some properties.
import { type SvgElement, valueOf } from "../../svg/document/element.ts";
import { fontSizeOf } from "../../svg/document/font_style.ts";
import { lengthIn } from "../../svg/document/lengths.ts";
import { INHERITED } from "../../svg/document/properties.ts";
import type { Attributes } from "./node.ts";

/** What has been settled, or is no business of the rasteriser's. */
const DROPPED = new Set(
  ("id style class href transform transform-origin requiredFeatures requiredExtensions " +
    "systemLanguage marker-start marker-mid marker-end content filter").split(" "),
);
const FROM_STYLE = new Set([
  ...INHERITED.keys(),
  ...("alignment-baseline baseline-shift clip-path display flood-color flood-opacity " +
    "lighting-color mask mask-type opacity overflow stop-color stop-opacity text-decoration")
    .split(" "),
].filter((property) => !DROPPED.has(property)));
/** The rasteriser reads these from a style alone. */
const STYLE_ONLY = new Set(["mix-blend-mode", "isolation", "font-kerning"]);
const GEOMETRY = /^(?:[cr]?[xy]|r|width|height|d)$/;
const TAKES_GEOMETRY = /^(?:rect|circle|ellipse|path|image)$/;

export function attributesOf(element: SvgElement): Attributes {
  const { attributes, style } = element;
  const written: Attributes = {};
  for (const name in attributes) {
    if (!DROPPED.has(name)) written[name] = plain(attributes[name], element, name);
  }
  for (const property in style) {
    const value = style[property];
    if (value === undefined) continue;
    if (STYLE_ONLY.has(property)) written.style = `${written.style ?? ""}${property}:${value};`;
    else if (FROM_STYLE.has(property)) written[property] = plain(value, element, property);
    else if (GEOMETRY.test(property) && TAKES_GEOMETRY.test(element.name)) {
      written[property] = plain(value.replace(/^path\(\s*["']|["']\s*\)$/g, ""), element, property);
    }
  }
  if (attributes.href !== undefined) written["xlink:href"] = attributes.href;
  return written;
}

function plain(
  value: string | undefined,
  element: SvgElement,
  property: string,
): string | number | undefined {
  if (value === undefined) return;
  if (property === "font-size") return fontSizeOf(element);
  if (value === "inherit" && (INHERITED.has(property) || !FROM_STYLE.has(property))) return;
  if (value === "inherit") return plain(valueOf(element, property), element, property);
  if (value.startsWith("calc(")) return lengthIn(value, element, property) || 0;
  if (property === "image-rendering" && /pixelated|crisp|speed|contrast/i.test(value)) {
    return "optimizeSpeed";
  }
  return value;
}

/** What makes content that is written inside `host` inherit as it does from `parent`. */
export function inheritedFrom(parent: SvgElement, host: SvgElement | undefined): Attributes {
  const written: Attributes = { "font-size": fontSizeOf(parent) };
  for (const [property, initial] of INHERITED) {
    if (property === "font-size" || !FROM_STYLE.has(property)) continue;
    const value = valueOf(parent, property) ?? initial;
    if (host && value === (valueOf(host, property) ?? initial)) continue;
    written[property] = plain(value, parent, property);
  }
  return written;
}
