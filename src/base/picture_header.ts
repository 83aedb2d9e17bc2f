import { binaryOf } from "./binary_text.ts";
import { mediaTypeOf } from "./media_type.ts";

/** What the start of a raster picture's file says. */
export interface PictureHeader {
  readonly mediaType: string;
  /** In pixels, as a browser shows it: after `orientation`. */
  readonly width: number;
  readonly height: number;
  /** How a JPEG is to be turned and mirrored, by Exif's numbers. 1 leaves it as it is stored. */
  readonly orientation: number;
}

/** By Exif's orientation less 1: the first four numbers of the matrix that sets a picture upright. */
export const UPRIGHT: readonly (readonly [a: number, b: number, c: number, d: number])[] = [
  [1, 0, 0, 1],
  [-1, 0, 0, 1],
  [-1, 0, 0, -1],
  [1, 0, 0, -1],
  [0, 1, 1, 0],
  [0, 1, -1, 0],
  [0, -1, -1, 0],
  [0, -1, 1, 0],
];

type Measures = [width: number, height: number, orientation?: number];

const EXIF_SEGMENT = 0xe1;
const EXIF_MARK = 0x45786966;
const ORIENTATION_TAG = 0x112;
/** From this orientation on, the rows are stored as columns. */
const FIRST_SIDEWAYS = 5;

const READERS: Record<string, (view: DataView) => Measures> = {
  "image/png": (view) => [view.getUint32(16), view.getUint32(20)],
  "image/gif": (view) => [view.getUint16(6, true), view.getUint16(8, true)],
  "image/bmp": measureBmp,
  "image/webp": measureWebp,
  "image/jpeg": measureJpeg,
};

/** The header of a PNG, JPEG, GIF, WebP or BMP file; nothing for any other, or a damaged one. */
export function pictureHeaderOf(bytes: Uint8Array): PictureHeader | undefined {
  const mediaType = mediaTypeOf(binaryOf(bytes.subarray(0, 12)));
  if (!mediaType) return;
  try {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const [columns, rows, orientation = 1] = READERS[mediaType]!(view);
    const [width, height] = orientation < FIRST_SIDEWAYS ? [columns, rows] : [rows, columns];
    return width > 0 && height > 0 ? { mediaType, width, height, orientation } : undefined;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
}

function measureBmp(view: DataView): Measures {
  const isOs2 = view.getUint32(14, true) === 12;
  if (isOs2) return [view.getUint16(18, true), view.getUint16(20, true)];
  return [view.getInt32(18, true), Math.abs(view.getInt32(22, true))];
}

function measureWebp(view: DataView): Measures {
  const kind = String.fromCharCode(view.getUint8(15));
  if (kind === " ") return [view.getUint16(26, true) & 0x3fff, view.getUint16(28, true) & 0x3fff];
  if (kind === "X") {
    return [(view.getUint32(23, true) >>> 8) + 1, (view.getUint32(26, true) >>> 8) + 1];
  }
  const bits = view.getUint32(21, true);
  return [(bits & 0x3fff) + 1, (bits >> 14 & 0x3fff) + 1];
}

function measureJpeg(view: DataView): Measures {
  let orientation = 1;
  for (let at = 2;; at += 2 + view.getUint16(at + 2)) {
    while (view.getUint8(at) !== 0xff || view.getUint8(at + 1) === 0xff) at++;
    const marker = view.getUint8(at + 1);
    const startsFrame = marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (startsFrame) return [view.getUint16(at + 7), view.getUint16(at + 5), orientation];
    if (marker === EXIF_SEGMENT && view.getUint32(at + 4) === EXIF_MARK) {
      orientation = orientationIn(view, at + 10);
    }
  }
}

/** `tiff` is where the Exif data starts. Damage to it leaves the picture upright. */
function orientationIn(view: DataView, tiff: number): number {
  const little = view.getUint8(tiff) === 0x49;
  const folder = tiff + view.getUint32(tiff + 4, little);
  if (folder + 2 > view.byteLength) return 1;
  const end = Math.min(folder + 12 * view.getUint16(folder, little), view.byteLength - 12);
  for (let entry = folder + 2; entry < end; entry += 12) {
    if (view.getUint16(entry, little) !== ORIENTATION_TAG) continue;
    const orientation = view.getUint16(entry + 8, little);
    return orientation >= 1 && orientation <= 8 ? orientation : 1;
  }
  return 1;
}
