const [NONE, SUB, UP, AVERAGE, PAETH] = [0, 1, 2, 3, 4];
const LOW_BITS = 0x7f7f7f7f;
const HIGH_BITS = 0x80808080;

/** Undoes a row's filter, in place. `above` is the row before it, already unfiltered. */
export function unfilter(
  filter: number,
  row: Uint8Array,
  above: Uint8Array,
  pixelBytes: number,
): void {
  if (filter > PAETH) throw new Error("Damaged PNG");
  if (filter === NONE) return;
  for (let channel = 0; channel < pixelBytes; channel++) {
    let left = 0;
    let corner = 0;
    for (let i = channel; i < row.length; i += pixelBytes) {
      const up = above[i]!;
      if (filter === UP) left = up;
      else if (filter === AVERAGE) left = left + up >> 1;
      else if (filter === PAETH && up !== corner) left = paeth(left, up, corner);
      row[i] = left = row[i]! + left & 255;
      corner = up;
    }
  }
}

/** The same for pixels of four bytes, each of which is worked on whole. */
export function unfilterWords(filter: number, row: Int32Array, above: Int32Array): void {
  if (filter > PAETH) throw new Error("Damaged PNG");
  if (filter === NONE) return;
  let left = 0;
  let corner = 0;
  for (let i = 0; i < row.length; i++) {
    const up = above[i]!;
    if (filter === UP) left = up;
    else if (filter === AVERAGE) left = (left & up) + ((left ^ up) >>> 1 & LOW_BITS) | 0;
    else if (filter !== SUB && up !== corner) {
      left = left === corner ? up : paeths(left, up, corner);
    }
    const rest = row[i]!;
    // Four byte-wise additions at once, with no carry between them.
    if (rest !== 0) left = (left & LOW_BITS) + (rest & LOW_BITS) ^ (left ^ rest) & HIGH_BITS;
    row[i] = left;
    corner = up;
  }
}

function paeths(left: number, up: number, corner: number): number {
  return paeth(left & 255, up & 255, corner & 255) |
    paeth(left >> 8 & 255, up >> 8 & 255, corner >> 8 & 255) << 8 |
    paeth(left >> 16 & 255, up >> 16 & 255, corner >> 16 & 255) << 16 |
    paeth(left >>> 24, up >>> 24, corner >>> 24) << 24;
}

/** Whichever of the three is nearest to `left + up - corner`. Branches would be guessed wrong. */
function paeth(left: number, up: number, corner: number): number {
  const toLeft = Math.abs(up - corner);
  const toUp = Math.abs(left - corner);
  const toCorner = Math.abs(left + up - 2 * corner);
  const other = up ^ (up ^ corner) & toCorner - toUp >> 31;
  return left ^ (left ^ other) & (toUp - toLeft | toCorner - toLeft) >> 31;
}
