import { optionError } from "../base/check_option.ts";
import { hexOf, rgbOf } from "../geometry/rgb.ts";

/** A colour in two parts, since cutting programs read neither `rgba()` nor `#RRGGBBAA`. */
export interface Color {
  /** `#RRGGBB` or `none`. */
  readonly paint: string;
  /** From 0 to 1; nothing if it is opaque. */
  readonly opacity?: number;
}

const AMOUNT = String.raw`(?:\d+(?:\.\d+)?|\.\d+)`;
const FUNCTION = new RegExp(
  String.raw`^(?:rgb|hsl)a?\(\s*${AMOUNT}(?:%|deg)?(?:(?:\s*,\s*|\s+)${AMOUNT}%?){2}` +
    String.raw`\s*(?:[,/]\s*(${AMOUNT})(%?)\s*)?\)$`,
);

/** Reads the colour that the option `name` gives. */
export function readColor(name: string, color: string): Color {
  const text = typeof color === "string" ? color.trim().toLowerCase() : "";
  if (text === "none" || text === "transparent") return { paint: "none" };
  const rgb = rgbOf(text);
  const opacity = opacityOf(text);
  if (!rgb || opacity === undefined) {
    throw optionError(name, color, "a colour's name, #RRGGBB, rgb() or hsl()");
  }
  return { paint: hexOf(rgb), opacity: opacity < 1 ? opacity : undefined };
}

function opacityOf(text: string): number | undefined {
  if (/^#.{4}$/.test(text)) return parseInt(text.slice(4), 16) / 15;
  if (/^#.{8}$/.test(text)) return parseInt(text.slice(7), 16) / 255;
  if (!text.includes("(")) return 1;
  const found = FUNCTION.exec(text);
  if (found) return Number(found[1] ?? 1) / (found[2] ? 100 : 1);
}
