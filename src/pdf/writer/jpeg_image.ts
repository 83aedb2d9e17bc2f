import { readJpeg } from "../jpeg.ts";
import { DEVICE_SPACES, type Image } from "./image.ts";

/** A JPEG as it is, since PDF reads them. */
export function imageOfJpeg(bytes: Uint8Array): Image {
  const jpeg = readJpeg(bytes);
  const space = jpeg && DEVICE_SPACES[jpeg.channels];
  if (!space) throw new Error("No JPEG that PDF can hold");
  // Adobe's programs store the inks inverted.
  const decode = jpeg.channels === 4 && jpeg.isByAdobe ? "/Decode[1 0 1 0 1 0 1 0]" : "";
  const entries = `/ColorSpace${space}/BitsPerComponent 8${decode}/Filter/DCTDecode`;
  return { width: jpeg.width, height: jpeg.height, color: { entries, bytes } };
}
