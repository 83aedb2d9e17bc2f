// An SVG's pictures. The rasteriser can touch no file, and leaves a blank for what it cannot read.
import { binaryOf, bytesOf } from "../base/binary_text.ts";
import { checkLimit, LIMITS } from "../base/limits.ts";
import { readLinkedFile, Unavailable } from "../base/linked_file.ts";
import { mediaTypeOf } from "../base/media_type.ts";
import { pictureHeaderOf } from "../base/picture_header.ts";
import { quote } from "../base/quote.ts";
import type { WarningHandler } from "../base/warnings.ts";
import type { SvgDocument, SvgElement } from "../svg/document/element.ts";
import { lengthOn } from "../svg/document/lengths.ts";
import type { PictureFile } from "./decode/decode_picture.ts";
import { encodePng } from "./encode_png.ts";

/**
 * Turns an SVG that `user` shows as a picture into one that the rasteriser can draw, or gives
 * nothing after making it that element's content.
 */
export type InnerSvgReader = (bytes: Uint8Array, user: SvgElement) => Promise<string | undefined>;

/** What a link leads to: a raster picture with a data URL for it, or else perhaps an SVG. */
type Linked = { file: PictureFile; url: string } | { svg: Uint8Array };

const ENDINGS: Record<string, string> = {
  "image/png": "IEND",
  "image/jpeg": "\xff\xd9",
  "image/gif": "\0;",
};

const filesByElement = new WeakMap<SvgElement, PictureFile>();

/** Makes each picture a data URL that the rasteriser can read, or removes it with a warning. */
export async function embedPictures(
  { elements }: SvgDocument,
  baseFile: string | undefined,
  readInnerSvg: InnerSvgReader,
  warn: WarningHandler,
): Promise<void> {
  const known = new Map<string, Linked>();
  const failed = new Set<string>();
  let total = 0;
  // An inner SVG adds its elements to the end, so they are met too.
  for (const element of elements) {
    const { name, attributes } = element;
    const href = attributes.href?.trim();
    if (!href || href.startsWith("#") || !/^(?:image|feImage|use)$/.test(name)) continue;
    attributes.href = undefined;
    if (failed.has(href)) continue;
    try {
      if (name === "use") throw new Unavailable("<use> can refer only to the SVG itself");
      const linked = known.get(href) ?? await follow(href, baseFile);
      known.set(href, linked);
      total += ("svg" in linked ? linked.svg : linked.file.bytes).length;
      checkLimit(total, LIMITS.pictureBytes, "bytes of pictures");
      if ("svg" in linked) attributes.href = await svgUrlOf(linked.svg, element, readInnerSvg);
      else show(element, linked.file, linked.url);
    } catch (error) {
      if (!(error instanceof Unavailable)) throw error;
      const message = `The picture ${quote(href)} is not drawn: ${error.message}`;
      warn({ code: "missing-picture", message });
      failed.add(href);
    }
  }
}

/** The raster picture that {@linkcode embedPictures} gave an element. */
export function pictureFileOf(element: SvgElement): PictureFile | undefined {
  return filesByElement.get(element);
}

async function follow(href: string, baseFile: string | undefined): Promise<Linked> {
  const binary = await readLinkedFile(href, baseFile);
  const bytes = bytesOf(binary);
  const type = mediaTypeOf(binary.slice(0, 12));
  if (!type) return { svg: bytes };
  if (type === "image/bmp") throw new Unavailable(`the rasteriser does not read ${type}`);
  const header = pictureHeaderOf(bytes);
  const ending = ENDINGS[type];
  if (!header || ending && binary.lastIndexOf(ending) < 24) throw new Unavailable("it ends early");
  checkLimit(header.width * header.height, LIMITS.pixels, "pixels in an embedded picture");
  const file = { ...header, bytes };
  if (type === "image/webp" || header.orientation > 1) return await asPng(file);
  const start = `data:${type};base64,`;
  const isPlain = href.startsWith(start) &&
    href.length - start.length === 4 * Math.ceil(bytes.length / 3);
  return { file, url: isPlain ? href : start + btoa(binary) };
}

/** The rasteriser reads no WebP, and does not turn a photo the right way up. */
async function asPng(file: PictureFile): Promise<Linked> {
  const { decodePicture } = await import("./decode/decode_picture.ts");
  const image = await decodePicture(file).catch(() => {
    throw new Unavailable("it cannot be decoded");
  });
  const bytes = await encodePng(image, undefined);
  const { width, height } = image;
  return {
    file: { mediaType: "image/png", width, height, orientation: 1, bytes },
    url: `data:image/png;base64,${btoa(binaryOf(bytes))}`,
  };
}

/** A side that is not given follows from the other one, or else is the picture's own. */
function show(element: SvgElement, file: PictureFile, url: string): void {
  filesByElement.set(element, file);
  element.attributes.href = url;
  if (element.name !== "image") return;
  const width = lengthOn(element, "width", NaN);
  const height = lengthOn(element, "height", NaN);
  const zoom = [width / file.width, height / file.height].find(Number.isFinite) ?? 1;
  for (const [side, given] of [["width", width], ["height", height]] as const) {
    if (!Number.isNaN(given)) continue;
    delete element.style[side];
    element.attributes[side] = `${zoom * file[side]}`;
  }
}

async function svgUrlOf(
  bytes: Uint8Array,
  user: SvgElement,
  readInnerSvg: InnerSvgReader,
): Promise<string | undefined> {
  const svg = await readInnerSvg(bytes, user).catch(() => {
    throw new Unavailable("it is no PNG, JPEG, GIF, WebP or SVG that can be read");
  });
  return svg && `data:image/svg+xml;base64,${btoa(binaryOf(new TextEncoder().encode(svg)))}`;
}
