import type { FontRequest } from "../../fonts/fonts.ts";
import type { Lbrn2TextStyle } from "../parser/project.ts";

/** The weights from 100 to 900 on Qt 5's scale, which ends at 99. */
export const QT5_WEIGHTS = [0, 12, 25, 50, 57, 63, 75, 81, 87];

/** The font that a text asks for. `Font` is family, points, pixels, hint, weight, style and more. */
export function fontOf({ Font = "", Bold, Italic }: Lbrn2TextStyle): FontRequest {
  const [family = "", , , , statedWeight, style] = Font.split(",").map((part) => part.trim());
  let weight = statedWeight ? Number(statedWeight) : NaN;
  if (weight < 100) weight = 100 * (QT5_WEIGHTS.findLastIndex((step) => step <= weight) + 1);
  if (!(weight >= 100 && weight <= 1000)) weight = 400;
  return {
    family,
    weight: Bold ? Math.max(weight, 700) : weight,
    italic: Boolean(Italic) || Number(style) > 0,
  };
}

/** The pixel size at which LightBurn had Qt lay the text out. Qt rounds metrics to those pixels. */
export function layoutPixelsOf({ Font = "" }: Lbrn2TextStyle): number {
  const pixels = Number(Font.split(",")[2]);
  return pixels >= 100 && pixels <= 65536 ? pixels : 100;
}

export function linesOf({ Str = "", ForceCase }: Lbrn2TextStyle): string[] {
  return (ForceCase ? Str.toUpperCase() : Str).replaceAll("\t", " ").split(/\r\n?|\n/);
}
