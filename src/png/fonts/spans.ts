// The fonts for each part of each `<text>`.
import { quote } from "../../base/quote.ts";
import type { WarningHandler } from "../../base/warnings.ts";
import type { Cut } from "../../fonts/plain/cut.ts";
import {
  childElements,
  linkedElement,
  type SvgDocument,
  type SvgElement,
  textContent,
} from "../../svg/document/element.ts";
import type { Choice, FontChooser } from "./font_chooser.ts";
import { requestOf, type StyleRequest } from "./font_request.ts";
import { Restyling, stylesOf } from "./restyled.ts";

/** An element that holds text. */
export interface Span {
  readonly element: SvgElement;
  /** What it holds itself, and not through its children. */
  readonly text: string;
  readonly request: StyleRequest;
  readonly choice: Choice;
  /** The family to give it: its font, or all that it may be restyled to. */
  readonly members: readonly Cut[];
}

const MAX_WARNINGS = 10;
/** The rasteriser gives a syllable the width of its widest glyph, so a mark with a width overlaps. */
const SPACING_MARK = /\p{Mc}/u;
/** What is given up, step by step, until the rasteriser can draw a text that has several fonts. */
const COMPROMISES = [
  { ligatures: true, inOneFont: false },
  { ligatures: false, inOneFont: false },
  { ligatures: true, inOneFont: true },
  { ligatures: false, inOneFont: true },
];

export function spansOf(document: SvgDocument, chooser: FontChooser, warn: WarningHandler): Span[] {
  const restyling = new Restyling(document);
  const messages = new Set<string>();
  function spanOf(element: SvgElement, { ligatures, inOneFont }: typeof COMPROMISES[0]): Span {
    const text = ownTextOf(document, element);
    const [first, ...later] = restyling.placesOf(element).map(requestOf);
    if (text.trim() && later.some(({ families }) => `${families}` !== `${first!.families}`)) {
      messages.add(`Each <use> of the text ${quote(text.trim())} gets the font of the first`);
    }
    if (SPACING_MARK.test(text)) {
      messages.add(
        `The text ${quote(text.trim())} has vowel signs that are not set in their place`,
      );
    }
    const request = { ...first!, ligatures: ligatures && first!.ligatures };
    const styles = restyling.mayChange(element) ? stylesOf(request) : [request];
    const choices = styles.map((style) => chooser.choose(style, text, inOneFont));
    const members = choices.flatMap(({ main }) => main ?? []);
    return { element, text, request, choice: choices[styles.indexOf(request)]!, members };
  }
  function settle(text: SvgElement): Span[] {
    let spans: Span[] = [];
    for (const compromise of COMPROMISES) {
      spans = partsOf(text).map((part) => spanOf(part, compromise));
      if (fontsAgree(text, spans)) return spans;
    }
    const shown = quote(textContent(text).trim());
    messages.add(`The text ${shown} may be drawn only in part: its fonts shape it differently`);
    return spans;
  }
  const spans = document.elements.filter(({ name }) => name === "text").flatMap(settle);
  for (const message of [...messages].slice(0, MAX_WARNINGS)) {
    warn({ code: "unsupported-feature", message });
  }
  return spans;
}

/** The rasteriser shapes all of a text in each of its fonts, and gives up if the counts differ. */
function fontsAgree(text: SvgElement, spans: readonly Span[]): boolean {
  const choices = spans.filter((span) => span.text).map(({ choice }) => choice);
  const mains = new Set(choices.flatMap(({ main }) => main ?? []));
  const fillers = choices.flatMap(({ others }) => [...others]).filter(([, cut]) => cut);
  if (mains.size < 2 && fillers.length === 0) return true;
  const content = textContent(text);
  const counts = [...mains].map((cut) => cut.layout(content).glyphs.length);
  for (const cut of new Set(fillers.map(([, cut]) => cut!))) {
    const owned = new Set(fillers.filter(([, other]) => other === cut).map(([char]) => char));
    const seen = Array.from(content, (char) => owned.has(char) ? char : " ").join("");
    counts.push(cut.layout(seen).glyphs.length);
  }
  return new Set(counts).size === 1;
}

function partsOf(element: SvgElement): SvgElement[] {
  const inner = childElements(element).filter(({ name }) =>
    /^(?:tspan|textPath|tref|a)$/.test(name)
  );
  return [element, ...inner.flatMap(partsOf)];
}

function ownTextOf(document: SvgDocument, element: SvgElement): string {
  const source = element.name === "tref" && linkedElement(document, element);
  if (source) return textContent(source);
  return element.children.filter((child) => typeof child === "string").join("");
}
