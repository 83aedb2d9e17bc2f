import { ConversionError } from "./errors.ts";

const MIB = 1024 * 1024;

/** What the converter refuses to go past. docs/warnings.md states them for users. */
export const LIMITS = {
  fileBytes: 256 * MIB,
  tags: 4_000_000,
  groupDepth: 200,
  points: 4_000_000,
  polygonSides: 10_000,
  textLength: 100_000,
  pictureBytes: 256 * MIB,
  /** Tabs times the coordinates of their shapes: each tab is looked for along the whole outline. */
  tabSearch: 20_000_000,
  coordinateMm: 1e9,
  svgBytes: 256 * MIB,
  svgDepth: 500,
  pictureDepth: 16,
  referenceDepth: 100,
  /** The masks, patterns and filters that are written for one element each, in one picture. */
  copiedCharacters: 256 * MIB,
  /** The elements that an SVG draws beyond those that it holds. */
  copies: 1_000_000,
  /** Past these three, an SVG's line is cut whole or its fills are left as they are, with a warning. */
  dashes: 100_000,
  crossings: 500_000,
  sweepSteps: 100_000_000,
  cssValue: MIB,
  entityCharacters: 16 * MIB,
  pixels: 100_000_000,
  side: 32_767,
  /** For one picture: the pixels that each filter primitive covers, times its work for each. */
  filterSteps: 5_000_000_000,
  frames: 10_000,
  timingSteps: 10_000_000,
  framePixels: 2_000_000_000,
} as const;

/** Refuses when `count` of `what` is past `limit`. */
export function checkLimit(count: number, limit: number, what: string): void {
  if (count > limit) throw limitError(limit, what);
}

export function limitError(limit: number, what: string): ConversionError {
  const grouped = String(limit).replace(/\B(?=(\d{3})+$)/g, ",");
  return new ConversionError("limit", `Cannot go on: more than the limit of ${grouped} ${what}`);
}
