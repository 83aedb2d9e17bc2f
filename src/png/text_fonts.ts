// The rasteriser knows nine weights, no variable font and no WOFF 1. So we choose each text's font
// ourselves, and hand it over as a plain file under a name that nothing else has.
import { ConversionError } from "../base/errors.ts";
import { quote } from "../base/quote.ts";
import type { WarningHandler } from "../base/warnings.ts";
import type { LineMetrics } from "../fonts/fonts.ts";
import type { Cut } from "../fonts/plain/cut.ts";
import type { SvgDocument, SvgElement } from "../svg/document/element.ts";
import { fontSizeOf } from "../svg/document/font_style.ts";
import { type Choice, FontChooser } from "./fonts/font_chooser.ts";
import { requestOf } from "./fonts/font_request.ts";
import { FontSupply } from "./fonts/font_supply.ts";
import { type Span, spansOf } from "./fonts/spans.ts";
import type { ConverterOptions } from "./options.ts";

/** Measures a text in an element's font, in px. */
export type TextMeasurer = (element: SvgElement, text: string) => LineMetrics & { width: number };

const MISSING_EMS = 0.6;

/** Gives each text the name of a font that is at hand, and returns those fonts' files. */
export async function chooseFonts(
  document: SvgDocument,
  options: ConverterOptions,
  warn: WarningHandler,
): Promise<Uint8Array[]> {
  const chooser = await FontChooser.load(document, options);
  const supply = new FontSupply();
  const missing = new Set<string>();
  const substitutions = new Set<string>();
  // All are read before any is changed, since a family is inherited.
  const spans = unlessDamaged(() => spansOf(document, chooser, warn));
  // The rasteriser fills a gap from the first file that can, so the plainest come first.
  const oddness = ({ request }: Span): number =>
    Math.abs(request.weight - 400) + (request.italic ? 1000 : 0);
  for (const { choice } of spans.toSorted((a, b) => oddness(a) - oddness(b))) {
    for (const [char, cut] of choice.others) {
      if (cut) supply.fill(char, cut);
      else missing.add(char);
    }
  }
  for (const { element, text, request, choice: { standIn }, members } of spans) {
    element.style["font-family"] = supply.family(members, text);
    if (standIn) {
      const asked = quote(request.families[0]!);
      substitutions.add(`Text is set in ${quote(standIn)}, in place of the font ${asked}`);
    }
  }
  for (const message of substitutions) warn({ code: "font-substituted", message });
  if (missing.size > 0) {
    const message = `No font has the characters ${quote([...missing].join(""))}`;
    warn({ code: "missing-glyph", message });
  }
  return unlessDamaged(() => supply.files());
}

/** It goes by the fonts that {@linkcode chooseFonts} will choose, and so must be used before that. */
export async function textMeasurer(
  document: SvgDocument,
  options: ConverterOptions,
): Promise<TextMeasurer> {
  const chooser = await FontChooser.load(document, options);
  return (element, text) =>
    unlessDamaged(() => {
      const size = fontSizeOf(element);
      const choice = chooser.choose(requestOf(element), text);
      const { ascent = 0, descent = 0, lineGap = 0, unitsPerEm = 1 } = choice.main?.font ?? {};
      const pxPerUnit = size / unitsPerEm;
      return {
        width: size * emsOf(text, choice),
        ascent: ascent * pxPerUnit,
        descent: Math.abs(descent) * pxPerUnit,
        lineGap: lineGap * pxPerUnit,
      };
    });
}

function emsOf(text: string, { main, others }: Choice): number {
  const widthIn = (cut: Cut | undefined, part: string): number =>
    cut ? cut.layout(part).advanceWidth / cut.font.unitsPerEm : MISSING_EMS;
  const characters = [...text];
  const covered = characters.filter((char) => !others.has(char)).join("");
  return characters.filter((char) => others.has(char))
    .reduce((sum, char) => sum + widthIn(others.get(char), char), widthIn(main, covered));
}

function unlessDamaged<T>(useFonts: () => T): T {
  try {
    return useFonts();
  } catch (cause) {
    if (cause instanceof ConversionError) throw cause;
    const message = "Cannot draw the SVG's text: the file of one of its fonts is damaged";
    throw new ConversionError("invalid-font", message, { cause });
  }
}
