// Some Chinese, Japanese and Korean text names one of Adobe's tables from codes to glyphs. We ship
// none, so each table's stand-in sends every code to a glyph that no font has, whose character marks
// the encoding. The code is then decoded here, and its character drawn in a font that is at hand.
import type { Glyph } from "./pdfjs.ts";

/** By the tables' names. */
const ENCODINGS: readonly (readonly [table: RegExp, encoding: string])[] = [
  [/-(?:UCS2|UTF16)-/, "utf-16be"],
  [/RKSJ-/, "shift_jis"],
  [/^GB.*EUC-/, "gbk"],
  [/B5/, "big5"],
  [/^KSC.*(?:EUC|UHC)-/, "euc-kr"],
  [/^(?:78-)?EUC-/, "euc-jp"],
];
const FIRST_MARK_GLYPH = 0xfff0;
/** Unicode keeps these for a program's own use. */
const FIRST_MARK = 0xfdd0;
const HALF_WIDTH = 500;

/** In all of Adobe's collections, the first glyphs are ASCII from the space on. */
const CHARACTERS_OF_GLYPHS = "2 beginbfrange <0001> <005e> <0020> " +
  `${hex(FIRST_MARK_GLYPH)} ${hex(FIRST_MARK_GLYPH + ENCODINGS.length)} ${
    hex(FIRST_MARK)
  } endbfrange`;

/** What pdf.js asks for the files that a viewer ships with. `onStandIn` hears of each table's use. */
export function fileSource(onStandIn: () => void): unknown {
  return class {
    fetch({ filename }: { filename: string }): Promise<Uint8Array> {
      const isOfGlyphs = /^Adobe-\w+-UCS2$/.test(filename);
      const table = isOfGlyphs ? CHARACTERS_OF_GLYPHS : glyphsOfCodes(filename);
      if (!table) return Promise.reject(new Error(`the table ${filename} is not at hand`));
      if (!isOfGlyphs) onStandIn();
      return Promise.resolve(new TextEncoder().encode(table));
    }
  };
}

/** The character that a glyph of a stand-in table is. Nothing for any other glyph. */
export function decodedCharacter({ unicode, originalCharCode: code }: Glyph): string | undefined {
  const encoding = encodingMarkedBy(unicode);
  if (!encoding) return;
  if (encoding === "utf-16be") return String.fromCharCode(code);
  const bytes = code > 0xff ? Uint8Array.of(code >> 8, code) : Uint8Array.of(code);
  return new TextDecoder(encoding).decode(bytes);
}

/** A glyph's width in its font's units. A stand-in table hides that a short code's is halved. */
export function widthOf({ unicode, originalCharCode, width }: Glyph): number {
  return originalCharCode <= 0xff && encodingMarkedBy(unicode) ? HALF_WIDTH : width;
}

function encodingMarkedBy(character: string): string | undefined {
  const index = character.charCodeAt(0) - FIRST_MARK;
  return index >= 0 ? ENCODINGS[index]?.[1] : undefined;
}

function glyphsOfCodes(name: string): string | undefined {
  const index = ENCODINGS.findIndex(([table]) => table.test(name));
  if (index < 0) return;
  const ranges = codeRangesOf(ENCODINGS[index]![1]);
  const space = ranges.map(([low, high, digits]) => `${hex(low, digits)} ${hex(high, digits)}`);
  let table = `/WMode ${name.endsWith("-V") ? 1 : 0} def ` +
    `${ranges.length} begincodespacerange ${space.join(" ")} endcodespacerange 0 begincidchar `;
  for (const [low, high, digits] of ranges) {
    for (let code = low; code <= high; code++) {
      table += `${hex(code, digits)} ${FIRST_MARK_GLYPH + index} `;
    }
  }
  return `${table}endcidchar`;
}

function codeRangesOf(encoding: string): [low: number, high: number, digits: number][] {
  if (encoding === "utf-16be") return [[0, 0xffff, 4]];
  if (encoding !== "shift_jis") return [[0, 0x80, 2], [0x8100, 0xffff, 4]];
  return [[0, 0x80, 2], [0xa0, 0xdf, 2], [0x8100, 0x9fff, 4], [0xe000, 0xffff, 4]];
}

function hex(value: number, digits = 4): string {
  return `<${value.toString(16).padStart(digits, "0")}>`;
}
