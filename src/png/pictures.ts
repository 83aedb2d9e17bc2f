// An SVG's pictures. The rasteriser can touch no file, and leaves a blank for what it cannot read.
import { binaryOf, bytesOf } from "../base/binary_text.ts";
import type { SvgDocument, SvgElement } from "../svg/document/element.ts";
import { checkLimit, LIMITS } from "../base/limits.ts";
import { mediaTypeOf } from "../base/media_type.ts";
import { quote } from "../base/quote.ts";
import { builtin } from "../base/runtime.ts";
import type { WarningHandler } from "../base/warnings.ts";

/** Why a picture cannot be drawn. */
class Unavailable extends Error {}

/**
 * Turns an SVG that is used as a picture into one that the rasteriser can draw. It gives nothing if
 * it has made that the content of `user` instead.
 */
export type InnerSvgReader = (bytes: Uint8Array, user: SvgElement) => Promise<string | undefined>;

/** Makes each picture a data URL that the rasteriser can read, or removes it with a warning. */
export async function embedPictures(
  { elements }: SvgDocument,
  baseFile: string | undefined,
  readInnerSvg: InnerSvgReader,
  warn: WarningHandler,
): Promise<void> {
  const done = new Map<string, string | undefined>();
  let total = 0;
  for (const element of elements) {
    const { name, attributes } = element;
    const href = attributes.href?.trim();
    if (!href || href.startsWith("#") || !/^(?:image|feImage|use)$/.test(name)) continue;
    if (!done.has(href)) {
      try {
        if (name === "use") throw new Unavailable("<use> can refer only to the SVG itself");
        const bytes = /^data:/i.test(href)
          ? decodeDataUrl(href)
          : await readPicture(href, baseFile);
        const url = await dataUrlOf(bytes, (inner) => readInnerSvg(inner, element));
        if (url) done.set(href, url);
      } catch (error) {
        if (!(error instanceof Unavailable)) throw error;
        warn({
          code: "missing-picture",
          message: `The picture ${quote(href)} is not drawn: ${error.message}`,
        });
        done.set(href, undefined);
      }
    }
    attributes.href = done.get(href);
    checkLimit(
      total += (attributes.href?.length ?? 0) * 3 / 4,
      LIMITS.pictureBytes,
      "bytes of pictures",
    );
  }
}

/** A data URL's bytes, as a string of char codes. */
export function decodeDataUrl(url: string): string {
  const comma = url.indexOf(","), data = url.slice(comma + 1);
  const unescaped = data.replace(
    /%([\da-f]{2})|[^\p{ASCII}]+/giu,
    (found, hex?: string) =>
      hex ? String.fromCharCode(parseInt(hex, 16)) : binaryOf(new TextEncoder().encode(found)),
  );
  try {
    return /;\s*base64\s*$/i.test(url.slice(0, comma)) ? atob(unescaped) : unescaped;
  } catch {
    throw new Unavailable("its data is not base64");
  }
}

async function readPicture(href: string, baseFile: string | undefined): Promise<string> {
  if (/^(?!file:)(?:[a-z][\w+.-]+:|[/\\]{2})|^file:\/\/[^/]/i.test(href)) {
    throw new Unavailable("nothing is fetched");
  }
  if (baseFile === undefined) throw new Unavailable("there is no folder to look for it in");
  const [fs, path, url] = await Promise.all([builtin("fs"), builtin("path"), builtin("url")]);
  const checkInside = (folder: string, file: string): void => {
    const route = path.relative(folder, file);
    if (route.split(path.sep)[0] === ".." || path.isAbsolute(route)) {
      throw new Unavailable("it is outside the SVG's folder");
    }
  };
  try {
    const folder = path.dirname(path.resolve(baseFile));
    const address = new URL(
      href.replace(/%(?![\da-f]{2})/gi, "%25"),
      url.pathToFileURL(folder + path.sep),
    );
    const named = url.fileURLToPath(address);
    checkInside(folder, named);
    const file = fs.realpathSync(named), stats = fs.statSync(file);
    checkInside(fs.realpathSync(folder), file);
    if (!stats.isFile() || stats.size > LIMITS.pictureBytes) {
      throw new Unavailable("it is too large, or no file");
    }
    return fs.readFileSync(file, "latin1");
  } catch (error) {
    if (error instanceof Unavailable) throw error;
    throw new Unavailable(
      (error as { code?: string }).code === "ENOENT"
        ? "there is no such file"
        : "it cannot be read",
    );
  }
}

async function dataUrlOf(
  binary: string,
  readInnerSvg: (bytes: Uint8Array) => Promise<string | undefined>,
): Promise<string | undefined> {
  const type = mediaTypeOf(binary.slice(0, 12));
  if (type === "image/webp" || type === "image/bmp") {
    throw new Unavailable(`the rasteriser does not read ${type}`);
  }
  if (type) {
    checkWhole(binary, type);
    return `data:${type};base64,${btoa(binary)}`;
  }
  const svg = await readInnerSvg(bytesOf(binary)).catch(() => {
    throw new Unavailable("it is no PNG, JPEG, GIF or SVG that can be read");
  });
  return svg && `data:image/svg+xml;base64,${btoa(binaryOf(new TextEncoder().encode(svg)))}`;
}

function checkWhole(binary: string, type: string): void {
  const ending = type === "image/png" ? "IEND" : type === "image/jpeg" ? "\xff\xd9" : "\0;";
  if (binary.lastIndexOf(ending) < 24) throw new Unavailable("it ends early");
  if (type !== "image/png") return;
  const header = new DataView(bytesOf(binary.slice(16, 24)).buffer);
  checkLimit(
    header.getUint32(0) * header.getUint32(4),
    LIMITS.pixels,
    "pixels in an embedded picture",
  );
}
