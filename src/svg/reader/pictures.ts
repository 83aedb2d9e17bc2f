import { bytesOfBase64 } from "../../base/base64.ts";
import { checkLimit, LIMITS } from "../../base/limits.ts";
import { readLinkedFile, Unavailable } from "../../base/linked_file.ts";
import { type PictureHeader, pictureHeaderOf } from "../../base/picture_header.ts";
import { quote } from "../../base/quote.ts";
import type { PictureShape } from "../../geometry/drawing.ts";
import { multiply } from "../../geometry/matrix.ts";
import type { SvgDocument, SvgElement } from "../document/element.ts";
import type { Rect } from "../document/lengths.ts";
import { fitViewBox } from "../document/view_box.ts";
import type { Context } from "./context.ts";
import { statedLength, statedSize } from "./shape_outline.ts";

interface PictureFile extends PictureHeader {
  readonly base64: string;
}

/** The pictures of one document, each read once. */
export class Pictures {
  readonly #files = new Map<string, PictureFile | Unavailable>();
  #bytes = 0;

  /** A picture that is linked is looked for in the folder of `baseFile`. */
  static async load({ elements }: SvgDocument, baseFile: string | undefined): Promise<Pictures> {
    const pictures = new Pictures();
    for (const { name, attributes: { href = "" } } of elements) {
      if (name !== "image" || pictures.#files.has(href)) continue;
      const file = await readPicture(href.trim(), baseFile);
      pictures.#files.set(href, file);
      pictures.#count(file);
    }
    pictures.#bytes = 0;
    return pictures;
  }

  /** An `<image>` in mm, and the frame in user units outside which it is not seen. */
  place(image: SvgElement, context: Context): { shape: PictureShape; frame: Rect } | undefined {
    const { href = "", preserveAspectRatio } = image.attributes;
    const file = this.#files.get(href)!;
    if (file instanceof Unavailable) {
      context.note("missing-picture", `the picture ${quote(href)} is left out: ${file.message}`);
      return;
    }
    this.#count(file);
    const frame = frameOf(image, file);
    if (frame.width === 0 || frame.height === 0) return;
    const { width, height, mediaType, base64 } = file;
    const fitted = fitViewBox({ x: 0, y: 0, width, height }, frame, preserveAspectRatio);
    const shape: PictureShape = {
      kind: "picture",
      width: width * fitted.a,
      height: height * fitted.d,
      matrix: multiply(context.matrix, { ...fitted, a: 1, d: 1 }),
      mediaType,
      base64,
    };
    return { shape, frame };
  }

  #count(file: PictureFile | Unavailable): void {
    if (file instanceof Unavailable) return;
    checkLimit(this.#bytes += file.base64.length * 3 / 4, LIMITS.pictureBytes, "bytes of pictures");
  }
}

async function readPicture(
  href: string,
  baseFile: string | undefined,
): Promise<PictureFile | Unavailable> {
  if (!href) return new Unavailable("it names no file");
  try {
    const base64 = btoa(await readLinkedFile(href, baseFile));
    const header = pictureHeaderOf(bytesOfBase64(base64));
    if (!header) return new Unavailable("it is no PNG, JPEG, GIF, WebP or BMP that can be read");
    return { ...header, base64 };
  } catch (error) {
    if (error instanceof Unavailable) return error;
    throw error;
  }
}

/** A side that is not stated follows from the other, or from the pixels. */
function frameOf(image: SvgElement, pixels: PictureHeader): Rect {
  const aspect = pixels.width / pixels.height;
  const height = statedSize(image, "height");
  const width = statedSize(image, "width") ?? (height ?? pixels.height) * aspect;
  const [x = 0, y = 0] = [statedLength(image, "x"), statedLength(image, "y")];
  return { x, y, width, height: height ?? width / aspect };
}
