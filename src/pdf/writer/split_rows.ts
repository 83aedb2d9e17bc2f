// PDF holds a picture's alpha apart from its colours. A PNG's filters never mix channels, so its
// rows can be parted as they are.

/** Filtered rows, each after its filter's number. */
export interface SplitRows {
  readonly color: Uint8Array;
  /** 1 for grey, and 3 for RGB. */
  readonly channels: number;
  /** Missing if every pixel is opaque. */
  readonly alpha?: Uint8Array;
}

/**
 * What each of the five filters makes of an alpha that is 255 everywhere: at the start of the first
 * row, in the rest of it, at the start of a later row, and in the rest of that.
 */
const FILTERED_OPAQUE = [
  [255, 255, 255, 255],
  [255, 0, 255, 0],
  [255, 255, 0, 0],
  [255, 128, 128, 0],
  [255, 0, 0, 0],
] as const;

/** `blocksOf` gives the RGBA rows from the top. It is asked again if they turn out not to be grey. */
export async function splitRows(
  blocksOf: () => AsyncIterable<Uint8Array>,
  width: number,
  height: number,
): Promise<SplitRows> {
  const rowBytes = 1 + 4 * width;
  const alpha = new Uint8Array(height * (1 + width));
  // A row is copied here, where its pixels can be read as words, and four at a time.
  const words = new Int32Array(width + 3);
  const bytes = new Uint8Array(words.buffer);
  const colorWith = async (channels: number): Promise<Uint8Array | undefined> => {
    const color = new Uint8Array(height * (1 + width * channels));
    let toColor = 0;
    let toAlpha = 0;
    for await (const block of blocksOf()) {
      for (let at = 0; at < block.length; at += rowBytes) {
        color[toColor++] = alpha[toAlpha++] = block[at]!;
        bytes.set(block.subarray(at + 1, at + rowBytes));
        const colorRow = color.subarray(toColor, toColor += width * channels);
        if (!splitRow(words, colorRow, alpha.subarray(toAlpha, toAlpha += width))) return;
      }
    }
    return color;
  };
  const grey = await colorWith(1);
  const color = grey ?? (await colorWith(3))!;
  return { color, channels: grey ? 1 : 3, alpha: isOpaque(alpha, width) ? undefined : alpha };
}

/** Says whether `color` has enough channels. Most filtered pixels are 0, and are passed over. */
function splitRow(words: Int32Array, color: Uint8Array, alpha: Uint8Array): boolean {
  const width = alpha.length;
  const isGrey = color.length === width;
  for (let start = 0; start < width; start += 4) {
    if (!(words[start]! | words[start + 1]! | words[start + 2]! | words[start + 3]!)) continue;
    for (let x = start, end = Math.min(start + 4, width); x < end; x++) {
      const pixel = words[x]!;
      alpha[x] = pixel >> 24;
      if (isGrey) {
        if ((pixel ^ pixel >> 8) & 0xffff) return false;
        color[x] = pixel;
      } else {
        color[3 * x] = pixel;
        color[3 * x + 1] = pixel >> 8;
        color[3 * x + 2] = pixel >> 16;
      }
    }
  }
  return true;
}

function isOpaque(alpha: Uint8Array, width: number): boolean {
  for (let row = 0; row < alpha.length; row += 1 + width) {
    const expected = FILTERED_OPAQUE[alpha[row]!];
    if (!expected) throw new Error("Damaged PNG");
    const rest = expected[row === 0 ? 1 : 3];
    if (alpha[row + 1] !== expected[row === 0 ? 0 : 2]) return false;
    for (let at = row + 2; at <= row + width; at++) if (alpha[at] !== rest) return false;
  }
  return true;
}
