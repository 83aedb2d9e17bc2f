import { mediaTypeOf } from "./media_type.ts";

/** A raster picture's size in pixels. */
export interface PictureSize {
  readonly width: number;
  readonly height: number;
}

/** The markers that start a JPEG's frame. Three others in their range hold tables. */
const JPEG_FRAME = /[\xc0-\xc3\xc5-\xc7\xc9-\xcb\xcd-\xcf]/;

/** The size that a PNG, JPEG, GIF, WebP or BMP states, from its bytes as a string of char codes. */
export function pictureSizeOf(binary: string): PictureSize | undefined {
  const [width = 0, height = 0] = sidesOf(binary);
  return width > 0 && height > 0 ? { width, height } : undefined;
}

function sidesOf(binary: string): number[] {
  switch (mediaTypeOf(binary.slice(0, 12))) {
    case "image/png":
      return [bigEndian(binary, 16, 4), bigEndian(binary, 20, 4)];
    case "image/gif":
      return [littleEndian(binary, 6, 2), littleEndian(binary, 8, 2)];
    case "image/bmp":
      // A negative height says that the rows run from the top.
      return [littleEndian(binary, 18, 4), Math.abs(littleEndian(binary, 22, 4) | 0)];
    case "image/webp":
      return webpSides(binary);
    case "image/jpeg":
      return jpegSides(binary);
    default:
      return [];
  }
}

function webpSides(binary: string): number[] {
  const kind = binary.slice(12, 16);
  if (kind === "VP8X") return [24, 27].map((at) => littleEndian(binary, at, 3) + 1);
  if (kind !== "VP8L") return [26, 28].map((at) => littleEndian(binary, at, 2) & 0x3fff);
  const bits = littleEndian(binary, 21, 4);
  return [(bits & 0x3fff) + 1, (bits >>> 14 & 0x3fff) + 1];
}

function jpegSides(binary: string): number[] {
  let at = 2;
  while (binary[at] === "\xff") {
    const marker = binary[at + 1] ?? "";
    if (JPEG_FRAME.test(marker)) {
      return [bigEndian(binary, at + 7, 2), bigEndian(binary, at + 5, 2)];
    }
    at += marker === "\xff" ? 1 : 2 + bigEndian(binary, at + 2, 2);
  }
  return [];
}

function bigEndian(binary: string, at: number, length: number): number {
  let value = 0;
  for (let i = 0; i < length; i++) value = value * 256 + binary.charCodeAt(at + i);
  return value;
}

function littleEndian(binary: string, at: number, length: number): number {
  let value = 0;
  for (let i = length - 1; i >= 0; i--) value = value * 256 + binary.charCodeAt(at + i);
  return value;
}
