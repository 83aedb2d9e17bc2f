// Where LightBurn puts a text's lines. docs/format.md gives the rules and the evidence for them.
import type { LineMetrics } from "../../fonts/fonts.ts";
import type { Lbrn2Text } from "../parser/project.ts";
import { layoutPixelsOf } from "./text_style.ts";

/** The metrics that stand in where no font is at hand. */
export const ARIAL: LineMetrics = { ascent: 0.905, descent: 0.212, lineGap: 0.033 };

/** A font's own distance between baselines in ems, when Qt lays it out at this pixel size. */
export function pitchOf({ ascent, descent, lineGap }: LineMetrics, pixels: number): number {
  return whole(ascent, pixels) + whole(descent, pixels) + whole(lineGap, pixels);
}

function whole(ems: number, pixels: number): number {
  return Math.round(ems * pixels) / pixels;
}

/** The y of each line's baseline in ems, from the text's origin. */
export function baselinesOf(text: Lbrn2Text, count: number, metrics: LineMetrics): number[] {
  const pixels = layoutPixelsOf(text);
  const height = whole(metrics.ascent, pixels) + whole(metrics.descent, pixels);
  const pitch = pitchOf(metrics, pixels) * (1 + (text.LnS ?? 0) / 100);
  const toLast = pitch * (count - 1);
  const first = text.Av === 2 ? -toLast : text.Av === 1 ? (pitch - toLast) / 2 : height;
  return Array.from({ length: count }, (_, i) => first + i * pitch);
}

export function shareBeforeOrigin({ Ah }: Lbrn2Text): number {
  return Ah === 2 ? 1 : Ah === 1 ? 0.5 : 0;
}

export function sizeOf({ H, MaxWidth = 0 }: Lbrn2Text, widthEms: number): number {
  return MaxWidth > 0 && widthEms * H > MaxWidth ? MaxWidth / widthEms : H;
}
