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
import { restyledIn, stylesOf } from "./restyled.ts";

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

export function spansOf(document: SvgDocument, chooser: FontChooser, warn: WarningHandler): Span[] {
  const isRestyled = restyledIn(document);
  function spanOf(element: SvgElement, change?: Partial<StyleRequest>): Span {
    const text = ownTextOf(document, element);
    const request = { ...requestOf(element), ...change };
    const styles = isRestyled(element) ? stylesOf(request) : [request];
    const choices = styles.map((style) => chooser.choose(style, text));
    const members = choices.flatMap(({ main }) => main ?? []);
    return { element, text, request, choice: choices[styles.indexOf(request)]!, members };
  }
  return document.elements.filter(({ name }) => name === "text").flatMap((text) => {
    const spans = partsOf(text).map((part) => spanOf(part));
    if (fontsAgree(text, spans)) return spans;
    const apart = partsOf(text).map((part) => spanOf(part, { ligatures: false }));
    if (!fontsAgree(text, apart)) {
      const message = `The text ${quote(textContent(text).trim())} may be drawn only in part: ` +
        "its fonts shape it differently";
      warn({ code: "unsupported-feature", message });
    }
    return apart;
  });
}

/** The rasteriser shapes all of a text in each of its fonts, and gives up if the counts differ. */
function fontsAgree(text: SvgElement, spans: readonly Span[]): boolean {
  const cuts = new Set(
    spans.filter((span) => span.text).flatMap((
      { choice },
    ) => [choice.main, ...choice.others.values()]),
  );
  cuts.delete(undefined);
  if (cuts.size < 2) return true;
  const content = textContent(text);
  return new Set([...cuts].map((cut) => cut!.layout(content).glyphs.length)).size === 1;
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
