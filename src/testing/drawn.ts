// The pixels of what is drawn in code.
import { SvgContext, type SvgContextOptions } from "../entries/draw.ts";
import { svg2png } from "../png/svg2png.ts";
import { type Picture, readPng } from "./pictures.ts";

export const RED = [255, 0, 0, 255];
export const BLUE = [0, 0, 255, 255];
export const CLEAR = [0, 0, 0, 0];

export async function pictureOf(context: SvgContext): Promise<Picture> {
  return readPng(await svg2png(context.toSvg(), { systemFonts: false }));
}

/** What `draw` puts on a page of 100 px square. */
export async function pixelsOf(
  draw: (context: SvgContext) => unknown,
  options?: SvgContextOptions,
): Promise<Picture> {
  const context = new SvgContext(100, 100, options);
  await draw(context);
  return await pictureOf(context);
}

/** The left, top, right and bottom of the pixels that are at least a quarter covered. */
export function inkBox({ width, height, data }: Picture): [number, number, number, number] {
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (data[4 * (y * width + x) + 3]! < 64) continue;
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x + 1);
      bottom = y + 1;
    }
  }
  return [left, top, right, bottom];
}
