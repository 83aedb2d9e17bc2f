import { concat } from "../base/compression.ts";
import { compressPixels } from "../png/compress_pixels.ts";
import { chunk, headOf, uint32s } from "../png/encode_png.ts";
import { type Image, wordsOf } from "../png/image.ts";
import type { Rect } from "../svg/document/lengths.ts";

/** Each frame stays when the next comes, and replaces its rectangle outright, alpha included. */
const DISPOSE_NONE = 0, BLEND_SOURCE = 0;
const MAX_UINT16 = 0xffff;

/** A rectangle of whole pixels. */
type Patch = Rect;

/** Packs frames as they come, and holds only the last one's pixels. */
export class ApngWriter {
  readonly #frames: { patch: Patch; data: Uint8Array; start: number }[] = [];
  #last: Image | undefined;

  /**
   * Adds the frame that shows from `start`, in seconds, unless it equals the one before. A caller
   * that paints over one image says where it has `changed`.
   */
  async add(image: Image, start: number, changed?: Patch): Promise<void> {
    const whole = { x: 0, y: 0, width: image.width, height: image.height };
    const patch = this.#last ? changed ?? changeBetween(this.#last, image) : whole;
    if (!patch) return;
    this.#frames.push({
      patch,
      data: await compressPixels(image, { area: patch }),
      start,
    });
    this.#last = image;
  }

  /** `end` is when the last frame ends, and `tick` the usual length of a frame. */
  finish(end: number, tick: number, loops: number, dpi: number | undefined): Uint8Array {
    const frames = this.#frames, parts = headOf(this.#last!, dpi);
    parts.push(chunk("acTL", uint32s(frames.length, loops)));
    let sequence = 0;
    frames.forEach(({ patch, data, start }, i) => {
      const delay = delayOf(start, frames[i + 1]?.start ?? end, tick);
      const place = uint32s(
        sequence++,
        patch.width,
        patch.height,
        patch.x,
        patch.y,
        delay[0] << 16 | delay[1],
      );
      parts.push(chunk("fcTL", place, Uint8Array.of(DISPOSE_NONE, BLEND_SOURCE)));
      parts.push(i === 0 ? chunk("IDAT", data) : chunk("fdAT", uint32s(sequence++), data));
    });
    return concat([...parts, chunk("IEND")]);
  }
}

/** A delay as a fraction of two 16-bit numbers: exact if it can be, and else as near as can be. */
function delayOf(start: number, end: number, tick: number): [number, number] {
  const fitting = [1000, Math.round(1 / tick), 10_000, 100, 10, 1]
    .filter((perSecond) => perSecond > 0 && (end - start) * perSecond < MAX_UINT16);
  const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-6;
  const perSecond = fitting.find((candidate) => isWhole((end - start) * candidate)) ??
    Math.max(1, ...fitting);
  return [Math.max(1, Math.min(MAX_UINT16, Math.round((end - start) * perSecond))), perSecond];
}

function changeBetween(before: Image, after: Image): Patch | undefined {
  const old = wordsOf(before.pixels), now = wordsOf(after.pixels), { width, height } = after;
  let left = width, right = -1, top = height, bottom = -1;
  for (let y = 0; y < height; y++) {
    const row = y * width;
    let first = 0, last = width - 1;
    while (first < width && old[row + first] === now[row + first]) first++;
    if (first === width) continue;
    while (old[row + last] === now[row + last]) last--;
    [left, right, top, bottom] = [
      Math.min(left, first),
      Math.max(right, last),
      Math.min(top, y),
      y,
    ];
  }
  return bottom < 0
    ? undefined
    : { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}
