import { bytesOfBase64 } from "../../base/base64.ts";
import { ConversionError } from "../../base/errors.ts";
import { checkLimit } from "../../base/limits.ts";
import { type PictureHeader, pictureHeaderOf, UPRIGHT } from "../../base/picture_header.ts";
import type { WarningHandler } from "../../base/warnings.ts";
import type { Layer } from "../../geometry/drawing.ts";
import { type Matrix, multiply } from "../../geometry/matrix.ts";
import { labelOf } from "../../geometry/select_layers.ts";
import { PDF_LIMITS } from "../limits.ts";
import { addObject, type PdfObject, type PdfStream } from "./file.ts";
import type { Image } from "./image.ts";
import { imageOfJpeg } from "./jpeg_image.ts";
import { imageOfPng } from "./png_image.ts";

/** A picture that is in the file. */
export interface AddedPicture {
  readonly reference: string;
  /** Puts PDF's square for a picture, which has Y up, upright on the unit square with Y down. */
  readonly upright: Matrix;
}

/** Adds each picture once, and gives them by their base64. */
export async function addPictures(
  objects: PdfObject[],
  layers: readonly Layer[],
  warn: WarningHandler,
): Promise<Map<string, AddedPicture>> {
  const added = new Map<string, AddedPicture>();
  for (const layer of layers) {
    for (const shape of layer.shapes) {
      if (shape.kind !== "picture" || added.has(shape.base64)) continue;
      try {
        added.set(shape.base64, await addPicture(objects, shape.base64));
      } catch (error) {
        if (error instanceof ConversionError) throw error;
        const message = `A picture on layer ${labelOf(layer)} is left out: it cannot be read`;
        warn({ code: "missing-picture", message });
      }
    }
  }
  return added;
}

async function addPicture(objects: PdfObject[], base64: string): Promise<AddedPicture> {
  const bytes = bytesOfBase64(base64);
  const header = pictureHeaderOf(bytes);
  if (!header) throw new Error("No picture");
  const { width, height, color, alpha } = await imageOf(header, bytes, base64);
  const head = `/Type/XObject/Subtype/Image/Width ${width}/Height ${height}`;
  const add = ({ entries, bytes }: PdfStream, mask: string): string => {
    return addObject(objects, { entries: head + entries + mask, bytes });
  };
  const reference = add(color, alpha ? `/SMask ${add(alpha, "")}` : "");
  return { reference, upright: uprightFor(header) };
}

/** A browser turns a JPEG as its Exif says, and a PDF viewer does not. */
function uprightFor({ orientation }: PictureHeader): Matrix {
  const [a, b, c, d] = UPRIGHT[orientation - 1]!;
  const toMiddle = { a: 1, b: 0, c: 0, d: -1, e: -0.5, f: 0.5 };
  return multiply({ a, b, c, d, e: 0.5, f: 0.5 }, toMiddle);
}

async function imageOf(header: PictureHeader, bytes: Uint8Array, base64: string): Promise<Image> {
  if (header.mediaType === "image/jpeg") return imageOfJpeg(bytes);
  checkLimit(header.width * header.height, PDF_LIMITS.picturePixels, "pixels in a picture");
  return await imageOfPng(header.mediaType === "image/png" ? bytes : await asPng(header, base64));
}

/** The rarer kinds of picture are decoded by the rasteriser. */
async function asPng(
  { mediaType, width, height }: PictureHeader,
  base64: string,
): Promise<Uint8Array> {
  const { svg2png } = await import("../../png/svg2png.ts");
  const size = `width="${width}" height="${height}"`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size}>` +
    `<image ${size} href="data:${mediaType};base64,${base64}"/></svg>`;
  return await svg2png(svg, {
    onWarning: ({ message }) => {
      throw new Error(message);
    },
  });
}
