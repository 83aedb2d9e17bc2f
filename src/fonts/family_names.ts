const COLLECTION = 0x74746366, NAME_TABLE = 0x6e616d65; // "ttcf" and "name"
const FAMILY = 1, PREFERRED_FAMILY = 16, MACINTOSH = 1;

/**
 * The family of each font in a TrueType or OpenType file; none for any other file. This is for a
 * caller that cannot wait for the font library to load.
 */
export function familyNamesIn(bytes: Uint8Array): string[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const offsets = (count: number, first: number, size: number): number[] =>
    Array.from({ length: Math.min(count, 1000) }, (_, i) => first + i * size);
  try {
    const fonts = view.getUint32(0) === COLLECTION
      ? offsets(view.getUint32(8), 12, 4).map((at) => view.getUint32(at))
      : [0];
    return fonts.flatMap((font) => {
      const entry = offsets(view.getUint16(font + 4), font + 12, 16)
        .find((at) => view.getUint32(at) === NAME_TABLE);
      if (!entry) return [];
      const table = view.getUint32(entry + 8);
      const records = offsets(view.getUint16(table + 2), table + 6, 12);
      const record = records.find((at) => view.getUint16(at + 6) === PREFERRED_FAMILY) ??
        records.find((at) => view.getUint16(at + 6) === FAMILY);
      if (!record) return [];
      const start = table + view.getUint16(table + 4) + view.getUint16(record + 10);
      return new TextDecoder(view.getUint16(record) === MACINTOSH ? "latin1" : "utf-16be")
        .decode(bytes.subarray(start, start + view.getUint16(record + 8)));
    });
  } catch {
    return [];
  }
}
