import { concat } from "../base/compression.ts";
import { MM_PER_INCH } from "../svg/document/units.ts";
import { compressPixels } from "./compress_pixels.ts";
import { crc32 } from "./crc32.ts";
import type { Image } from "./image.ts";
import { release } from "./release.ts";

export const SIGNATURE: Uint8Array = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
const BIT_DEPTH = 8;
const RGBA = 6;
const METRE = 1;

/** With `stored`, the pixels are not compressed. */
export async function encodePng(
  image: Image,
  dpi: number | undefined,
  stored = false,
): Promise<Uint8Array> {
  const data = await compressPixels(image, { stored });
  const file = concat([...headOf(image, dpi), ...partsOfChunk("IDAT", [data]), chunk("IEND")]);
  release(data);
  return file;
}

/** What comes before the pixels. `dpi` is left out if the picture has no true size. */
export function headOf(
  { width, height }: Pick<Image, "width" | "height">,
  dpi: number | undefined,
): Uint8Array[] {
  const head = [
    SIGNATURE,
    chunk("IHDR", uint32s(width, height), Uint8Array.of(BIT_DEPTH, RGBA, 0, 0, 0)),
  ];
  const perMetre = Math.round((dpi ?? 0) / MM_PER_INCH * 1000);
  if (perMetre > 0 && perMetre < 2 ** 31) {
    head.push(chunk("pHYs", uint32s(perMetre, perMetre), Uint8Array.of(METRE)));
  }
  return head;
}

export function chunk(type: string, ...parts: Uint8Array[]): Uint8Array {
  return concat(partsOfChunk(type, parts));
}

function partsOfChunk(type: string, parts: Uint8Array[]): Uint8Array[] {
  const body = [new TextEncoder().encode(type), ...parts];
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  return [uint32s(length), ...body, uint32s(body.reduce((crc, part) => crc32(part, crc), 0))];
}

export function uint32s(...values: number[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(4 * values.length));
  values.forEach((value, i) => view.setUint32(4 * i, value));
  return new Uint8Array(view.buffer);
}
