import { type SvgDocument, valueOf } from "../svg/document/element.ts";
import type { Rect } from "../svg/document/lengths.ts";
import { stepsOf, TRANSFORM_PROPERTIES } from "../svg/document/placement.ts";
import { readSvg } from "../svg/document/read_svg.ts";
import { StillWriter } from "./rewrite/still_writer.ts";
import { ConversionError } from "../base/errors.ts";
import { quote } from "../base/quote.ts";
import { escapeXml } from "../base/escape_xml.ts";
import type { WarningHandler } from "../base/warnings.ts";
import type { Canvas } from "./canvas.ts";
import { geometricBox } from "./engine.ts";
import { checkConvertOptions, type SvgToPngOptions } from "./options.ts";
import { type Size, statedSize } from "./page_size.ts";
import { embedPictures } from "./pictures.ts";

/** An SVG with all that drawing it needs. */
export interface Scene {
  readonly document: SvgDocument;
  /** In px, with its corner at the origin. */
  readonly page: Rect;
  readonly fonts: Uint8Array[];
}

/** Writes what a scene's root holds at one moment. What lies far outside the canvas is left out. */
export type Content = (canvas: Canvas) => string;

const NAMESPACES = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';

export async function loadScene(
  svg: string | Uint8Array,
  options: SvgToPngOptions,
): Promise<Scene> {
  checkConvertOptions(options);
  const warn = options.onWarning ?? (() => {});
  const document = await readSvg(svg, warn);
  await embedPictures(document, options.baseFile, (bytes) => readInnerSvg(bytes, warn), warn);
  warnOfUndrawn(document, warn);
  const fonts = document.elements.some(({ name }) => name === "text")
    ? await (await import("./text_fonts.ts")).chooseFonts(document, options, warn)
    : [];
  const stated = statedSize(document.root);
  const size = stated.width && stated.height
    ? stated
    : await sizeFromOptions(document, fonts, stated, options);
  return { document, fonts, page: { x: 0, y: 0, ...size } };
}

/** The content of a scene that is not played. */
export function contentOf({ document }: Pick<Scene, "document">): Content {
  const writer = new StillWriter(document);
  return (canvas) => writer.content(canvas);
}

/**
 * The scene as it stands, as an SVG of the canvas's size. The page becomes an inner `<svg>`, so
 * that its own viewBox and percentages keep their meaning.
 */
export function stillOf(
  { document: { root }, page }: Scene,
  canvas: Canvas,
  content: Content,
): string {
  const { view, zoom } = canvas;
  const copied = ["viewBox", "preserveAspectRatio"]
    .map((name) => root.attributes[name] ? ` ${name}="${escapeXml(root.attributes[name])}"` : "")
    .join("");
  // Clipping takes time, and is needed only where the canvas shows more than the page.
  const beyond = Math.max(
    -view.x,
    -view.y,
    view.x + view.width - page.width,
    view.y + view.height - page.height,
  );
  const size = `width="${page.width}" height="${page.height}"`,
    background = root.style["background-color"];
  return `<svg ${NAMESPACES} width="${canvas.width}" height="${canvas.height}"` +
    ` viewBox="${view.x} ${view.y} ${view.width} ${view.height}">` +
    (background && background !== "none" ? `<rect ${size} fill="${escapeXml(background)}"/>` : "") +
    `<svg ${size}${copied}${beyond * zoom > 1 ? "" : ' overflow="visible"'}>${
      content(canvas)
    }</svg></svg>`;
}

/** With one side to go on, the page reaches as far as the drawing does. */
async function sizeFromOptions(
  document: SvgDocument,
  fonts: Uint8Array[],
  stated: Size,
  options: SvgToPngOptions,
): Promise<Size> {
  const width = stated.width || options.width, height = stated.height || options.height;
  if (width && height) return { width, height };
  if (!width && !height && options.fit !== "content") {
    const message =
      "Cannot size the SVG: it has no width and height, and no viewBox; give a width and a height";
    throw new ConversionError("no-size", message);
  }
  const loose = `<svg ${NAMESPACES} width="100" height="100">${
    new StillWriter(document).content()
  }</svg>`;
  const box = await geometricBox(loose, fonts) ?? { x: 0, y: 0, width: 1, height: 1 };
  return {
    width: stated.width || Math.max(1, box.x + box.width),
    height: stated.height || Math.max(1, box.y + box.height),
  };
}

async function readInnerSvg(bytes: Uint8Array, warn: WarningHandler): Promise<string> {
  const document = await readSvg(bytes, warn);
  if (document.elements.some(({ name }) => name === "image" || name === "text")) {
    const message = "The text and pictures inside an SVG that is itself a picture are not drawn";
    warn({ code: "missing-picture", message });
  }
  const { width, height } = statedSize(document.root);
  const page = { x: 0, y: 0, width: width || 300, height: height || 150 };
  return stillOf(
    { document, page, fonts: [] },
    { ...page, view: page, zoom: 1 },
    contentOf({ document }),
  );
}

function warnOfUndrawn({ elements }: SvgDocument, warn: WarningHandler): void {
  const causes = new Set<string>();
  for (const element of elements) {
    const { name, parent } = element;
    if (name === "flowRoot" || name === "foreignObject" && parent?.name !== "switch") {
      causes.add(`<${name}> is not drawn`);
    }
    for (const property of TRANSFORM_PROPERTIES) {
      if (!stepsOf(element, property)) {
        causes.add(`The ${property} ${quote(valueOf(element, property)!)} is not applied`);
      }
    }
  }
  for (const message of [...causes].slice(0, 20)) warn({ code: "unsupported-feature", message });
}
