// Brings each value to one plain spelling, so that later steps need to know of no other.
import NAMED_COLORS from "color-name";
import { type ColorReader, formatColor, loadColorReader } from "../colors.ts";
import { type SvgDocument, type SvgElement, valueOf } from "../element.ts";
import { CSS_WIDE, INHERITED, isInherited, spelledKeyword } from "../properties.ts";
import { calculate } from "./calc.ts";
import { replaceCalls } from "./calls.ts";
import { splitOutside } from "./split.ts";
import { substitute } from "./substitute.ts";

type Kind = "color" | "css" | "verbatim";

const COLOR = /^(?:fill|stroke)$|color$/;
const LENGTH =
  /^(?:[cdfr]?[xy][12]?|f?r|width|height|startOffset|textLength|ref[XY]|marker[WH].*)$/;
const EFFECT = /^(?:clip-path|mask|filter|display|overflow|opacity|transform-origin)$|-opacity$/;
const FREE_TEXT = /^(?:--|font-family$|animation-name$|content$|d$)/;
/** Most values are a number, or a colour that the rasteriser reads rightly. */
const PLAIN_LENGTH = /^[-\d. ]*(?:px|mm|%)?$/;
const PLAIN_COLOR = /^(?:#(?:[\da-fA-F]{3,4}){1,2}|none|transparent|currentColor|context-\w+)$/;
const OLD_RGB = /^rgb\(\s*(\d+)\s*,\s*(\d+)\s*,\s*(\d+)\s*\)$/;
const COLOR_CALL = /(?<![\w-])(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?)\(/gi;
const URL_CALL = /url\(\s*(["']?)\s*#([^]*?)\s*\1\s*\)/gi;
const MAX_NESTING = 16;

const kinds = new Map<string, Kind>();

/** Thrown to ask for the colour reader, which takes longer to load than most SVGs do to draw. */
class NeedsColors extends Error {}

export async function settleValues({ elements }: SvgDocument): Promise<void> {
  let readColor: ColorReader = () => {
    throw new NeedsColors();
  };
  for (const element of elements) {
    try {
      settleElement(element, readColor);
    } catch (error) {
      if (!(error instanceof NeedsColors)) throw error;
      readColor = await loadColorReader();
      settleElement(element, readColor);
    }
  }
}

function settleElement(element: SvgElement, readColor: ColorReader): void {
  const { attributes, style } = element;
  // Its `fill` is no paint.
  const isAnimation = element.name === "set" || element.name.startsWith("animate");
  // Other lengths are measured by the font's size.
  settle(style, "font-size");
  for (const name in attributes) {
    const value = attributes[name]!;
    if (name !== "style" && value.includes("var(--")) attributes[name] = substitute(value, element);
    if (!isAnimation && kindOf(name) !== "verbatim") settle(attributes, name);
  }
  for (const property in style) settle(style, property);

  function settle(values: SvgElement["style"], property: string): void {
    const value = values[property];
    if (value === undefined) return;
    const plain = plainValue(value, element, property, readColor);
    if (plain !== value) values[property] = plain;
    if (plain === undefined) delete values[property];
  }
}

function kindOf(attribute: string): Kind {
  let kind = kinds.get(attribute);
  if (kind) return kind;
  if (COLOR.test(attribute)) kind = "color";
  else if (INHERITED.has(attribute) || LENGTH.test(attribute) || EFFECT.test(attribute)) {
    kind = "css";
  } else return "verbatim";
  if (attribute.length < 30 && kinds.size < 200) kinds.set(attribute, kind);
  return kind;
}

/**
 * A value without `light-dark()`, sums, quotes around an id, or colours newer than CSS 2. It is
 * nothing if a browser would pass it over.
 */
export function plainValue(
  stated: string,
  element: SvgElement,
  property: string,
  readColor: ColorReader,
): string | undefined {
  const isColor = kindOf(property) === "color";
  if ((isColor ? PLAIN_COLOR : PLAIN_LENGTH).test(stated)) return stated;
  let value = stated.trim();
  if (CSS_WIDE.test(value)) return wideValue(value.toLowerCase(), property);
  if (FREE_TEXT.test(property)) return value;
  if (/url\(/i.test(value)) value = value.replace(URL_CALL, (_, _quote, id) => `url(#${idOf(id)})`);
  else if (/[A-Z]/.test(value) && !/["']/.test(value)) value = value.toLowerCase();
  for (let depth = 0; depth < MAX_NESTING && value.includes("light-dark("); depth++) {
    const branch = prefersDark(element) ? 1 : 0;
    value = replaceCalls(value, /light-dark\(/g, (_, inner) => splitOutside(inner, /,/)[branch]);
  }
  value = value.replace(/currentcolor/gi, "currentColor");
  if (!/["']|url\((?!#)|^url\([^)]*\)$/.test(value)) value = calculate(value, element, property);
  if (isColor) return plainPaint(value, element, property, readColor);
  if (property === "filter") {
    return replaceCalls(
      value,
      COLOR_CALL,
      (name, inner) => plainColor(`${name}(${inner})`, element, property, readColor),
    );
  }
  return spelledKeyword(property, value);
}

function wideValue(word: string, property: string): string | undefined {
  if (property === "all") return word;
  if (word === "inherit" || word !== "initial" && isInherited(property)) return "inherit";
  if (/opacity$/.test(property)) return "1";
  if (/^(?:filter|mask|clip-path|transform)$/.test(property)) return "none";
  return property === "display" ? "inline" : INHERITED.get(property);
}

function idOf(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

/** A picture is taken on a light screen, so only a scheme with no light side is dark. */
function prefersDark(element: SvgElement): boolean {
  const scheme = valueOf(element, "color-scheme") ?? "";
  return scheme.includes("dark") && !scheme.includes("light");
}

function plainPaint(
  value: string,
  element: SvgElement,
  property: string,
  readColor: ColorReader,
): string | undefined {
  const [, server, rest = value] = /^(url\([^)]*\))\s*([^]*)$/.exec(value) ?? [];
  const color = rest &&
    plainColor(rest.replace(/\s*icc-color\(.*/, ""), element, property, readColor);
  if (server) return color ? `${server} ${color}` : server;
  return color === "currentColor" && property === "color" ? "inherit" : color || undefined;
}

function plainColor(
  text: string,
  element: SvgElement,
  property: string,
  readColor: ColorReader,
): string | undefined {
  if (PLAIN_COLOR.test(text)) return text;
  if (Object.hasOwn(NAMED_COLORS, text) && text !== "rebeccapurple") return text;
  const channels = OLD_RGB.exec(text)?.slice(1).map(Number);
  if (channels) return formatColor([...channels, 1]).slice(0, "#rrggbb".length);
  const owner = property === "color" ? element.parent : element;
  const color = readColor(
    text.replaceAll("currentColor", (owner && valueOf(owner, "color")) ?? "black"),
  );
  if (color) return formatColor(color);
  // A form that a browser may know is kept, so that it can be named in a warning.
  return /^[\w-]+\(.*(?:from |\()|^(?!rgb|hsl)[\w-]+\(/.test(text) ? text : undefined;
}
