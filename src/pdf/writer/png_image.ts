// PDF filters and compresses rows just as PNG does, so most PNGs need not be decoded.
import { deflate } from "../../base/compression.ts";
import { byteString, type PdfStream } from "./file.ts";
import { DEVICE_SPACES, type Image } from "./image.ts";
import { inflateRows, type Png, readPng } from "./png_file.ts";
import { rgbaRowsOf } from "./png_pixels.ts";
import { splitRows } from "./split_rows.ts";

const RGBA = 4;

export async function imageOfPng(bytes: Uint8Array): Promise<Image> {
  const png = readPng(bytes);
  const { width, height, depth, channels } = png;
  const isPlain = !png.isInterlaced && !png.transparency && depth <= 8;
  if (isPlain && channels % 2 === 1) return { width, height, color: asItIs(png) };
  const rows = isPlain && channels === RGBA
    ? await inflateRows(png, height * (1 + RGBA * width))
    : await rgbaRowsOf(png);
  return await withAlpha(rows, png);
}

function asItIs({ width, depth, channels, palette, data }: Png): PdfStream {
  const space = palette
    ? `[/Indexed/DeviceRGB ${Math.floor(palette.length / 3) - 1}${byteString(palette)}]`
    : DEVICE_SPACES[channels]!;
  return { entries: entriesOf(space, width, depth, channels), bytes: data };
}

function entriesOf(space: string, width: number, depth: number, channels: number): string {
  return `/ColorSpace${space}/BitsPerComponent ${depth}/Filter/FlateDecode` +
    `/DecodeParms<</Predictor 15/Columns ${width}/Colors ${channels}/BitsPerComponent ${depth}>>`;
}

async function withAlpha(rows: Uint8Array, { width, height }: Png): Promise<Image> {
  const { color, channels, alpha } = splitRows(rows, width, height);
  const streamOf = async (plane: Uint8Array, count: number): Promise<PdfStream> => ({
    entries: entriesOf(DEVICE_SPACES[count]!, width, 8, count),
    bytes: await deflate(plane),
  });
  return {
    width,
    height,
    color: await streamOf(color, channels),
    alpha: alpha && await streamOf(alpha, 1),
  };
}
