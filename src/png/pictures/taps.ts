/** How a picture lies along one axis, in pixels of the result, whose first pixel starts at 0. */
export interface Spread {
  /** Where the whole picture starts and ends. */
  readonly start: number;
  readonly end: number;
  /** The part of it that shows. */
  readonly from: number;
  readonly to: number;
}

/** For each pixel along an axis of the result, a stretch of the source's pixels and their weights. */
export interface Taps {
  readonly length: number;
  /** The length of every stretch. */
  readonly count: number;
  readonly firsts: Int32Array;
  /** A stretch's weights add up to 256, or to less where the picture covers a part of the pixel. */
  readonly weights: Int32Array;
}

/**
 * Each pixel is the mean of what it covers, so that a dithered picture shrinks to grey and not to
 * stripes. It covers at least one of the source's pixels, which enlarges linearly, as browsers do.
 * `extent` is the picture's size in the source's pixels, the last of which may be partly outside it.
 */
export function tapsFor({ start, end, from, to }: Spread, extent: number): Taps {
  const sourceLength = Math.ceil(extent);
  const step = extent / (end - start);
  const length = Math.ceil(to);
  const count = Math.min(sourceLength, Math.ceil(step) + 1);
  const firsts = new Int32Array(length);
  const weights = new Int32Array(length * count);
  const within = (index: number, most: number): number => Math.max(0, Math.min(most, index));
  for (let i = 0; i < length; i++) {
    const low = Math.max(i, from);
    const coverage = Math.min(i + 1, to) - low;
    const reach = Math.max(1, coverage * step);
    const left = (low + coverage / 2 - start) * step - reach / 2;
    const weightUpTo = (place: number): number =>
      Math.round(256 * coverage * within((place - left) / reach, 1));
    firsts[i] = within(Math.floor(left), sourceLength - count);
    for (let at = Math.floor(left); at < left + reach; at++) {
      const tap = i * count + within(at - firsts[i]!, count - 1);
      weights[tap]! += weightUpTo(at + 1) - weightUpTo(at);
    }
  }
  return { length, count, firsts, weights };
}
