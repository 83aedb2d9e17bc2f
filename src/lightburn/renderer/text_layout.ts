// Where LightBurn puts a text's lines. docs/format.md gives the rules and the evidence for them.
import type { LineMetrics } from "../../fonts/fonts.ts";
import type { Lbrn2Text } from "../parser/project.ts";
import { layoutPixelsOf } from "./text_style.ts";

/** The y of each line's baseline in ems, from the text's origin. */
export function baselinesOf(text: Lbrn2Text, count: number, metrics: LineMetrics): number[] {
  const pixels = layoutPixelsOf(text);
  const whole = (ems: number): number => Math.round(ems * pixels) / pixels;
  const height = whole(metrics.ascent) + whole(metrics.descent);
  const pitch = (height + whole(metrics.lineGap)) * (1 + (text.LnS ?? 0) / 100);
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
