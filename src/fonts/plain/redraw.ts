// Writes a font's glyphs anew, for a reader that knows neither variations nor made-up styles.
import type { Font } from "fontkit";
import { concat } from "../../base/compression.ts";
import { Box } from "../../geometry/bounds.ts";
import { type Contour, contoursOf, embolden } from "./contours.ts";
import { setWord, type Tables, words } from "./tables.ts";

/** The styles that a browser makes up for a family that lacks them. */
export interface MadeUp {
  readonly bold: boolean;
  readonly italic: boolean;
}

/** Chromium's. */
const SLANT = 0.25;
const BOLD_GROWTH_EMS = 1 / 60;
const LOCA_FORMAT_AT = 50;
const METRICS_COUNT_AT = 34;
/** Shaping can reach any glyph of a letter's own script, and these forms of any. */
const SHAPED_FORM = /[\0-\u024f\ufb00-\ufeff]|\P{L}/u;

/** The blocks of 256 code points that shaping a text can draw on. */
export function blocksOf(text: string): number[] {
  const forms = text.normalize("NFC") + text.normalize("NFD") + text.toUpperCase();
  return [...new Set(Array.from(text + forms, (char) => char.codePointAt(0)! >> 8))];
}

/** Replaces the outlines and advances. Letters outside `blocks` stay blank: there can be 60,000. */
export function redraw(tables: Tables, font: Font, madeUp: MadeUp, blocks: Set<number>): void {
  const unused = unusedGlyphs(font, blocks);
  const records: Uint8Array[] = [];
  const metrics: number[] = [];
  const ends = [0, 0];
  let end = 0;
  for (let id = 0; id < font.numGlyphs; id++) {
    const glyph = unused.has(id) ? undefined : font.getGlyph(id);
    const contours = glyph ? styled(contoursOf(glyph), madeUp, font.unitsPerEm) : [];
    const box = new Box();
    for (const { x, y } of contours.flat()) box.addPoint(x, y);
    const record = contours.length ? recordOf(contours, box) : new Uint8Array();
    records.push(record);
    end += record.length;
    ends.push(end >>> 16, end);
    metrics.push(Math.round(glyph?.advanceWidth ?? 0), contours.length ? box.minX : 0);
  }
  tables.delete("CFF ");
  tables.set("glyf", concat(records)).set("loca", words(ends)).set("hmtx", words(metrics));
  setWord(tables, "head", LOCA_FORMAT_AT, 1);
  setWord(tables, "hhea", METRICS_COUNT_AT, font.numGlyphs);
}

function unusedGlyphs(font: Font, blocks: Set<number>): Set<number> {
  const unused = new Set<number>();
  const used: number[] = [];
  for (const codePoint of font.characterSet) {
    const { id } = font.glyphForCodePoint(codePoint);
    if (blocks.has(codePoint >> 8) || SHAPED_FORM.test(String.fromCodePoint(codePoint))) {
      used.push(id);
    } else unused.add(id);
  }
  for (const id of used) unused.delete(id);
  return unused;
}

/** In whole units. */
function styled(contours: Contour[], { bold, italic }: MadeUp, unitsPerEm: number): Contour[] {
  const slant = italic ? SLANT : 0;
  return (bold ? embolden(contours, BOLD_GROWTH_EMS * unitsPerEm) : contours).map((contour) =>
    contour.map(({ x, y, isOnCurve }) => (
      { x: Math.round(x + slant * y), y: Math.round(y), isOnCurve }
    ))
  );
}

/** A simple glyph of the table `glyf`, with no instructions and nothing packed. */
function recordOf(contours: Contour[], { minX, minY, maxX, maxY }: Box): Uint8Array {
  const points = contours.flat();
  let last = -1;
  const lastPoints = contours.map(({ length }) => last += length);
  const steps = (axis: "x" | "y"): number[] =>
    points.map((point, i) => point[axis] - (points[i - 1]?.[axis] ?? 0));
  return concat([
    words([contours.length, minX, minY, maxX, maxY, ...lastPoints, 0]),
    Uint8Array.from(points, ({ isOnCurve }) => Number(isOnCurve)),
    words([...steps("x"), ...steps("y")]),
  ]);
}
