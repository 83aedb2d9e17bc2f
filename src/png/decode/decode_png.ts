import type { Image } from "../image.ts";
import { release } from "../release.ts";
import { inflateRows, type Png, readPng } from "./png_file.ts";
import { rgbaRowsOf, sampleAt } from "./png_pixels.ts";
import { Shrinker } from "./shrinker.ts";
import { unfilter, unfilterWords } from "./unfilter.ts";

/** Turns a row as the file has it, less its first byte, into pixels in straight alpha. */
type RowReader = (filter: number, row: Uint8Array) => Int32Array;

const OPAQUE = 255 << 24;
const GREY = 0x010101;

/** A picture whose sides are the file's, divided by `shrink`. It throws if the file is damaged. */
export async function decodePng(bytes: Uint8Array, shrink = 1): Promise<Image> {
  const png = readPng(bytes);
  const { width, height, depth, channels } = png;
  const shrinker = new Shrinker(width, height, shrink);
  const isCommon = !png.isInterlaced && depth <= 8 && (!png.transparency || png.palette);
  const rowBytes = 1 + Math.ceil(width * (isCommon ? channels * depth / 8 : 4));
  const read = isCommon && channels < 4 ? narrowReader(png, rowBytes - 1) : wordReader(width);
  const rows = isCommon ? await inflateRows(png, height * rowBytes) : await rgbaRowsOf(png);
  for (let at = 0; at < rows.length; at += rowBytes) {
    shrinker.add(read(rows[at]!, rows.subarray(at + 1, at + rowBytes)));
  }
  release(rows);
  return shrinker.image;
}

function wordReader(width: number): RowReader {
  let here = new Int32Array(width);
  let above = new Int32Array(width);
  return (filter, row) => {
    [here, above] = [above, here];
    new Uint8Array(here.buffer).set(row);
    unfilterWords(filter, here, above);
    return here;
  };
}

function narrowReader(png: Png, rowBytes: number): RowReader {
  const { channels, depth } = png;
  const colors = colorsOf(png);
  const pixels = new Int32Array(png.width);
  let above: Uint8Array = new Uint8Array(rowBytes);
  return (filter, row) => {
    unfilter(filter, row, above, channels);
    above = row;
    if (channels > 1) widen(row, channels, pixels);
    else lookUp(row, depth, colors, pixels);
    return pixels;
  };
}

/** For grey with alpha, and for colour without. */
function widen(row: Uint8Array, channels: number, pixels: Int32Array): void {
  for (let x = 0, at = 0; x < pixels.length; x++, at += channels) {
    pixels[x] = channels === 3
      ? row[at]! | row[at + 1]! << 8 | row[at + 2]! << 16 | OPAQUE
      : row[at]! * GREY | row[at + 1]! << 24;
  }
}

function lookUp(row: Uint8Array, depth: number, colors: Int32Array, pixels: Int32Array): void {
  for (let x = 0; x < pixels.length; x++) {
    pixels[x] = colors[depth === 8 ? row[x]! : sampleAt(row, x, depth)]!;
  }
}

/** The pixel for each value of a single sample. */
function colorsOf({ depth, palette, transparency }: Png): Int32Array {
  return Int32Array.from({ length: 256 }, (_, i) => {
    if (!palette) return i * 255 / ((1 << depth) - 1) * GREY | OPAQUE;
    const [red = 0, green = 0, blue = 0] = palette.subarray(3 * i, 3 * i + 3);
    return red | green << 8 | blue << 16 | (transparency?.[i] ?? 255) << 24;
  });
}
