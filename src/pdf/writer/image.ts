import type { PdfStream } from "./file.ts";

/** A picture as PDF holds it, with the transparency apart from the colours. */
export interface Image {
  readonly width: number;
  readonly height: number;
  readonly color: PdfStream;
  readonly alpha?: PdfStream;
}

/** The colour space for a number of channels. */
export const DEVICE_SPACES: Readonly<Record<number, string>> = {
  1: "/DeviceGray",
  3: "/DeviceRGB",
  4: "/DeviceCMYK",
};
