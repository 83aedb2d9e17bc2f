import { bytesOfBase64 } from "../../base/base64.ts";
import { ConversionError } from "../../base/errors.ts";
import { binaryOf } from "../../base/binary_text.ts";
import { mediaTypeOf } from "../../base/media_type.ts";
import type { WarningHandler } from "../../base/warnings.ts";
import type { Layer } from "../../geometry/drawing.ts";
import { labelOf } from "../../geometry/select_layers.ts";
import { addObject, type PdfObject, type PdfStream } from "./file.ts";
import type { Image } from "./image.ts";
import { imageOfJpeg } from "./jpeg_image.ts";
import { imageOfPng } from "./png_image.ts";

/** Adds each picture once, and gives the references by the pictures' base64. */
export async function addPictures(
  objects: PdfObject[],
  layers: readonly Layer[],
  warn: WarningHandler,
): Promise<Map<string, string>> {
  const references = new Map<string, string>();
  for (const layer of layers) {
    for (const shape of layer.shapes) {
      if (shape.kind !== "picture" || references.has(shape.base64)) continue;
      try {
        references.set(shape.base64, addImage(objects, await imageOf(shape.base64)));
      } catch (error) {
        if (error instanceof ConversionError) throw error;
        const cause = error instanceof OtherKind ? error.message : "it is damaged or ends early";
        const message = `A picture on layer ${labelOf(layer)} is left out: ${cause}`;
        warn({ code: "not-kept", message });
      }
    }
  }
  return references;
}

class OtherKind extends Error {}

async function imageOf(base64: string): Promise<Image> {
  const bytes = bytesOfBase64(base64);
  const type = mediaTypeOf(binaryOf(bytes.subarray(0, 12)));
  if (type === "image/png") return await imageOfPng(bytes);
  if (type === "image/jpeg") return imageOfJpeg(bytes);
  throw new OtherKind(`it is ${type ?? "of no known kind"}; save it as PNG or JPEG`);
}

function addImage(objects: PdfObject[], { width, height, color, alpha }: Image): string {
  const head = `/Type/XObject/Subtype/Image/Width ${width}/Height ${height}`;
  const add = ({ entries, bytes }: PdfStream, mask: string): string => {
    return addObject(objects, { entries: head + entries + mask, bytes });
  };
  return add(color, alpha ? `/SMask ${add(alpha, "")}` : "");
}
