import { checkChoice } from "../base/check_option.ts";
import { escapeXml } from "../base/escape_xml.ts";
import type { WarningHandler } from "../base/warnings.ts";
import type { Fonts } from "../fonts/fonts.ts";
import { MM_PER_INCH, PX_PER_INCH } from "../svg/document/units.ts";
import { checkText } from "./check_values.ts";
import { formatAttributes, formatNumbers } from "./markup.ts";

/** What a viewer should favour at the edges of shapes: SVG's `shape-rendering`. */
export type ShapeRendering = "auto" | "optimizeSpeed" | "crispEdges" | "geometricPrecision";

/** What an {@linkcode SvgContext} starts with. */
export interface SvgContextOptions {
  /** The unit of the page's size and of every length. The default is `px`, 96 to the inch. */
  unit?: "px" | "mm" | "in";
  /** The document's title. */
  title?: string;
  /** The default is `auto`. */
  shapeRendering?: ShapeRendering;
  /** Whether text is drawn as outlines. The default is false, for `<text>`. */
  drawTextAsPath?: boolean;
  /** What `loadFonts` gives. Outlines, layouts and measuring need it. */
  fonts?: Fonts;
  /** Receives each warning, once. Without it, warnings are lost. */
  onWarning?: WarningHandler;
}

export interface Page {
  readonly width: number;
  readonly height: number;
  readonly unit: keyof typeof UNITS;
  readonly title: string | undefined;
  readonly shapeRendering: ShapeRendering;
}

const LINE_MM = 0.1;

export const UNITS = {
  px: { perPx: 1, lineWidth: 1 },
  mm: { perPx: MM_PER_INCH / PX_PER_INCH, lineWidth: LINE_MM },
  in: { perPx: 1 / PX_PER_INCH, lineWidth: LINE_MM / MM_PER_INCH },
};

export function checkTitle(title: string | undefined): void {
  if (title !== undefined) checkText("title", title);
}

export function checkShapeRendering(value: ShapeRendering): void {
  const choices = ["auto", "optimizeSpeed", "crispEdges", "geometricPrecision"];
  checkChoice("shapeRendering", String(value), choices);
}

/** The whole file. Its `version` tells it from a converted drawing, which may be written over. */
export function writePage(page: Page, content: string): string {
  const { width, height, title, shapeRendering } = page;
  const suffix = page.unit === "px" ? "" : page.unit;
  const root = formatAttributes({
    xmlns: "http://www.w3.org/2000/svg",
    version: "1.1",
    "xmlns:xlink": "http://www.w3.org/1999/xlink",
    "xmlns:inkscape": "http://www.inkscape.org/namespaces/inkscape",
    width: formatNumbers([width]) + suffix,
    height: formatNumbers([height]) + suffix,
    viewBox: formatNumbers([0, 0, width, height]),
    "shape-rendering": shapeRendering === "auto" ? undefined : shapeRendering,
  });
  const heading = title ? `<title>${escapeXml(title)}</title>\n` : "";
  return `<?xml version="1.0" encoding="UTF-8"?>\n<svg${root}>\n${heading}${content}</svg>\n`;
}
