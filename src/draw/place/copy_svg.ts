// Writes another SVG so that it can stand inside ours: its styles reach nothing else, its ids clash
// with none, and it neither runs nor loads anything.
import { escapeXml } from "../../base/escape_xml.ts";
import type { WarningHandler } from "../../base/warnings.ts";
import type { SvgDocument, SvgElement } from "../../svg/document/element.ts";
import { type Attributes, element } from "../markup.ts";

export interface Copying {
  /** The id that stands for one of the document's. */
  rename(id: string): string;
  /** Whether its layers stay layers. */
  readonly keepsLayers: boolean;
  readonly warn: WarningHandler;
}

const NOT_DRAWN = /^(?:style|script|handler|title|desc|metadata|discard)$/;
const NOT_KEPT = /^(?:foreignObject|set|animate\w*)$/;
const HOLDS_TEXT = /^(?:text|tspan|textPath|a)$/;
const NOT_COPIED = /^(?:on|class$|style$)/i;
/** The root's attributes that describe the file and its page. */
const OF_THE_PAGE =
  /^(?:x|y|width|height|viewBox|preserveAspectRatio|overflow|version|baseProfile)$/;
const SETTLED = /^(?:--|animation|transition)/;
const LAYER_NOTE = /^(?:data-[\w-]+|inkscape:(?:groupmode|label))$/;
const LOCAL_URL = /url\(\s*["']?#([^"')]*)["']?\s*\)/g;

/** All that the document's root holds, as one group. */
export function copySvg(document: SvgDocument, copying: Copying): string {
  if (document.keyframes.size > 0) warnOfLoss("animation", copying);
  return fontRulesOf(document) + copy(document.root, copying);
}

function copy(source: SvgElement, copying: Copying): string {
  const name = !source.parent || source.name === "switch" ? "g" : source.name;
  if (NOT_DRAWN.test(name)) return "";
  if (NOT_KEPT.test(name)) {
    warnOfLoss(name === "foreignObject" ? "<foreignObject>" : "animation", copying);
    return "";
  }
  const content = source.children.map((child) => {
    if (typeof child !== "string") return copy(child, copying);
    return HOLDS_TEXT.test(name) ? escapeXml(child) : "";
  });
  return element(name, attributesOf(source, copying), content.join(""));
}

function attributesOf(source: SvgElement, { rename, keepsLayers }: Copying): Attributes {
  const relink = (value: string): string =>
    value.replace(LOCAL_URL, (_, id: string) => `url(#${rename(id)})`);
  const copied: Attributes = {};
  for (const [name, value] of Object.entries(source.attributes)) {
    if (value === undefined || NOT_COPIED.test(name)) continue;
    if (!source.parent && OF_THE_PAGE.test(name)) continue;
    if (name === "id") copied.id = rename(value);
    else if (name !== "href") copied[name] = relink(value);
    else if (value.startsWith("#")) copied["xlink:href"] = `#${rename(value.slice(1))}`;
    else if (/^(?:image|feImage)$/.test(source.name)) copied["xlink:href"] = value;
  }
  for (const [name, value] of Object.entries(source.notes ?? {})) {
    if (keepsLayers && source.parent && LAYER_NOTE.test(name)) copied[name] = value;
  }
  const declarations = Object.entries(source.style)
    .filter(([property, value]) => value !== undefined && !SETTLED.test(property))
    .map(([property, value]) => `${property}:${relink(value!)}`);
  return { ...copied, style: declarations.join(";") || undefined };
}

/** Only the fonts that the document holds as data. */
function fontRulesOf({ fontFaces }: SvgDocument): string {
  const rules = fontFaces.flatMap(({ family, source, weight, style }) => {
    const data = /url\(\s*["']?(data:[\w/+;,=.%\s-]*)["']?\s*\)/.exec(source)?.[1];
    const name = family.replace(/["\\\p{Cc}]/gu, "");
    const look = Object.entries({ weight, style }).filter(([, value]) => /^[\w\s.]+$/.test(value))
      .map(([descriptor, value]) => `;font-${descriptor}:${value}`).join("");
    return data
      ? `@font-face{font-family:"${name}";src:url(${data.replace(/\s/g, "")})${look}}`
      : [];
  });
  return rules.length ? element("style", {}, escapeXml(rules.join(""))) : "";
}

function warnOfLoss(what: string, { warn }: Copying): void {
  warn({ code: "not-kept", message: `A placed SVG's ${what} is left out` });
}
