// Places a paragraph's runs on lines. Measuring, `<text>` and outlines all go by the result.
import type { ChosenFace, FontRequest, TypesetLine, Typesetter } from "../../fonts/fonts.ts";
import { isGenericFamily, type Paragraph, type Run } from "./text_style.ts";
import { type Span, wrap } from "./wrap.ts";

/** The room that a text takes, in the context's unit, from the top left corner of its box. */
export interface TextMeasurement {
  /** The width of the longest line. */
  readonly width: number;
  /** The height of all of the lines. */
  readonly height: number;
  /** The lines, from the top. */
  readonly lines: readonly MeasuredLine[];
}

/** One line of a measured text. */
export interface MeasuredLine {
  /** What it says. */
  readonly text: string;
  /** Its left edge. */
  readonly x: number;
  /** The y of its baseline. */
  readonly baseline: number;
  /** How far the pen moves along it. */
  readonly width: number;
}

/** The part of a run that is on one line. */
export interface Piece {
  readonly run: Run;
  readonly text: string;
  readonly face: ChosenFace;
  /** Missing where there are no fonts, and then the width is 0. */
  readonly set: TypesetLine | undefined;
  readonly width: number;
}

export interface Line extends MeasuredLine {
  /** From left to right. */
  readonly pieces: readonly Piece[];
  readonly isRightToLeft: boolean;
}

export interface Block extends TextMeasurement {
  readonly lines: readonly Line[];
  /** The width that the lines are aligned in. */
  readonly boxWidth: number;
}

/** Those of Arial, which a viewer most likely shows. */
const UNKNOWN_METRICS = { ascent: 0.905, descent: 0.212 };
/** Lets a text fit the very width that it was measured to have. */
const ROUNDING = 1 + 1e-9;
const STARTS_RIGHT_TO_LEFT = /^\P{L}*[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/u;

export function layOut(paragraph: Paragraph, typesetter: Typesetter | undefined): Block {
  const { runs, maxWidth, alignment, lineHeight } = paragraph;
  const text = runs.map((run) => run.text).join("");
  const piecesIn = (span: Span): Piece[] =>
    partsIn(runs, span).map(([run, part]) => setPiece(run, part, typesetter));
  const fits = (span: Span): boolean => widthOf(piecesIn(span)) <= maxWidth! * ROUNDING;

  let height = 0;
  let isRightToLeft = false;
  const lines = wrap(text, maxWidth ? fits : undefined).map(([start, end]) => {
    const pieces = piecesIn([start, end]);
    const lineText = text.slice(start, end);
    if (start === 0 || text[start - 1] === "\n") isRightToLeft = startsRightToLeft(lineText);
    if (isRightToLeft) pieces.reverse();
    // An empty line is as high as the run that its line break is in.
    const breakAt = Math.min(start, text.length - 1);
    const tallest = pieces.length ? pieces : piecesIn([breakAt, breakAt + 1]);
    const { above, below } = reachOf(tallest, lineHeight);
    const baseline = height + above;
    height = baseline + below;
    return { text: lineText, pieces, isRightToLeft, baseline, width: widthOf(pieces) };
  });
  const width = lines.reduce((longest, line) => Math.max(longest, line.width), 0);
  const boxWidth = maxWidth ?? width;
  const aligned = lines.map((line) => ({ ...line, x: alignment * (boxWidth - line.width) }));
  return { width, height, boxWidth, lines: aligned };
}

export function measurementOf({ width, height, lines }: Block): TextMeasurement {
  return {
    width,
    height,
    lines: lines.map(({ text, x, baseline, width }) => ({ text, x, baseline, width })),
  };
}

export function startsRightToLeft(text: string): boolean {
  return STARTS_RIGHT_TO_LEFT.test(text);
}

function partsIn(runs: readonly Run[], [start, end]: Span): [Run, string][] {
  const parts: [Run, string][] = [];
  let offset = 0;
  for (const run of runs) {
    const part = run.text.slice(Math.max(0, start - offset), Math.max(0, end - offset));
    if (part) parts.push([run, part]);
    offset += run.text.length;
    if (offset >= end) break;
  }
  return parts;
}

function setPiece(run: Run, text: string, typesetter: Typesetter | undefined): Piece {
  if (!typesetter) {
    return { run, text, face: { ...run.font, ...UNKNOWN_METRICS }, set: undefined, width: 0 };
  }
  const face = faceFor(run, typesetter);
  // Asked for by its own name, a stand-in keeps its shapes, as it does in a viewer.
  const font: FontRequest = { ...run.font, family: face.family };
  const set = typesetter.setLine(text, font, run.letterSpacing !== 0);
  const width = set.glyphs.reduce((sum, { advance }) => sum + advanceOf(advance, run), 0);
  return { run, text, face, set, width };
}

/** That of the first family that is at hand, or else a stand-in for the generic one or the first. */
function faceFor({ font, families }: Run, typesetter: Typesetter): ChosenFace {
  for (const family of families) {
    const face = typesetter.faceFor({ ...font, family });
    if (face.family === family || isGenericFamily(family)) return face;
  }
  return typesetter.faceFor(font);
}

/** How far the pen moves for a glyph. An accent does not move it, and so gets no spacing. */
export function advanceOf(ems: number, { size, letterSpacing }: Run): number {
  return ems && ems * size + letterSpacing;
}

function widthOf(pieces: readonly Piece[]): number {
  return pieces.reduce((sum, { width }) => sum + width, 0);
}

/** As in CSS, what a line's height leaves over is shared between its top and its bottom. */
function reachOf(pieces: readonly Piece[], lineHeight: number): { above: number; below: number } {
  let above = pieces.length ? -Infinity : 0;
  let below = above;
  for (const { face, run } of pieces) {
    const spare = (lineHeight - face.ascent - face.descent) / 2;
    above = Math.max(above, (face.ascent + spare) * run.size);
    below = Math.max(below, (face.descent + spare) * run.size);
  }
  return { above, below };
}
