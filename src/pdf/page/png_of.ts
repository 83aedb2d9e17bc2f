import { concat, deflate } from "../../base/compression.ts";
import { rgbOf } from "../../geometry/rgb.ts";
import { chunk, SIGNATURE, uint32s } from "../../png/encode_png.ts";
import type { Pixels } from "../engine/pdfjs.ts";

const [GREY, RGB, INDEXED, GREY_ALPHA, RGBA] = [0, 2, 3, 4, 6];
const FILTER_UP = 2;

/** A decoded picture as a PNG with no more channels than it needs. `color` is a stencil's. */
export async function pngOf(pixels: Pixels, color = "#000000"): Promise<Uint8Array> {
  const { width, height, kind } = pixels;
  const file = async (
    depth: number,
    type: number,
    rows: Uint8Array,
    ...more: Uint8Array[]
  ): Promise<Uint8Array> => {
    const head = chunk("IHDR", uint32s(width, height), Uint8Array.of(depth, type, 0, 0, 0));
    return concat([SIGNATURE, head, ...more, chunk("IDAT", await deflate(rows)), chunk("IEND")]);
  };
  if (kind === 1) return await file(1, GREY, bitRows(pixels));
  if (!kind) {
    const palette = chunk("PLTE", Uint8Array.of(...rgbOf(color)!, 255, 255, 255));
    return await file(1, INDEXED, bitRows(pixels), palette, chunk("tRNS", Uint8Array.of(255, 0)));
  }
  const step = kind === 2 ? 3 : 4;
  const hasAlpha = step === 4 && !isOpaque(pixels);
  const alpha = hasAlpha ? [3] : [];
  if (isGrey(pixels, step)) {
    return await file(8, hasAlpha ? GREY_ALPHA : GREY, byteRows(pixels, step, [0, ...alpha]));
  }
  return await file(8, hasAlpha ? RGBA : RGB, byteRows(pixels, step, [0, 1, 2, ...alpha]));
}

/** Rows that the picture lacks are white, or not painted. */
function bitRows({ width, height, data }: Pixels): Uint8Array {
  const rowBytes = Math.ceil(width / 8);
  const rows = new Uint8Array(height * (1 + rowBytes)).fill(255);
  for (let y = 0; y < height; y++) {
    rows[y * (1 + rowBytes)] = 0;
    rows.set(data.subarray(y * rowBytes, (y + 1) * rowBytes), y * (1 + rowBytes) + 1);
  }
  return rows;
}

/** The chosen channels of pixels that take `step` bytes, each row less the one above. */
function byteRows({ width, height, data }: Pixels, step: number, channels: number[]): Uint8Array {
  const count = channels.length;
  const stride = width * step;
  const rows = new Uint8Array(height * (1 + width * count));
  for (let y = 0; y < height; y++) {
    const start = y * (1 + width * count);
    rows[start] = FILTER_UP;
    for (let i = 0; i < count; i++) {
      let from = y * stride + channels[i]!;
      for (let x = 0, to = start + 1 + i; x < width; x++, from += step, to += count) {
        rows[to] = y === 0 ? data[from]! : data[from]! - data[from - stride]!;
      }
    }
  }
  return rows;
}

function isOpaque({ data }: Pixels): boolean {
  for (let at = 3; at < data.length; at += 4) if (data[at] !== 255) return false;
  return true;
}

function isGrey({ data }: Pixels, step: number): boolean {
  for (let at = 0; at < data.length; at += step) {
    if (data[at] !== data[at + 1] || data[at] !== data[at + 2]) return false;
  }
  return true;
}
