// PDF filters and compresses rows just as PNG does, so most PNGs need not be decoded.
import { byteString, deflated, type PdfStream } from "./file.ts";
import { DEVICE_SPACES, type Image } from "./image.ts";
import { inflateRows, type Png, readPng } from "./png_file.ts";
import { rgbaRowsOf } from "./png_pixels.ts";

/**
 * What each of the five filters makes of an alpha that is 255 everywhere: at the start of the first
 * row, in the rest of it, at the start of a later row, and in the rest of that.
 */
const FILTERED_OPAQUE = [
  [255, 255, 255, 255],
  [255, 0, 255, 0],
  [255, 255, 0, 0],
  [255, 128, 128, 0],
  [255, 0, 0, 0],
] as const;

export async function imageOfPng(bytes: Uint8Array): Promise<Image> {
  const png = readPng(bytes);
  const { width, height, depth, channels } = png;
  const hasAlpha = channels % 2 === 0;
  if (png.isInterlaced || png.transparency || depth === 16) {
    return splitRows(await rgbaRowsOf(png), width, height, 4);
  }
  if (!hasAlpha) return { width, height, color: asItIs(png) };
  return splitRows(
    await inflateRows(png, height * (1 + width * channels)),
    width,
    height,
    channels,
  );
}

function asItIs({ width, depth, channels, palette, data }: Png): PdfStream {
  const space = palette
    ? `[/Indexed/DeviceRGB ${Math.floor(palette.length / 3) - 1}${byteString(palette)}]`
    : DEVICE_SPACES[channels]!;
  return { entries: `${entriesOf(space, width, depth, channels)}/Filter/FlateDecode`, bytes: data };
}

function entriesOf(space: string, width: number, depth: number, channels: number): string {
  return `/ColorSpace${space}/BitsPerComponent ${depth}` +
    `/DecodeParms<</Predictor 15/Columns ${width}/Colors ${channels}/BitsPerComponent ${depth}>>`;
}

/** Parts the colours from the alpha. A filter never mixes channels, so the rows stay filtered. */
function splitRows(rows: Uint8Array, width: number, height: number, channels: number): Image {
  const pick = (first: number, count: number): PdfStream => {
    const picked = new Uint8Array(height * (1 + width * count));
    for (let y = 0; y < height; y++) {
      const from = y * (1 + width * channels);
      const to = y * (1 + width * count);
      picked[to] = rows[from]!;
      for (let i = 0; i < count; i++) {
        copySpaced(rows, from + 1 + first + i, channels, picked, to + 1 + i, count, width);
      }
    }
    return deflated(entriesOf(DEVICE_SPACES[count]!, width, 8, count), picked);
  };
  return {
    width,
    height,
    color: pick(0, channels === 2 || isGray(rows, width) ? 1 : 3),
    alpha: isOpaque(rows, width, channels) ? undefined : pick(channels - 1, 1),
  };
}

function copySpaced(
  source: Uint8Array,
  from: number,
  fromStep: number,
  target: Uint8Array,
  to: number,
  toStep: number,
  count: number,
): void {
  for (let i = 0; i < count; i++, from += fromStep, to += toStep) target[to] = source[from]!;
}

function isGray(rgbaRows: Uint8Array, width: number): boolean {
  for (let at = 1; at < rgbaRows.length; at++) {
    for (const end = at + 4 * width; at < end; at += 4) {
      if (rgbaRows[at] !== rgbaRows[at + 1] || rgbaRows[at] !== rgbaRows[at + 2]) return false;
    }
  }
  return true;
}

function isOpaque(rows: Uint8Array, width: number, channels: number): boolean {
  const rowBytes = 1 + width * channels;
  for (let row = 0; row < rows.length; row += rowBytes) {
    const [first, rest] = FILTERED_OPAQUE[rows[row]!]!.slice(row === 0 ? 0 : 2);
    if (rows[row + channels] !== first) return false;
    for (let at = row + 2 * channels; at < row + rowBytes; at += channels) {
      if (rows[at] !== rest) return false;
    }
  }
  return true;
}
