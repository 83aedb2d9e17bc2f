import { binaryOf } from "../base/binary_text.ts";
import { ConversionError } from "../base/errors.ts";
import { checkLimit, LIMITS } from "../base/limits.ts";
import { pictureHeaderOf } from "../base/picture_header.ts";
import type { Attributes } from "./markup.ts";
import { checkPlacement, type DrawImageOptions, type Placement, rectFor } from "./placement.ts";

/** The attributes of an `<image>`. At its own size, a pixel of it is one px. */
export function pictureAttributes(
  bytes: Uint8Array,
  place: Placement,
  options: DrawImageOptions,
  unitsPerPx: number,
): Attributes {
  checkPlacement(place, options);
  const header = bytes instanceof Uint8Array && pictureHeaderOf(bytes);
  if (!header) {
    const message = "Cannot draw the picture: expected the bytes of a PNG, JPEG, GIF, WebP or BMP";
    throw new ConversionError("invalid-option", message);
  }
  checkLimit(bytes.length, LIMITS.pictureBytes, "bytes in a picture");
  const own = { width: header.width * unitsPerPx, height: header.height * unitsPerPx };
  return {
    ...rectFor(place, own, options.stretch),
    preserveAspectRatio: "none",
    opacity: options.opacity,
    "xlink:href": `data:${header.mediaType};base64,${btoa(binaryOf(bytes))}`,
  };
}
