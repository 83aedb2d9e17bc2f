import { binaryOf } from "../../base/binary_text.ts";
import { concat } from "../../base/compression.ts";
import { builtin, HAS_BUILTINS } from "../../base/runtime.ts";

/** The parts of a PNG that make its pixels. */
export interface Png {
  readonly width: number;
  readonly height: number;
  /** The bits in a sample. */
  readonly depth: number;
  /** The samples in a pixel. With 2 or 4, the last is the alpha. */
  readonly channels: number;
  readonly isInterlaced: boolean;
  /** Red, green and blue for each index, if the samples are indices. */
  readonly palette?: Uint8Array;
  /** The palette's alphas, or the one colour that is clear. */
  readonly transparency?: Uint8Array;
  /** The rows, each filtered, and all compressed. */
  readonly data: Uint8Array;
}

const CHANNELS_BY_TYPE: Readonly<Record<number, number>> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
const INDEXED = 3;
/** With a chunk that has room to spare, zlib makes no second one. */
const SPARE_BYTES = 64;
const BLOCK_BYTES = 1 << 18;

export function readPng(bytes: Uint8Array): Png {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const chunks = new Map<string, Uint8Array>();
  const data: Uint8Array[] = [];
  for (let at = 8; !chunks.has("IEND"); at += view.getUint32(at) + 12) {
    const type = binaryOf(bytes.subarray(at + 4, at + 8));
    const body = bytes.subarray(at + 8, at + 8 + view.getUint32(at));
    if (type === "IDAT") data.push(body);
    else chunks.set(type, body);
  }
  const width = view.getUint32(16);
  const height = view.getUint32(20);
  const [depth = 0, type = 0, , , interlace] = bytes.subarray(24);
  const channels = CHANNELS_BY_TYPE[type];
  const palette = type === INDEXED ? chunks.get("PLTE") : undefined;
  const isWhole = width * height > 0 && data.length > 0 && (type !== INDEXED || palette);
  if (!channels || !isWhole || ![1, 2, 4, 8, 16].includes(depth)) throw new Error("Damaged PNG");
  return {
    width,
    height,
    depth,
    channels,
    isInterlaced: interlace === 1,
    palette,
    transparency: chunks.get("tRNS"),
    data: concat(data),
  };
}

/** Unpacks a PNG's rows, which take `length` bytes. */
export async function inflateRows({ data }: Png, length: number): Promise<Uint8Array> {
  const rows = HAS_BUILTINS
    ? (await builtin("zlib")).inflateSync(data, {
      maxOutputLength: 2 * length,
      chunkSize: length + SPARE_BYTES,
    })
    : (await import("fflate")).unzlibSync(data, { out: new Uint8Array(length) });
  if (rows.length < length) throw new Error("Damaged PNG");
  return new Uint8Array(rows.buffer, rows.byteOffset, length);
}

/**
 * The rows of a PNG that is not interlaced, some whole ones at a time. Making room for all of a
 * large picture would take longer than unpacking it does.
 */
export async function* rowsInBlocks(png: Png, rowBytes: number): AsyncGenerator<Uint8Array> {
  let left = png.height * rowBytes;
  if (!HAS_BUILTINS || left <= BLOCK_BYTES) return yield await inflateRows(png, left);
  const chunkSize = rowBytes * Math.ceil(BLOCK_BYTES / rowBytes);
  let rest: Uint8Array = new Uint8Array();
  for await (const chunk of (await builtin("zlib")).createInflate({ chunkSize }).end(png.data)) {
    const bytes: Uint8Array = rest.length ? concat([rest, chunk]) : chunk;
    const length = Math.min(left, bytes.length - bytes.length % rowBytes);
    yield bytes.subarray(0, length);
    rest = bytes.subarray(length);
    left -= length;
    if (left === 0) return;
  }
  throw new Error("Damaged PNG");
}
