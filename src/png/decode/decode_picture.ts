import { type PictureHeader, UPRIGHT } from "../../base/picture_header.ts";
import { render } from "../engine.ts";
import type { Image } from "../image.ts";
import { decodePng } from "./decode_png.ts";

/** A raster picture's file. */
export interface PictureFile extends PictureHeader {
  readonly bytes: Uint8Array;
}

const ADDRESS = "https://picture.invalid/";

/**
 * A PNG, WebP, JPEG or GIF, the right way up. Only a PNG is made smaller by `shrink`. It may throw
 * if the file is damaged.
 */
export async function decodePicture(file: PictureFile, shrink = 1): Promise<Image> {
  const { mediaType, bytes, width, height } = file;
  if (mediaType === "image/png") return await decodePng(bytes, shrink);
  if (mediaType === "image/webp") return await (await import("./decode_webp.ts")).decodeWebp(bytes);
  const turn = UPRIGHT[file.orientation - 1]!;
  const [columns, rows] = turn[0] ? [width, height] : [height, width];
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">` +
    `<image x="${-columns / 2}" y="${-rows / 2}" width="${columns}" height="${rows}"` +
    ` transform="matrix(${turn.join(" ")} ${width / 2} ${height / 2})"` +
    ` image-rendering="optimizeSpeed" href="${ADDRESS}"/></svg>`;
  return { width, height, pixels: await render(svg, [], new Map([[ADDRESS, bytes]])) };
}
