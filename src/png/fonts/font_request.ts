// What an element's styles ask of a font, and how a face meets that.
import type { Face } from "../../fonts/face.ts";
import { type FaceRequest, weightWithin } from "../../fonts/nearest_face.ts";
import type { Look } from "../../fonts/plain/cut.ts";
import { splitOutside, unquote } from "../../svg/document/css/split.ts";
import { type SvgElement, valueOf } from "../../svg/document/element.ts";
import { fontSizeOf, fontWeightOf } from "../../svg/document/font_style.ts";

export interface StyleRequest extends FaceRequest {
  readonly families: readonly string[];
  /** Values for a variable font's axes. Its weight and slant follow from the rest. */
  readonly axes: Readonly<Record<string, number>>;
  /** Whether a bold or italic that the family lacks is made up. */
  readonly makesUp: boolean;
  readonly ligatures: boolean;
}

/** In the order of a font's width classes. */
const STRETCH_PERCENTS = new Map([
  ["ultra-condensed", 50],
  ["extra-condensed", 62.5],
  ["condensed", 75],
  ["semi-condensed", 87.5],
  ["normal", 100],
  ["semi-expanded", 112.5],
  ["expanded", 125],
  ["extra-expanded", 150],
  ["ultra-expanded", 200],
]);
const AXIS_SETTING = /["'](\w{4})["']\s*(-?[\d.]+)/g;
const BOLD_FROM = 600;
const OBLIQUE_DEGREES = -14;

export function requestOf(element: SvgElement): StyleRequest {
  const stretch = valueOf(element, "font-stretch")?.replace("narrower", "condensed") ?? "normal";
  const percent = STRETCH_PERCENTS.get(stretch) ?? (parseFloat(stretch) || 100);
  const axes: Record<string, number> = { wdth: percent };
  if (valueOf(element, "font-optical-sizing") !== "none") {
    axes.opsz = Math.round(fontSizeOf(element));
  }
  const settings = valueOf(element, "font-variation-settings") ?? "";
  for (const [, tag, value] of settings.matchAll(AXIS_SETTING)) axes[tag!] = Number(value);
  return {
    families: splitOutside(valueOf(element, "font-family") ?? "", /,/).map(unquote),
    weight: fontWeightOf(element),
    italic: /italic|oblique/i.test(valueOf(element, "font-style") ?? ""),
    width: [...STRETCH_PERCENTS.values()].filter((step) => step <= percent).length || 1,
    axes,
    makesUp: valueOf(element, "font-synthesis") !== "none",
    ligatures: !/none|no-common/.test(valueOf(element, "font-variant-ligatures") ?? ""),
  };
}

export function lookOf(face: Face, request: StyleRequest): Look {
  const known = face.font().variationAxes;
  const weight = weightWithin(face, request.weight);
  const lacksItalic = request.italic && !face.italic;
  const slant = known.ital ? { ital: 1 } : { slnt: OBLIQUE_DEGREES };
  const wanted = { wght: weight, ...lacksItalic ? slant : {}, ...request.axes };
  const axes: Record<string, number> = {};
  for (const [tag, value] of Object.entries(wanted)) {
    const axis = known[tag];
    const within = axis && Math.max(axis.min, Math.min(axis.max, value));
    if (within !== axis?.default && Number.isFinite(within)) axes[tag] = within!;
  }
  const lacksBold = request.weight >= BOLD_FROM && Math.max(weight, face.weight) < BOLD_FROM;
  return {
    axes,
    ligatures: request.ligatures,
    bold: request.makesUp && lacksBold,
    italic: request.makesUp && lacksItalic && !known.ital && !known.slnt,
  };
}
