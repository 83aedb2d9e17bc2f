import { type SvgDocument, type SvgElement, valueOf } from "../svg/document/element.ts";
import type { Rect } from "../svg/document/lengths.ts";
import { readSvg } from "../svg/document/read_svg.ts";
import { settleWhiteSpace } from "../svg/document/white_space.ts";
import { tag } from "./rewrite/node.ts";
import { checkReferenceDepth } from "./rewrite/reference_depth.ts";
import { StillWriter } from "./rewrite/still_writer.ts";
import { graftPicture } from "./rewrite/svg_pictures.ts";
import { addTextMetrics, needsTextMetrics } from "./rewrite/text_metrics.ts";
import { settleTextPath } from "./rewrite/text_paths.ts";
import { warnOfUndrawn } from "./rewrite/undrawn.ts";
import { ConversionError } from "../base/errors.ts";
import { checkLimit, LIMITS } from "../base/limits.ts";
import type { WarningHandler } from "../base/warnings.ts";
import type { Canvas } from "./canvas.ts";
import { geometricBox } from "./engine.ts";
import { checkConvertOptions, type SvgToPngOptions } from "./options.ts";
import { type Size, statedSize } from "./page_size.ts";
import { embedPictures, type InnerSvgReader } from "./pictures.ts";
import type { TextMeasurer } from "./text_fonts.ts";

/** An SVG with all that drawing it needs. */
export interface Scene {
  readonly document: SvgDocument;
  /** In px, with its corner at the origin. */
  readonly page: Rect;
  readonly fonts: Uint8Array[];
}

/** Writes what a scene's root holds at one moment. What lies far outside the canvas is left out. */
export type Content = (canvas: Canvas) => string;

const NAMESPACES = {
  "xmlns": "http://www.w3.org/2000/svg",
  "xmlns:xlink": "http://www.w3.org/1999/xlink",
};

export async function loadScene(
  svg: string | Uint8Array,
  options: SvgToPngOptions,
): Promise<Scene> {
  checkConvertOptions(options);
  const warn = options.onWarning ?? (() => {});
  const document = await readPlainly(svg, options, warn);
  const readInner: InnerSvgReader = (bytes, image) => readInnerSvg(bytes, image, document, options);
  await embedPictures(document, options.baseFile, readInner, warn);
  const fonts = document.elements.some(({ name }) => name === "text")
    ? await (await import("./text_fonts.ts")).chooseFonts(document, options, warn)
    : [];
  const stated = statedSize(document.root);
  const size = stated.width && stated.height
    ? stated
    : await sizeFromOptions(document, fonts, stated, options);
  if (size !== stated) setSize(document, size);
  return { document, fonts, page: { x: 0, y: 0, ...size } };
}

/** Reads an SVG, and settles what is the same in every still: its labels and its texts. */
async function readPlainly(
  svg: string | Uint8Array,
  options: SvgToPngOptions,
  warn: WarningHandler,
): Promise<SvgDocument> {
  const document = await readSvg(svg, warn);
  checkReferenceDepth(document);
  warnOfUndrawn(document, warn);
  const labels = document.elements
    .filter((element) =>
      element.name === "foreignObject" && valueOf(element, "display") !== "none"
    );
  const measurer = async (): Promise<TextMeasurer> =>
    await (await import("./text_fonts.ts")).textMeasurer(document, options);
  if (labels.length) {
    (await import("./rewrite/html_labels.ts")).setLabels(document, labels, await measurer());
  }
  for (const element of document.elements) {
    if (element.name === "text") settleWhiteSpace(element);
    if (element.name === "textPath") settleTextPath(document, element);
  }
  if (needsTextMetrics(document)) addTextMetrics(document, await measurer());
  return document;
}

/** Gives the root the size that it does not state, which its percentages then refer to. */
function setSize({ root }: SvgDocument, { width, height }: Size): void {
  const stated = statedSize(root);
  if (!stated.width) root.style.width = `${width}`;
  if (!stated.height) root.style.height = `${height}`;
}

/** The content of a scene that is not played. */
export function contentOf({ document }: Pick<Scene, "document">): Content {
  const writer = new StillWriter(document);
  return (canvas) => writer.content(canvas);
}

/** The scene as it stands, as an SVG of the canvas's size. */
export function stillOf(
  { document: { root }, page }: Scene,
  canvas: Canvas,
  content: Content,
): string {
  const { width, height, view } = canvas;
  const fill = root.style["background-color"];
  const background = fill ? tag("rect", { ...page, fill }) : "";
  const viewBox = `${view.x} ${view.y} ${view.width} ${view.height}`;
  return tag("svg", { ...NAMESPACES, width, height, viewBox }, background + content(canvas));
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
  const content = new StillWriter(document).content();
  const loose = tag("svg", { ...NAMESPACES, width: 100, height: 100 }, content);
  const box = await geometricBox(loose, fonts) ?? { x: 0, y: 0, width: 1, height: 1 };
  return {
    width: stated.width || Math.max(1, box.x + box.width),
    height: stated.height || Math.max(1, box.y + box.height),
  };
}

/** An `<image>` gets the picture as its content. Only a filter needs it as a file. */
async function readInnerSvg(
  bytes: Uint8Array,
  user: SvgElement,
  outer: SvgDocument,
  options: SvgToPngOptions,
  depth = 1,
): Promise<string | undefined> {
  checkLimit(depth, LIMITS.pictureDepth, "SVG pictures inside one another");
  const warn = options.onWarning ?? (() => {});
  const document = await readPlainly(bytes, options, warn);
  // As in a browser, a picture loads no file. So it cannot load itself.
  const readInner: InnerSvgReader = (inner, image) =>
    readInnerSvg(inner, image, document, options, depth + 1);
  await embedPictures(document, undefined, readInner, warn);
  if (user.name === "image") return void graftPicture(outer, user, document);
  if (document.elements.some(({ name }) => name === "image" || name === "text")) {
    const message = "The text and pictures inside an SVG that a filter shows are not drawn";
    warn({ code: "missing-picture", message });
  }
  const { width, height } = statedSize(document.root);
  const page = { x: 0, y: 0, width: width || 300, height: height || 150 };
  setSize(document, page);
  const canvas = { ...page, view: page, zoom: 1 };
  return stillOf({ document, page, fonts: [] }, canvas, contentOf({ document }));
}
