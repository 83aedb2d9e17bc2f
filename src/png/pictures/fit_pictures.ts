// The rasteriser is slow at scaling a picture, makes stripes of one that it shrinks, and decodes it
// anew wherever it is shown. So it gets each one ready-made, and has only to copy the pixels.
import type { WarningHandler } from "../../base/warnings.ts";
import { invert, type Matrix, multiply } from "../../geometry/matrix.ts";
import type { SvgElement } from "../../svg/document/element.ts";
import { placementOf, TRANSFORM_PROPERTIES } from "../../svg/document/placement.ts";
import type { Canvas } from "../canvas.ts";
import { decodePicture, type PictureFile } from "../decode/decode_picture.ts";
import { MAX_SHRINK } from "../decode/shrinker.ts";
import { encodePng } from "../encode_png.ts";
import { pictureFileOf } from "../pictures.ts";
import { release } from "../release.ts";
import type { Scene } from "../scene.ts";
import { placingsIn } from "./placing.ts";
import { type Fit, planFit } from "./plan_fit.ts";
import { resample } from "./resample.ts";
import { tapsFor } from "./taps.ts";
import { warp } from "./warp.ts";

interface Use {
  readonly element: SvgElement;
  readonly fit: Fit;
  readonly toCanvas: Matrix;
}

/** Only the rasteriser decodes a JPEG or GIF, and it is slow to hand over many more pixels than show. */
const MAX_SURPLUS = 4;
const SMALL_PIXELS = 250_000;
/** A shrunk picture has at least this many pixels along each one of the result. */
const LEAST_DETAIL = 1.2;
/** The new files of one SVG hold no more than this. Any further picture is left as it is. */
const MAX_PIXELS = 50_000_000;
const MAX_FILES = 2000;

/** Points the scene's pictures at new files, and gives those by their addresses. */
export async function fitPictures(
  scene: Scene,
  canvas: Canvas,
  warn: WarningHandler | undefined,
): Promise<Map<string, Uint8Array>> {
  const files = new Map<string, Uint8Array>();
  for (const [file, uses] of usesIn(scene, canvas)) {
    const pixels = file.width * file.height;
    const shown = uses.reduce((sum, { fit }) => sum + pixelsOf(fit), 0);
    if (file.mediaType !== "image/png" && pixels > MAX_SURPLUS * shown + SMALL_PIXELS) continue;
    const shrink = file.mediaType === "image/png" ? shrinkFor(file, uses) : 1;
    const image = await decodePicture(file, shrink).catch(() => undefined);
    if (!image) {
      const size = `${file.width} x ${file.height} pixels`;
      warn?.({ code: "missing-picture", message: `A picture of ${size} is damaged` });
      continue;
    }
    for (const use of uses) {
      const { across, down, turn, box } = use.fit;
      const columns = tapsFor(across, file.width / shrink);
      const scaled = resample(image, columns, tapsFor(down, file.height / shrink));
      const ready = turn ? warp(scaled, turn, box.width, box.height) : scaled;
      const address = `https://picture.invalid/${files.size}`;
      files.set(address, await encodePng(ready, undefined, true));
      release(scaled.pixels, ready.pixels);
      pointAt(scene, use, address);
    }
    release(image.pixels);
  }
  return files;
}

function usesIn(scene: Scene, canvas: Canvas): Map<PictureFile, Use[]> {
  const placingOf = placingsIn(scene, canvas);
  const uses = new Map<PictureFile, Use[]>();
  let pixels = 0;
  let count = 0;
  for (const element of scene.document.elements) {
    const file = element.name === "image" ? pictureFileOf(element) : undefined;
    const placing = file && placingOf(element, { width: file.width, height: file.height });
    const fit = placing && planFit(placing, canvas);
    if (!fit) continue;
    pixels += pixelsOf(fit);
    if (pixels > MAX_PIXELS || ++count > MAX_FILES) break;
    uses.set(file, [...uses.get(file) ?? [], { element, fit, toCanvas: placing.toCanvas }]);
  }
  return uses;
}

/** By how much a picture can be shrunk while it is decoded, and still serve all of its uses. */
function shrinkFor({ width, height }: PictureFile, uses: readonly Use[]): number {
  const details = uses.flatMap(({ fit: { across, down } }) => [
    width / (across.end - across.start),
    height / (down.end - down.start),
  ]);
  return Math.max(1, Math.min(MAX_SHRINK, Math.floor(Math.min(...details) / LEAST_DETAIL)));
}

function pixelsOf({ across, down, turn, box }: Fit): number {
  return turn ? box.width * box.height : Math.ceil(across.to) * Math.ceil(down.to);
}

function pointAt({ document }: Scene, { element, fit, toCanvas }: Use, address: string): void {
  const { attributes, style } = element;
  if (fit.turn) {
    const { a, b, c, d, e, f } = multiply(placementOf(document, element), invert(toCanvas));
    for (const name of [...TRANSFORM_PROPERTIES, "transform-origin"]) {
      delete style[name];
      delete attributes[name];
    }
    attributes.transform = `matrix(${[a, b, c, d, e, f].join(" ")})`;
  }
  for (const [name, value] of Object.entries(fit.box)) {
    delete style[name];
    attributes[name] = `${value}`;
  }
  style["image-rendering"] = "optimizeSpeed";
  attributes.preserveAspectRatio = "none";
  attributes.href = address;
}
