import { concat, deflate } from "../base/compression.ts";
import { MM_PER_INCH } from "../svg/document/lengths.ts";

/** RGBA pixels, in straight alpha. */
export interface Image {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8Array;
}

export const SIGNATURE: Uint8Array = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
const BIT_DEPTH = 8, RGBA = 6, METRE = 1, FILTER_UP = 2;
const CRC_TABLE = Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ crc >>> 1 : crc >>> 1;
  return crc;
});

export async function encodePng(image: Image, dpi: number | undefined): Promise<Uint8Array> {
  return concat([...headOf(image, dpi), chunk("IDAT", await compressPixels(image)), chunk("IEND")]);
}

/** What comes before the pixels. `dpi` is left out if the picture has no true size. */
export function headOf(
  { width, height }: Omit<Image, "pixels">,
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
  const body = concat([new TextEncoder().encode(type), ...parts]);
  let crc = -1;
  for (let i = 0; i < body.length; i++) crc = CRC_TABLE[(crc ^ body[i]!) & 0xff]! ^ crc >>> 8;
  return concat([uint32s(body.length - type.length), body, uint32s(~crc)]);
}

export function uint32s(...values: number[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(4 * values.length));
  values.forEach((value, i) => view.setUint32(4 * i, value));
  return new Uint8Array(view.buffer);
}

/** Stores each row as its difference from the one above, which is mostly zeros in a drawing. */
export function compressPixels({ width, height, pixels }: Image): Promise<Uint8Array> {
  const source = wordsOf(pixels), rowBytes = 4 * width + 1;
  const filtered = new Uint8Array(height * rowBytes), view = new DataView(filtered.buffer);
  filtered.set(pixels.subarray(0, 4 * width), 1);
  for (let y = 1; y < height; y++) {
    filtered[y * rowBytes] = FILTER_UP;
    subtractRow(source, y * width, width, view, y * rowBytes + 1);
  }
  return deflate(filtered);
}

/** Writes a row less the one above into `out`, which holds zeros. */
function subtractRow(
  source: Int32Array,
  from: number,
  width: number,
  out: DataView,
  to: number,
): void {
  for (let x = 0; x < width; x++) {
    const here = source[from + x]!, above = source[from + x - width]!;
    if (here === above) continue;
    // Four byte-wise subtractions at once, with no borrow between them.
    const difference = (here | 0x80808080) - (above & 0x7f7f7f7f) ^ (here ^ ~above) & 0x80808080;
    out.setInt32(to + 4 * x, difference, true);
  }
}

/** The same bytes, a pixel to each item. */
export function wordsOf(pixels: Uint8Array): Int32Array {
  return new Int32Array(pixels.buffer, pixels.byteOffset, pixels.length / 4);
}
