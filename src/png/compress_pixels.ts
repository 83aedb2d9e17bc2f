// A PNG's pixel data. A drawing is mostly pixels that equal the ones above them, so each is looked
// at once, and only the others cost any work.
import { deflate } from "../base/compression.ts";
import { builtin, HAS_BUILTINS } from "../base/runtime.ts";
import type { Rect } from "../svg/document/lengths.ts";
import { straightener } from "./alpha.ts";
import { type Image, wordsOf } from "./image.ts";

const FILTER_UP = 2;
/** Getting fresh memory takes longer than filtering does, so up to this much is kept for the next. */
const KEPT_BYTES = 1 << 23;
/** Below this, compressing takes no time worth saving. */
const SMALL_BYTES = 1 << 16;
/** Past this share of changed pixels, a picture is like a photo, with little to find but runs. */
const BUSY_SHARE = 0.2;

export interface Packing {
  /** The part of the image, in whole pixels. The default is all of it. */
  readonly area?: Rect;
  /** Whether to leave it uncompressed, which is quicker for a file that is read at once. */
  readonly stored?: boolean;
}

let kept = new Uint8Array();

/** Stores each row, in straight alpha, as its difference from the one above. */
export async function compressPixels(
  image: Image,
  { area = { x: 0, y: 0, width: image.width, height: image.height }, stored }: Packing = {},
): Promise<Uint8Array> {
  const zlib = HAS_BUILTINS ? await builtin("zlib") : undefined;
  const length = area.height * (1 + 4 * area.width);
  if (zlib && length > kept.length && length <= KEPT_BYTES) kept = new Uint8Array(length);
  // Nothing is awaited from here until zlib is done with the kept memory.
  const rows = zlib && length <= kept.length
    ? kept.subarray(0, length).fill(0)
    : new Uint8Array(length);
  const changed = filterRows(image, area, rows);
  if (!zlib) return await deflate(rows);
  if (stored) return zlib.deflateSync(rows, { level: 0, chunkSize: length + SMALL_BYTES });
  // Deno's zlib is as quick over blank rows when it looks for more than runs. Node's is not.
  const isBusy = changed > BUSY_SHARE * area.width * area.height;
  const onlyRuns = length > SMALL_BYTES && (isBusy || !("Deno" in globalThis));
  const settings = onlyRuns ? { strategy: zlib.constants.Z_RLE, memLevel: 7 } : {};
  return zlib.deflateSync(rows, { level: 2, ...settings });
}

/** Fills in `rows`, which holds zeros, and counts the pixels that differ from the ones above. */
function filterRows(image: Image, { x, y: top, width, height }: Rect, rows: Uint8Array): number {
  const { background, width: stride } = image;
  const source = wordsOf(image.pixels).subarray(top * stride + x);
  const out = new DataView(rows.buffer, rows.byteOffset, rows.length);
  const straighten = straightener(background ?? new Uint8ClampedArray(4));
  const above = source.slice(0, width).map(straighten);
  rows.set(new Uint8Array(above.buffer), 1);
  let changed = 0;
  for (let y = 1; y < height; y++) {
    const start = y * (1 + 4 * width);
    rows[start] = FILTER_UP;
    changed += filterRow(source, y * stride, stride, above, straighten, out, start + 1);
  }
  return changed;
}

/** `above` has the row above in straight alpha, and is brought up to date. */
function filterRow(
  source: Int32Array,
  start: number,
  stride: number,
  above: Int32Array,
  straighten: (pixel: number) => number,
  out: DataView,
  outStart: number,
): number {
  const end = start + above.length;
  let changed = 0;
  let pixel = 0;
  let here = straighten(0);
  for (let at = nextChange(source, start, end, stride); at < end; at++) {
    if (source[at] === source[at - stride]) at = nextChange(source, at, end, stride);
    if (at === end) break;
    if (source[at] !== pixel) here = straighten(pixel = source[at]!);
    const last = above[at - start]!;
    above[at - start] = here;
    // Four byte-wise subtractions at once, with no borrow between them.
    const difference = (here | 0x80808080) - (last & 0x7f7f7f7f) ^ (here ^ ~last) & 0x80808080;
    out.setInt32(outStart + 4 * (at - start), difference, true);
    changed++;
  }
  return changed;
}

/** The first pixel from `at` on that differs from the one above, or else `end`. */
function nextChange(source: Int32Array, at: number, end: number, stride: number): number {
  for (let up = at - stride; at + 4 <= end; at += 4, up += 4) {
    const differing = source[at]! ^ source[up]! | source[at + 1]! ^ source[up + 1]! |
      source[at + 2]! ^ source[up + 2]! | source[at + 3]! ^ source[up + 3]!;
    if (differing !== 0) break;
  }
  while (at < end && source[at] === source[at - stride]) at++;
  return at;
}
