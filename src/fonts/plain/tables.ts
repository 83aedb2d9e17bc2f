// A font's tables: out of any kind of file, and into a plain TrueType or OpenType one.
import type { Font } from "fontkit";

/** Each table's bytes by its tag. */
export type Tables = Map<string, Uint8Array>;

/** What fontkit has and does not declare. Its version is pinned, and our tests read each format. */
interface Innards {
  directory: { tables: Record<string, { length: number; transformed?: boolean }> };
  _getTableStream(tag: string): { buffer: Uint8Array; pos: number };
}

const TRUE_TYPE = 0x10000;
const OPEN_TYPE = 0x4f54544f;
const HEADER_BYTES = 12;
const ENTRY_BYTES = 16;
const FEATURE_LIST_AT = 6;
const FEATURE_RECORD_BYTES = 6;
const GROUPS_FORMAT = 12;
const ALL_OF_UNICODE = [3, 10];
const NAME_HEADER_BYTES = 6;
const NAME_RECORD_BYTES = 12;
/** The family's name and the PostScript name. */
const NAME_IDS = [1, 6];
/** Windows, Unicode, US English. */
const NAME_ENCODING = [3, 1, 0x409];

/** Those of `tags` that the font has, but for any that WOFF 2 stores in a form of its own. */
export function tablesOf(font: Font, tags: readonly string[]): Tables {
  // Reading any table makes fontkit unpack a WOFF 2 file.
  void font.unitsPerEm;
  const innards = font as unknown as Innards;
  const tables: Tables = new Map();
  for (const tag of tags) {
    const entry = innards.directory.tables[tag];
    if (!entry || entry.transformed) continue;
    const { buffer, pos } = innards._getTableStream(tag);
    tables.set(tag, buffer.subarray(pos, pos + entry.length));
  }
  return tables;
}

/** A font file. It has no checksums, which only an installer looks at. */
export function packTables(tables: Tables): Uint8Array {
  const padded = (length: number): number => 4 * Math.ceil(length / 4);
  const tags = [...tables.keys()].sort();
  let offset = HEADER_BYTES + ENTRY_BYTES * tags.length;
  const size = tags.reduce((sum, tag) => sum + padded(tables.get(tag)!.length), offset);
  const file = new Uint8Array(size);
  const view = new DataView(file.buffer);
  view.setUint32(0, tables.has("CFF ") ? OPEN_TYPE : TRUE_TYPE);
  view.setUint16(4, tags.length);
  tags.forEach((tag, i) => {
    const table = tables.get(tag)!;
    const entry = HEADER_BYTES + ENTRY_BYTES * i;
    file.set(new TextEncoder().encode(tag), entry);
    view.setUint32(entry + 8, offset);
    view.setUint32(entry + 12, table.length);
    file.set(table, offset);
    offset += padded(table.length);
  });
  return file;
}

export function nameTable(family: string): Uint8Array {
  const records = NAME_IDS.flatMap((id) => [...NAME_ENCODING, id, 2 * family.length, 0]);
  const textStart = NAME_HEADER_BYTES + NAME_RECORD_BYTES * NAME_IDS.length;
  const text = Array.from(family, (char) => char.charCodeAt(0));
  return words([0, NAME_IDS.length, textStart, ...records, ...text]);
}

/** A `cmap` that has just these characters. */
export function characterTable(font: Font, characters: string): Uint8Array {
  const long = (value: number): number[] => [value >>> 16, value];
  const codePoints = [...new Set(characters)].map((char) => char.codePointAt(0)!).sort((a, b) =>
    a - b
  );
  const groups = codePoints
    .flatMap((code) => [code, code, font.glyphForCodePoint(code).id].flatMap(long));
  const header = [
    GROUPS_FORMAT,
    0,
    ...[16 + 2 * groups.length, 0, codePoints.length].flatMap(long),
  ];
  return words([0, 1, ...ALL_OF_UNICODE, ...long(12), ...header, ...groups]);
}

/** Numbers of 16 bits, signed or not. */
export function words(values: readonly number[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * values.length));
  values.forEach((value, i) => view.setUint16(2 * i, value));
  return new Uint8Array(view.buffer);
}

/** Replaces a table, if there is one, with a copy that has `value` in the 16 bits at `offset`. */
export function setWord(tables: Tables, tag: string, offset: number, value: number): void {
  const table = tables.get(tag);
  if (!table || table.length < offset + 2) return;
  const copy = new Uint8Array(table);
  copy.set(words([value]), offset);
  tables.set(tag, copy);
}

/** Turns substitutions off, by giving their features a tag that nothing asks for. */
export function dropFeatures(tables: Tables, tags: readonly string[]): void {
  const table = new Uint8Array(tables.get("GSUB") ?? []);
  if (table.length === 0) return;
  const view = new DataView(table.buffer);
  const list = view.getUint16(FEATURE_LIST_AT);
  for (let i = 0; i < view.getUint16(list); i++) {
    const record = list + 2 + FEATURE_RECORD_BYTES * i;
    // The next letter in the last place keeps the list in order.
    if (tags.includes(String.fromCharCode(...table.subarray(record, record + 4)))) {
      table[record + 3]!++;
    }
  }
  tables.set("GSUB", table);
}
