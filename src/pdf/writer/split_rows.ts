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
  const colorWith = async (channels: number): Promise<Uint8Array | undefined> => {
    const color = new Uint8Array(height * (1 + width * channels));
    let y = 0;
    for await (const { buffer, byteOffset, length } of blocksOf()) {
      for (let at = byteOffset; at < byteOffset + length; at += rowBytes) {
        const row = new DataView(buffer, at, rowBytes);
        if (!splitRow(row, y++, width, channels, color, alpha)) return;
      }
    }
    return color;
  };
  const grey = await colorWith(1);
  const color = grey ?? (await colorWith(3))!;
  return { color, channels: grey ? 1 : 3, alpha: isOpaque(alpha, width) ? undefined : alpha };
}

/** Says whether `channels` are enough for the row. Most filtered pixels are 0, and are passed over. */
function splitRow(
  row: DataView,
  y: number,
  width: number,
  channels: number,
  color: Uint8Array,
  alpha: Uint8Array,
): boolean {
  const toColor = y * (1 + channels * width) + 1;
  const toAlpha = y * (1 + width) + 1;
  color[toColor - 1] = alpha[toAlpha - 1] = row.getUint8(0);
  for (let x = 0; x < width; x++) {
    const pixel = row.getInt32(1 + 4 * x, true);
    if (pixel === 0) continue;
    const at = toColor + channels * x;
    alpha[toAlpha + x] = pixel >> 24;
    color[at] = pixel;
    if (channels === 3) {
      color[at + 1] = pixel >> 8;
      color[at + 2] = pixel >> 16;
    } else if ((pixel ^ pixel >> 8) & 0xffff) return false;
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
