// PDF filters and compresses rows just as PNG does, so most PNGs need not be decoded.
import { deflate } from "../../base/compression.ts";
import { checkLimit } from "../../base/limits.ts";
import { type Png, readPng, rowsInBlocks } from "../../png/decode/png_file.ts";
import { rgbaRowsOf } from "../../png/decode/png_pixels.ts";
import { PDF_LIMITS } from "../limits.ts";
import { byteString, type PdfStream } from "./file.ts";
import { DEVICE_SPACES, type Image } from "./image.ts";
import { type SplitRows, splitRows } from "./split_rows.ts";

const RGBA = 4;
const QUICKEST = 1;

export async function imageOfPng(bytes: Uint8Array): Promise<Image> {
  const png = readPng(bytes);
  const { width, height, depth, channels } = png;
  checkLimit(width * height, PDF_LIMITS.picturePixels, "pixels in a picture");
  const isPlain = !png.isInterlaced && !png.transparency && depth <= 8;
  if (isPlain && channels % 2 === 1) return { width, height, color: asItIs(png) };
  async function* rgbaBlocks(): AsyncGenerator<Uint8Array> {
    if (isPlain && channels === RGBA) yield* rowsInBlocks(png, 1 + RGBA * width);
    else yield await rgbaRowsOf(png);
  }
  return await imageOfRows(await splitRows(rgbaBlocks, width, height), png);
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

async function imageOfRows(
  { color, channels, alpha }: SplitRows,
  { width, height }: Png,
): Promise<Image> {
  const streamOf = async (plane: Uint8Array, count: number): Promise<PdfStream> => ({
    entries: entriesOf(DEVICE_SPACES[count]!, width, 8, count),
    bytes: await deflate(plane, QUICKEST),
  });
  return {
    width,
    height,
    color: await streamOf(color, channels),
    alpha: alpha && await streamOf(alpha, 1),
  };
}
