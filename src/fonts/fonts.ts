// What readers need of the entry `./fonts`. Importing this file loads no font library.
import type { Path } from "../geometry/drawing.ts";

/** Fonts to set text with, from `loadFonts` of the entry `./fonts`. */
export interface Fonts {
  /** Not for callers: what it holds may change in any release. */
  readonly typesetter: unknown;
}

/** What {@linkcode Fonts} holds. */
export interface Typesetter {
  /**
   * Sets one line. `spaced` says that its letters will be moved apart, so none may be ligatures,
   * and each holds its accents. Without a `direction`, the line takes that of its first letter.
   */
  setLine(text: string, font: FontRequest, spaced: boolean, direction?: Direction): TypesetLine;
  /** The face that {@linkcode setLine} uses for a font. */
  faceFor(font: FontRequest): ChosenFace;
  /** Joins the outlines that overlap. Both ways, the coordinates are in ems. */
  weld(outlines: readonly Path[]): Path[];
}

/** Which way a line, or a part of it, is read. */
export type Direction = "ltr" | "rtl";

/** A font as a text asks for it. */
export interface FontRequest {
  /** The family's name. */
  readonly family: string;
  /** From 100 to 900. */
  readonly weight: number;
  /** Whether it is italic. */
  readonly italic: boolean;
}

/** A face as a browser knows it. Its distances from the baseline are in ems, and positive. */
export interface ChosenFace extends FontRequest {
  readonly ascent: number;
  readonly descent: number;
}

/** A font's distances from the baseline, in ems. */
export interface LineMetrics {
  /** How far it reaches above. */
  readonly ascent: number;
  /** How far it reaches below, as a positive number. */
  readonly descent: number;
  /** The space between one line's descent and the next one's ascent. */
  readonly lineGap: number;
}

/** One line of text as glyphs, in ems with Y down. */
export interface TypesetLine extends LineMetrics {
  /** The fonts that stood in for the one asked for, in all of the line or in part. */
  readonly standIns: readonly string[];
  /** From left to right: each outline around its own origin, and how far the pen then moves. */
  readonly glyphs: readonly { readonly outline: Path; readonly advance: number }[];
  /** The characters that no font has. */
  readonly missing: readonly string[];
}

export function typesetterOf(fonts: Fonts): Typesetter {
  return fonts.typesetter as Typesetter;
}
