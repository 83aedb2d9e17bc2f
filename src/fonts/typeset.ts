import type { Font } from "fontkit";
import { ConversionError } from "../base/errors.ts";
import { quote } from "../base/quote.ts";
import { fitToArial, needsArialFit } from "./arial_fit.ts";
import { type Catalog, nearestFace } from "./catalog.ts";
import type { Face } from "./face.ts";
import type { FontRequest, LineMetrics, TypesetLine } from "./fonts.ts";
import { outlineOf } from "./glyph_outline.ts";

/** How far a font without an italic is slanted, as Qt does it. */
const SLANT = 0.2;
const NO_LIGATURES = { liga: false, clig: false };
const INVISIBLE = /[\p{Cc}\p{Default_Ignorable_Code_Point}]/u;
const SPACE_EMS = 0.28;
const MISSING_EMS = 0.6;

/**
 * Sets one line in the font asked for, or the nearest at hand, with other fonts for its gaps.
 * `spaced` says that its letters will be moved apart, so none may be ligatures.
 */
export function typeset(
  catalog: Catalog,
  text: string,
  request: FontRequest,
  spaced: boolean,
): TypesetLine {
  const named = catalog.family(request.family);
  const face = nearestFace(named.length ? named : catalog.standIn(request.family), request)!;
  try {
    const font = fontAt(face, request.weight);
    const glyphs: TypesetLine["glyphs"][number][] = [], missing: string[] = [];
    const standIns = new Set<string>();
    const lacksBold = request.weight >= 600 && face.weight < 600 && !font.variationAxes.wght;
    if (!named.length || lacksBold) {
      standIns.add(`${face.families[0]}${lacksBold ? ", not bold" : ""}`);
    }
    for (const run of runsOf(catalog, text, face)) {
      if (run.face) {
        for (const glyph of glyphsOf(run.face, run.text, request, spaced)) glyphs.push(glyph);
        if (run.face !== face) standIns.add(run.face.families[0]!);
        continue;
      }
      for (const char of run.text) {
        const blank = char.trim() === "";
        if (!blank) missing.push(char);
        glyphs.push({
          outline: { verbs: [], points: [] },
          advance: blank ? SPACE_EMS : MISSING_EMS,
        });
      }
    }
    return {
      standIns: [...standIns],
      ...metricsOf(font, named.length > 0),
      glyphs,
      missing,
    };
  } catch (error) {
    const message = `Cannot use the font ${quote(face.families[0] ?? "")}: its file is damaged`;
    throw new ConversionError("invalid-font", message, { cause: error });
  }
}

/**
 * A font has two sets of line metrics. Windows, where most projects are made, uses the one for
 * clipping. A stand-in gives the other, as that is the one it shares with the font it imitates.
 */
function metricsOf(font: Font, asOnWindows: boolean): LineMetrics {
  const os2 = asOnWindows ? font["OS/2"] as Font["OS/2"] | undefined : undefined;
  const ascent = os2?.winAscent || font.ascent, descent = Math.abs(os2?.winDescent || font.descent);
  const lineGap = Math.max(
    0,
    font.ascent + Math.abs(font.descent) + font.lineGap - ascent - descent,
  );
  const em = font.unitsPerEm;
  return { ascent: ascent / em, descent: descent / em, lineGap: lineGap / em };
}

function fontAt(face: Face, weight: number): Font {
  const font = face.font(), axis = font.variationAxes.wght;
  if (!axis || axis.default === weight) return font;
  return font.getVariation({ wght: Math.max(axis.min, Math.min(axis.max, weight)) });
}

/** Splits a line by the face that has each character, if any has. */
function runsOf(catalog: Catalog, text: string, preferred: Face): { face?: Face; text: string }[] {
  const runs: { face?: Face; text: string }[] = [];
  for (const char of text) {
    const codePoint = char.codePointAt(0)!;
    const has = preferred.font().hasGlyphForCodePoint(codePoint);
    if (!has && INVISIBLE.test(char)) continue;
    const face = has ? preferred : char.trim() ? catalog.covering(codePoint) : undefined;
    const last = runs.at(-1);
    if (last && last.face === face) last.text += char;
    else runs.push({ face, text: char });
  }
  return runs;
}

function glyphsOf(
  face: Face,
  text: string,
  request: FontRequest,
  spaced: boolean,
): TypesetLine["glyphs"] {
  const font = fontAt(face, request.weight), scale = 1 / font.unitsPerEm;
  const slant = request.italic && !face.italic ? SLANT * scale : 0;
  const { glyphs, positions } = font.layout(text, spaced ? { ...NO_LIGATURES } : undefined);
  return glyphs.map((glyph, i) => {
    const { xAdvance, xOffset, yOffset } = positions[i]!;
    const matrix = { a: scale, b: 0, c: slant, d: -scale, e: xOffset * scale, f: -yOffset * scale };
    const plain = outlineOf(glyph, matrix);
    const outline = needsArialFit(request.family, face)
      ? fitToArial(plain, String.fromCodePoint(...glyph.codePoints), face)
      : plain;
    return { outline, advance: xAdvance * scale };
  });
}
