import type { Font } from "fontkit";
import { ConversionError } from "../base/errors.ts";
import { quote } from "../base/quote.ts";
import { IDENTITY } from "../geometry/matrix.ts";
import { PathBuilder } from "../geometry/path_builder.ts";
import { fitToArial, needsArialFit } from "./arial_fit.ts";
import { type Catalog, nearestFace } from "./catalog.ts";
import type { Face } from "./face.ts";
import type { Direction, FontRequest, LineMetrics, TypesetLine } from "./fonts.ts";
import { outlineOf } from "./glyph_outline.ts";
import { type TextRun, textRunsOf } from "./text_runs.ts";

/** How far a font without an italic is slanted, as Qt does it. */
const SLANT = 0.2;
const NO_LIGATURES = { liga: false, clig: false };
const INVISIBLE = /[\p{Cc}\p{Default_Ignorable_Code_Point}]/u;
const JOINS_THE_LAST = /[\p{M}\p{Join_Control}]/u;
const SPACE_EMS = 0.28;
const MISSING_EMS = 0.6;

type SetGlyph = TypesetLine["glyphs"][number];

/** A run in the one face that has its characters, if any has. */
interface FaceRun extends TextRun {
  readonly face: Face | undefined;
  text: string;
}

/** Sets one line in the font asked for, or the nearest at hand, with other fonts for its gaps. */
export function typeset(
  catalog: Catalog,
  text: string,
  request: FontRequest,
  spaced: boolean,
  direction?: Direction,
): TypesetLine {
  const named = catalog.family(request.family);
  const face = nearestFace(named.length ? named : catalog.standIn(request.family), request)!;
  try {
    const font = fontAt(face, request.weight);
    const glyphs: SetGlyph[] = [];
    const missing: string[] = [];
    const standIns = new Set<string>();
    const lacksBold = request.weight >= 600 && face.weight < 600 && !font.variationAxes.wght;
    if (!named.length || lacksBold) {
      standIns.add(`${face.families[0]}${lacksBold ? ", not bold" : ""}`);
    }
    const runs = textRunsOf(text, direction)
      .flatMap((run) => splitByFace(catalog, run, face, request));
    for (const run of runs) {
      if (run.face) {
        for (const glyph of glyphsOf(run.face, run, request, spaced)) glyphs.push(glyph);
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

/** Splits a run by the face that has each character, and gives the parts from left to right. */
function splitByFace(
  catalog: Catalog,
  { text, direction }: TextRun,
  preferred: Face,
  request: FontRequest,
): FaceRun[] {
  const runs: FaceRun[] = [];
  for (const char of text) {
    const last = runs.at(-1);
    // Letters join and accents sit only within one face, so a stand-in is kept while it serves.
    const choices = JOINS_THE_LAST.test(char) ? [last?.face, preferred] : [preferred, last?.face];
    let face = choices.find((choice) => choice && has(choice, char));
    if (!face && INVISIBLE.test(char)) continue;
    if (char.trim()) face ??= faceCovering(catalog, char, request);
    if (last && last.face === face) last.text += char;
    else runs.push({ face, text: char, direction });
  }
  return direction === "rtl" ? runs.reverse() : runs;
}

function has(face: Face, char: string): boolean {
  return face.font().hasGlyphForCodePoint(char.codePointAt(0)!);
}

/** Any family that has a character, as near to the weight and slant asked for as it has it. */
function faceCovering(catalog: Catalog, char: string, request: FontRequest): Face | undefined {
  const plain = catalog.covering(char.codePointAt(0)!);
  if (!plain) return;
  const nearest = nearestFace(catalog.family(plain.families[0] ?? ""), request);
  return nearest && has(nearest, char) ? nearest : plain;
}

function glyphsOf(
  face: Face,
  { text, direction }: TextRun,
  request: FontRequest,
  spaced: boolean,
): SetGlyph[] {
  const font = fontAt(face, request.weight), scale = 1 / font.unitsPerEm;
  const slant = request.italic && !face.italic ? SLANT * scale : 0;
  const features = spaced ? { ...NO_LIGATURES } : undefined;
  const { glyphs, positions } = font.layout(text, features, undefined, undefined, direction);
  const set = glyphs.map((glyph, i) => {
    const { xAdvance, xOffset, yOffset } = positions[i]!;
    const matrix = { a: scale, b: 0, c: slant, d: -scale, e: xOffset * scale, f: -yOffset * scale };
    const plain = outlineOf(glyph, matrix);
    const outline = needsArialFit(request.family, face)
      ? fitToArial(plain, String.fromCodePoint(...glyph.codePoints), face)
      : plain;
    return { outline, advance: xAdvance * scale };
  });
  return spaced ? withAccentsAttached(set, direction) : set;
}

/** An accent takes no room, and must not be moved off its letter by the space between letters. */
function withAccentsAttached(glyphs: SetGlyph[], direction: Direction): SetGlyph[] {
  const isBackwards = direction === "rtl";
  const letters: { outline: PathBuilder; advance: number }[] = [];
  for (const { outline, advance } of isBackwards ? [...glyphs].reverse() : glyphs) {
    const letter = letters.at(-1);
    if (letter && advance === 0) {
      letter.outline.append(outline, { ...IDENTITY, e: isBackwards ? 0 : letter.advance });
    } else {
      letters.push({ outline: new PathBuilder(), advance });
      letters.at(-1)!.outline.append(outline);
    }
  }
  return isBackwards ? letters.reverse() : letters;
}
