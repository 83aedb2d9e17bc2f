// A browser turns a JPEG as its Exif data says, and LightBurn is not known to.
import { base64Of, bytesOfBase64 } from "../../base/base64.ts";
import { binaryOf, bytesOf } from "../../base/binary_text.ts";
import { pictureHeaderOf, UPRIGHT } from "../../base/picture_header.ts";
import type { PictureShape } from "../../geometry/drawing.ts";
import { IDENTITY, multiply } from "../../geometry/matrix.ts";

const EXIF_SEGMENT = /\xff\xe1([^])([^])Exif/;
const MARKER_BYTES = 2;

/** A picture that looks the same to any reader: its turn is in its matrix, and not in its file. */
export function byStoredRows(picture: PictureShape): PictureShape {
  if (picture.mediaType !== "image/jpeg") return picture;
  const bytes = bytesOfBase64(picture.base64);
  const { orientation = 1 } = pictureHeaderOf(bytes) ?? {};
  if (orientation === 1) return picture;
  const [a, b, c, d] = UPRIGHT[orientation - 1]!;
  const [width, height] = a ? [picture.width, picture.height] : [picture.height, picture.width];
  const turn = { a, b, c, d, e: picture.width / 2, f: picture.height / 2 };
  const toMiddle = { ...IDENTITY, e: -width / 2, f: -height / 2 };
  const matrix = multiply(picture.matrix, multiply(turn, toMiddle));
  return { ...picture, width, height, matrix, base64: base64Of(withoutExif(bytes)) };
}

function withoutExif(jpeg: Uint8Array): Uint8Array {
  const binary = binaryOf(jpeg);
  const { index, 1: high, 2: low } = EXIF_SEGMENT.exec(binary)!;
  const length = MARKER_BYTES + 256 * high!.charCodeAt(0) + low!.charCodeAt(0);
  return bytesOf(binary.slice(0, index) + binary.slice(index + length));
}
