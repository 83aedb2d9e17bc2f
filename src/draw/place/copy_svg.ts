// Writes another SVG so that it can stand inside ours: its styles reach nothing else, its ids clash
// with none, and it neither runs nor loads anything.
import { escapeXml } from "../../base/escape_xml.ts";
import type { WarningHandler } from "../../base/warnings.ts";
import { XHTML } from "../../svg/document/conditions.ts";
import { HTML_PREFIX, type SvgDocument, type SvgElement } from "../../svg/document/element.ts";
import { type Attributes, element } from "../markup.ts";

export interface Copying {
  /** The id that stands for one of the document's. */
  rename(id: string): string;
  /** The attributes that keep its layers layers. */
  readonly notes: ReadonlyMap<SvgElement, Attributes>;
  readonly warn: WarningHandler;
}

const SVG = "http://www.w3.org/2000/svg";
const NOT_DRAWN = /^(?:style|script|handler|title|desc|metadata|discard)$/;
const NOT_KEPT = /^(?:set|animate\w*)$/;
const HOLDS_TEXT = /^(?:text|tspan|textPath|a|foreignObject)$/;
const NOT_COPIED = /^(?:on|class$|style$)/i;
/** The root's attributes that describe the file and its page. */
const OF_THE_PAGE =
  /^(?:x|y|width|height|viewBox|preserveAspectRatio|overflow|version|baseProfile)$/;
const SETTLED = /^(?:--|animation|transition)/;
/** The HTML that labels are made of. Any other element is copied as a `<span>`, or not at all. */
const HTML_TAG =
  /^(?:b|big|br|center|code|div|em|font|h[1-6]|hr|i|li|ol|p|pre|s|small|strike|strong|sub|sup|table|tbody|td|tfoot|th|thead|tr|u|ul)$/;
const HTML_ATTRIBUTE = /^(?:align|color|colspan|dir|face|rowspan|size|valign)$/;
const HTML_NOT_KEPT = /^(?:audio|canvas|embed|iframe|img|input|object|video)$/;
const OUTSIDE_URL = /(?:url|image-set)\((?!\s*["']?(?:#|data:))/i;
const LOCAL_URL = /url\(\s*["']?#([^"')]*)["']?\s*\)/g;

/** All that the document's root holds, as one group. */
export function copySvg(document: SvgDocument, copying: Copying): string {
  if (document.keyframes.size > 0) warnOfLoss("animation", copying);
  return fontRulesOf(document) + copy(document.root, copying);
}

function copy(source: SvgElement, copying: Copying): string {
  if (source.name.startsWith(HTML_PREFIX)) return copyHtml(source, copying);
  const name = !source.parent || source.name === "switch" ? "g" : source.name;
  if (NOT_DRAWN.test(name)) return "";
  if (NOT_KEPT.test(name)) {
    warnOfLoss("animation", copying);
    return "";
  }
  const content = source.children.map((child) => {
    if (typeof child !== "string") return copy(child, copying);
    return HOLDS_TEXT.test(name) ? escapeXml(child) : "";
  });
  return element(name, attributesOf(source, copying), content.join(""));
}

function copyHtml(source: SvgElement, copying: Copying): string {
  const tag = source.name.slice(HTML_PREFIX.length);
  if (HTML_NOT_KEPT.test(tag)) warnOfLoss(`<${tag}>`, copying);
  if (HTML_NOT_KEPT.test(tag) || NOT_DRAWN.test(tag)) return "";
  const { style, ...others } = attributesOf(source, copying);
  const kept = Object.entries(others).filter(([name]) => HTML_ATTRIBUTE.test(name));
  const xmlns = source.parent!.name.startsWith(HTML_PREFIX) ? undefined : XHTML;
  const content = source.children
    .map((child) => typeof child === "string" ? escapeXml(child) : copy(child, copying));
  const attributes = { xmlns, ...Object.fromEntries(kept), style };
  return element(HTML_TAG.test(tag) ? tag : "span", attributes, content.join(""));
}

function attributesOf(source: SvgElement, { rename, notes }: Copying): Attributes {
  const relink = (value: string): string =>
    value.replace(LOCAL_URL, (_, id: string) => `url(#${rename(id)})`);
  const copied: Attributes = {};
  for (const [name, value] of Object.entries(source.attributes)) {
    if (value === undefined || NOT_COPIED.test(name) || OUTSIDE_URL.test(value)) continue;
    if (!source.parent && OF_THE_PAGE.test(name)) continue;
    if (name === "id") copied.id = rename(value);
    else if (name !== "href") copied[name] = relink(value);
    else if (value.startsWith("#")) copied["xlink:href"] = `#${rename(value.slice(1))}`;
    else if (/^(?:image|feImage)$/.test(source.name)) copied["xlink:href"] = value;
  }
  const declarations = Object.entries(source.style)
    .filter(([property, value]) => value && !SETTLED.test(property) && !OUTSIDE_URL.test(value))
    .map(([property, value]) => `${property}:${relink(value!)}`);
  const xmlns = source.parent?.name.startsWith(HTML_PREFIX) ? SVG : undefined;
  return { xmlns, ...copied, ...notes.get(source), style: declarations.join(";") || undefined };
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
