import type { SvgDocument } from "./element.ts";

/** Red, green and blue from 0 to 255, and alpha from 0 to 1. */
export type Rgba = [number, number, number, number];

/** Reads any CSS colour, or gives nothing. */
export type ColorReader = (text: string) => Rgba | undefined;

export const COLOR_PROPERTIES: readonly string[] = [
  "fill",
  "stroke",
  "color",
  "stop-color",
  "flood-color",
  "lighting-color",
  "background-color",
];
/** The rasteriser knows the colours of CSS 3, paints newer ones black, and rounds alpha down. */
const MAYBE_NEWER =
  /^\s*(?:rebeccapurple|(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\((?![\d\s]+,[\d\s]+,[\d\s]+\)))/i;

export async function loadColorReader(): Promise<ColorReader> {
  const { rgb } = await import("culori");
  return (text) => {
    try {
      const color = rgb(text.trim().toLowerCase());
      return color &&
        [255 * (color.r ?? 0), 255 * (color.g ?? 0), 255 * (color.b ?? 0), color.alpha ?? 1];
    } catch {
      return undefined;
    }
  };
}

/** The colour's four bytes, clipped to what a screen shows. */
export function colorBytes([red, green, blue, alpha]: readonly number[]): Uint8ClampedArray {
  return Uint8ClampedArray.from([red!, green!, blue!, 255 * alpha!], Math.round);
}

export function formatColor(color: readonly number[]): string {
  return `#${Array.from(colorBytes(color), (byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}

/** Rewrites the colours that the rasteriser would misread. */
export async function simplifyColors({ elements }: SvgDocument): Promise<void> {
  let read: ColorReader | undefined;
  for (const { attributes, style } of elements) {
    for (const values of [attributes, style]) {
      for (const property of COLOR_PROPERTIES) {
        const text = values[property];
        if (!text || !MAYBE_NEWER.test(text)) continue;
        const color = (read ??= await loadColorReader())(text);
        if (color) values[property] = formatColor(color);
      }
    }
  }
}
