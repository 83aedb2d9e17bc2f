// Decodes a PNG of any kind, a sample at a time.
import { inflateRows, type Png } from "./png_file.ts";
import { unfilter } from "./unfilter.ts";

/** The first column and row of a pass over the picture, and its steps along each. */
type Pass = readonly [x: number, y: number, stepX: number, stepY: number];

const PLAIN: readonly Pass[] = [[0, 0, 1, 1]];
const INTERLACED: readonly Pass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** Any PNG's rows as those of an unfiltered one in RGBA of 8 bits. */
export async function rgbaRowsOf(png: Png): Promise<Uint8Array> {
  const { width, height, depth, channels } = png;
  const passes = (png.isInterlaced ? INTERLACED : PLAIN).map((pass) => {
    const columns = Math.ceil((width - pass[0]) / pass[2]);
    const rows = columns > 0 ? Math.ceil((height - pass[1]) / pass[3]) : 0;
    return { pass, columns, rows, rowBytes: Math.ceil(columns * channels * depth / 8) };
  });
  const length = passes.reduce((sum, { rows, rowBytes }) => sum + rows * (1 + rowBytes), 0);
  const source = await inflateRows(png, length);
  const out = new Uint8Array(height * (1 + 4 * width));
  let at = 0;
  for (const { pass: [left, top, stepX, stepY], columns, rows, rowBytes } of passes) {
    let above: Uint8Array = new Uint8Array(rowBytes);
    for (let i = 0; i < rows; i++, at += 1 + rowBytes) {
      const row = source.subarray(at + 1, at + 1 + rowBytes);
      unfilter(source[at]!, row, above, Math.ceil(channels * depth / 8));
      const start = (top + i * stepY) * (1 + 4 * width) + 1 + 4 * left;
      for (let x = 0; x < columns; x++) writePixel(png, row, x, out, start + 4 * x * stepX);
      above = row;
    }
  }
  return out;
}

function writePixel(png: Png, row: Uint8Array, x: number, out: Uint8Array, to: number): void {
  const { depth, channels, palette, transparency } = png;
  if (palette) {
    const index = sampleAt(row, x, depth);
    for (let i = 0; i < 3; i++) out[to + i] = palette[3 * index + i] ?? 0;
    out[to + 3] = transparency?.[index] ?? 255;
    return;
  }
  const scale = 255 / ((1 << depth) - 1);
  let isClear = transparency !== undefined;
  for (let i = 0; i < 3; i++) {
    const channel = channels > 2 ? i : 0;
    const sample = sampleAt(row, x * channels + channel, depth);
    out[to + i] = Math.round(sample * scale);
    isClear &&= sample === sampleAt(transparency!, channel, 16);
  }
  if (channels % 2) out[to + 3] = isClear ? 0 : 255;
  else out[to + 3] = Math.round(sampleAt(row, (x + 1) * channels - 1, depth) * scale);
}

export function sampleAt(row: Uint8Array, index: number, depth: number): number {
  if (depth === 16) return row[2 * index]! << 8 | row[2 * index + 1]!;
  const bit = index * depth;
  return row[bit >> 3]! >> 8 - depth - (bit & 7) & (1 << depth) - 1;
}
