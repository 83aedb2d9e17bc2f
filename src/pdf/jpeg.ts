/** What a JPEG's head says. */
export interface Jpeg {
  readonly width: number;
  readonly height: number;
  readonly channels: number;
  readonly isByAdobe: boolean;
  /** The segments before the pixels, each with its marker. */
  readonly segments: readonly Uint8Array[];
  /** The pixels, up to the end of the picture. */
  readonly scans: Uint8Array;
}

const MARK = 0xff;
const START = 0xd8;
const END = 0xd9;
const SCAN = 0xda;
const ADOBE = 0xee;
/** Baseline, extended and progressive: the codings that PDF viewers and browsers read. */
const FRAMES = [0xc0, 0xc1, 0xc2];

/** Reads the JPEG that `bytes` start with. Gives nothing for a rare coding or a damaged file. */
export function readJpeg(bytes: Uint8Array): Jpeg | undefined {
  if (bytes[0] !== MARK || bytes[1] !== START) return;
  const uint16 = (at: number): number => bytes[at]! << 8 | bytes[at + 1]!;
  const segments: Uint8Array[] = [];
  let frame: number | undefined;
  let at = 2;
  while (bytes[at] === MARK && bytes[at + 1] !== SCAN) {
    const isPadding = bytes[at + 1] === MARK;
    const end = isPadding ? at + 1 : at + 2 + uint16(at + 2);
    if (!isPadding) segments.push(bytes.subarray(at, end));
    if (FRAMES.includes(bytes[at + 1]!)) frame = at;
    at = end;
  }
  if (frame === undefined || bytes[at] !== MARK || bytes[frame + 4] !== 8) return;
  let end = bytes.indexOf(END, at);
  while (end > 0 && bytes[end - 1] !== MARK) end = bytes.indexOf(END, end + 1);
  if (end < 0 || !uint16(frame + 5) || !uint16(frame + 7)) return;
  return {
    width: uint16(frame + 7),
    height: uint16(frame + 5),
    channels: bytes[frame + 9]!,
    isByAdobe: segments.some((segment) => segment[1] === ADOBE),
    segments,
    scans: bytes.subarray(at, end + 1),
  };
}
