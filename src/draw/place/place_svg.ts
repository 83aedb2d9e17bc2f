import { ConversionError } from "../../base/errors.ts";
import type { WarningHandler } from "../../base/warnings.ts";
import { multiply } from "../../geometry/matrix.ts";
import { statedSize } from "../../png/page_size.ts";
import type { SvgDocument } from "../../svg/document/element.ts";
import { type Rect, viewBoxOf } from "../../svg/document/lengths.ts";
import { readSvg } from "../../svg/document/read_svg.ts";
import { fitViewBox } from "../../svg/document/view_box.ts";
import type { Definitions } from "../definitions.ts";
import type { LayerNumbers } from "../layer_numbers.ts";
import { element, formatTransform } from "../markup.ts";
import { type DrawSvgOptions, type Placement, rectFor } from "../placement.ts";
import { copySvg } from "./copy_svg.ts";
import { embedLinks } from "./embed_links.ts";
import { layerNotesOf } from "./layer_notes.ts";

/** What a placed SVG needs of the context. */
export interface Surroundings {
  readonly definitions: Definitions;
  readonly unitsPerPx: number;
  /** Missing on a layer, which then takes all that the SVG holds. */
  readonly layerNumbers: LayerNumbers | undefined;
  readonly warn: WarningHandler;
}

/** A layer's paint must not show in what was drawn with none of its own. */
const INITIAL_PAINT = { fill: "black", "fill-rule": "nonzero", stroke: "none", "stroke-width": 1 };

/** Another SVG as a group that is in its place. */
export async function placeSvg(
  svg: string | Uint8Array,
  place: Placement,
  options: DrawSvgOptions,
  { definitions, unitsPerPx, layerNumbers, warn }: Surroundings,
): Promise<string> {
  const document = await readSvg(svg, warn);
  await embedLinks(document, options.baseFile, warn);
  const { page, area } = options.fit === "content"
    ? await (await import("./content_area.ts")).contentArea(svg, options.baseFile)
    : pageAreaOf(document);
  const own = { width: area.width * unitsPerPx, height: area.height * unitsPerPx };
  const pageToPlace = fitViewBox(area, rectFor(place, own, options.stretch), "none");
  const { root } = document;
  const viewBox = viewBoxOf(root) ?? page;
  const userToPage = fitViewBox(viewBox, page, root.attributes.preserveAspectRatio);

  const prefix = definitions.fresh("placed");
  const ids = new Map<string, string>();
  const rename = (id: string): string => {
    if (!ids.has(id)) ids.set(id, definitions.fresh(`${prefix}-${id.replace(/[^\w.-]/g, "_")}`));
    return ids.get(id)!;
  };
  const notes = layerNumbers ? layerNotesOf(document, layerNumbers) : new Map();
  const copy = copySvg(document, { rename, notes, warn });
  const transform = formatTransform(multiply(pageToPlace, userToPage));
  const content = element("g", { transform }, inViewport(copy, document, viewBox));

  const pageBox = { ...page, transform: formatTransform(pageToPlace) };
  const background = root.style["background-color"];
  return element("g", {
    ...layerNumbers ? {} : INITIAL_PAINT,
    opacity: options.opacity,
    "clip-path": options.clip === false
      ? undefined
      : definitions.define("clipPath", {}, element("rect", pageBox)),
  }, (background ? element("rect", { ...pageBox, fill: background }) : "") + content);
}

function pageAreaOf({ root }: SvgDocument): { page: Rect; area: Rect } {
  const page = { x: 0, y: 0, ...statedSize(root) };
  if (page.width && page.height) return { page, area: page };
  const message = "Cannot place the SVG by its page: it has no width and height, and no viewBox";
  throw new ConversionError("no-size", `${message}; place it by its content`);
}

/** Only percentages need an inner `<svg>`, which not every cutting program reads. */
function inViewport(copy: string, { elements }: SvgDocument, { width, height }: Rect): string {
  const hasShares = elements.some(({ parent, name, attributes, style }) =>
    parent && name !== "stop" &&
    (name === "svg" || name === "symbol" ||
      Object.values({ ...attributes, ...style }).some((value) => /\d%/.test(value ?? "")))
  );
  return hasShares ? element("svg", { width, height, overflow: "visible" }, copy) : copy;
}
