// Where each glyph of a text stands.
import type { Note } from "../../../base/findings.ts";
import { splitBefore } from "../../../base/split_before.ts";
import type { ChosenFace, Typesetter } from "../../../fonts/fonts.ts";
import { noteStandIns } from "../../../fonts/stand_ins.ts";
import type { Path } from "../../../geometry/drawing.ts";
import { ownValueOf, type SvgElement, textContent, valueOf } from "../../document/element.ts";
import { fontSizeOf } from "../../document/font_style.ts";
import { lengthOn, toPx } from "../../document/lengths.ts";
import type { Letter } from "./letters.ts";
import { availableFont, wantedFont } from "./span_font.ts";

/** A glyph on a straight line, in user units. Its outline is in ems. */
export interface Glyph {
  readonly outline: Path;
  readonly letter: Letter;
  readonly size: number;
  readonly y: number;
  x: number;
  advance: number;
  /** How much wider than its font's it is. */
  widening: number;
}

/** Where the next glyph goes. */
export interface Pen {
  x: number;
  y: number;
}

const X_HEIGHT_EMS = 0.52;
const SUBSCRIPT_EMS = -0.22;
const SUPERSCRIPT_EMS = 0.37;

/** Splits letters where one is given a place of its own. Each chunk is anchored by itself. */
export function chunksOf(letters: readonly Letter[]): Letter[][] {
  return splitBefore(
    letters,
    (letter, last) =>
      letter.x !== undefined || letter.y !== undefined || letter.track !== last.track,
  );
}

/** The share of a chunk's width that lies to the left of its place. */
export function anchorShareOf(span: SvgElement): number {
  const anchor = valueOf(span, "text-anchor");
  if (anchor === "middle") return 0.5;
  return (anchor === "end") === (valueOf(span, "direction") === "rtl") ? 0 : 1;
}

/** Sets one chunk from where `pen` is, and moves that on. */
export function setChunk(
  chunk: readonly Letter[],
  pen: Pen,
  typesetter: Typesetter,
  note: Note,
): Glyph[] {
  const first = chunk[0]!;
  pen.x = first.x ?? pen.x;
  pen.y = first.y ?? pen.y;
  const left = pen.x + (first.dx ?? 0);
  const glyphs = runsOf(chunk).flatMap((run) => setRun(run, pen, typesetter, note));
  const owner = lengthOwnerOf(first.span);
  const isWhole = owner && [...textContent(owner)].length === chunk.length;
  if (owner && !isWhole) note("unsupported-feature", "its textLength is not applied");
  const width = isWhole ? fitToLength(glyphs, owner, left, pen.x - left) : pen.x - left;
  const shift = width * anchorShareOf(first.span);
  for (const glyph of glyphs) glyph.x -= shift;
  pen.x = left + width;
  return glyphs;
}

/** The stretches that are shaped as one, with kerning and ligatures. */
function runsOf(chunk: readonly Letter[]): Letter[][] {
  return splitBefore(
    chunk,
    (letter, last) =>
      letter.span !== last.span ||
      Boolean(letter.dx || letter.dy || letter.rotate || last.rotate) ||
      last.char === " " && lengthOn(last.span, "word-spacing") !== 0,
  );
}

function setRun(run: readonly Letter[], pen: Pen, typesetter: Typesetter, note: Note): Glyph[] {
  const letter = run[0]!;
  const { span } = letter;
  const size = fontSizeOf(span);
  const spacing = toPx(valueOf(span, "letter-spacing"), size, size) || 0;
  const { font, standsIn } = availableFont(span, typesetter);
  const text = run.map(({ char }) => char).join("");
  const direction = valueOf(span, "direction") === "rtl" ? "rtl" : "ltr";
  const line = typesetter.setLine(text, font, spacing !== 0 || Boolean(letter.track), direction);
  const standIns = standsIn ? [font.family, ...line.standIns] : line.standIns;
  if (text.trim()) noteStandIns([{ ...line, standIns }], wantedFont(span), note);

  pen.x += letter.dx ?? 0;
  pen.y += letter.dy ?? 0;
  const y = pen.y + size * baselineDrop(span, typesetter.faceFor(font)) - baselineShift(span);
  const glyphs = line.glyphs.map(({ outline, advance }) => {
    const glyph = { outline, letter, size, x: pen.x, y, advance: advance * size, widening: 1 };
    pen.x += glyph.advance + spacing;
    return glyph;
  });
  if (text.endsWith(" ")) pen.x += lengthOn(span, "word-spacing");
  return glyphs;
}

/** The nearest element of a text, from a span outwards, that states a `textLength`. */
function lengthOwnerOf(span: SvgElement): SvgElement | undefined {
  if (span.attributes.textLength) return span;
  return span.name === "text" ? undefined : lengthOwnerOf(span.parent!);
}

/** Spreads or squeezes glyphs to the `textLength` of `owner`, and gives their width. */
function fitToLength(glyphs: Glyph[], owner: SvgElement, left: number, width: number): number {
  const wanted = lengthOn(owner, "textLength");
  if (!(wanted > 0 && width > 0)) return width;
  const widening = owner.attributes.lengthAdjust === "spacingAndGlyphs" ? wanted / width : 1;
  const gap = (wanted - width * widening) / Math.max(1, glyphs.length - 1);
  glyphs.forEach((glyph, i) => {
    glyph.x = left + (glyph.x - left) * widening + i * gap;
    glyph.advance *= widening;
    glyph.widening = widening;
  });
  return wanted;
}

/** How far the letters stand below the line that the span aligns to, in ems. */
function baselineDrop(span: SvgElement, { ascent, descent }: ChosenFace): number {
  const aligned = ownValueOf(span, "alignment-baseline") ?? "auto";
  const isOwn = aligned !== "auto" && aligned !== "baseline";
  switch (isOwn ? aligned : valueOf(span, "dominant-baseline")) {
    case "middle":
      return X_HEIGHT_EMS / 2;
    case "central":
      return (ascent - descent) / 2;
    case "mathematical":
      return ascent / 2;
    case "hanging":
      return 0.8 * ascent;
    case "before-edge":
    case "text-before-edge":
      return ascent;
    case "after-edge":
    case "text-after-edge":
    case "ideographic":
      return -descent;
    default:
      return 0;
  }
}

/** How far a span and those around it raise their letters, in user units. */
function baselineShift(span: SvgElement): number {
  const outer = span.parent!;
  const outerShift = span.name === "text" ? 0 : baselineShift(outer);
  const text = ownValueOf(span, "baseline-shift");
  const outerSize = fontSizeOf(outer);
  if (text === "sub") return outerShift + SUBSCRIPT_EMS * outerSize;
  if (text === "super") return outerShift + SUPERSCRIPT_EMS * outerSize;
  const size = fontSizeOf(span);
  return outerShift + (toPx(text, size, size) || 0);
}
