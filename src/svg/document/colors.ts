import { callOf } from "./css/calls.ts";
import { splitOutside } from "./css/split.ts";

/** Red, green and blue from 0 to 255, and alpha from 0 to 1. */
export type Rgba = [number, number, number, number];

/** Reads any CSS colour, or gives nothing. */
export type ColorReader = (text: string) => Rgba | undefined;

export const COLOR_PROPERTIES: readonly string[] = [
  "fill",
  "stroke",
  "color",
  "stop-color",
  "flood-color",
  "lighting-color",
  "background-color",
];

/** As a browser with a light theme has them. */
const SYSTEM_COLORS = new Map(
  Object.entries({
    white: "canvas field window highlighttext background menu buttonhighlight infobackground",
    black: "canvastext fieldtext windowtext buttontext buttonborder marktext menutext infotext",
    "#efefef": "buttonface threedface",
    gray: "graytext",
    yellow: "mark",
    "#0000ee": "linktext",
    "#551a8b": "visitedtext",
    red: "activetext",
  }).flatMap(([color, names]) => names.split(" ").map((name) => [name, color] as const)),
);
/** culori's names for CSS's colour spaces, where the two differ. */
const MODES = new Map([
  ["srgb", "rgb"],
  ["srgb-linear", "lrgb"],
  ["display-p3", "p3"],
  ["a98-rgb", "a98"],
  ["prophoto-rgb", "prophoto"],
  ["xyz", "xyz65"],
  ["xyz-d65", "xyz65"],
  ["xyz-d50", "xyz50"],
]);
/** Reading recurses into the colours that a colour is made of. */
const MAX_COLOR_LENGTH = 2000;

export async function loadColorReader(): Promise<ColorReader> {
  const culori = await import("culori");
  type Color = ReturnType<typeof culori.rgb>;

  function parse(text: string): Color {
    const call = callOf(text);
    if (call?.name === "color-mix") return mix(splitOutside(call.inner, /,/));
    if (call?.inner.startsWith("from ")) return relative(call.name, call.inner);
    // Old browsers' `rgb(0,0,0,.5)` and `rgba(0 0 0)` are both allowed today.
    return culori.parse(SYSTEM_COLORS.get(text) ?? text.replace(/^(rgb|hsl)a\(/, "$1("));
  }

  function mix([space = "", ...parts]: string[]): Color {
    const [, name = "", hue = "shorter"] = splitOutside(space, /\s/);
    const [first, second] = parts.map((part) => {
      const words = splitOutside(part, /\s/);
      const share = words.find((word) => word.endsWith("%"));
      return { color: parse(words.find((word) => word !== share)!), share: parseFloat(share!) };
    });
    if (!first?.color || !second?.color) return;
    const wanted = Number.isNaN(first.share) ? 100 - second.share : first.share;
    const firstShare = Number.isNaN(wanted) ? 50 : wanted;
    const secondShare = Number.isNaN(second.share) ? 100 - firstShare : second.share;
    const total = firstShare + secondShare;
    const fixup = culori[`fixupHue${hue[0]!.toUpperCase()}${hue.slice(1)}` as "fixupHueShorter"];
    const mixed = culori.interpolateWithPremultipliedAlpha(
      [first.color, second.color],
      MODES.get(name) ?? name,
      { h: { fixup } },
    )(secondShare / total);
    return { ...mixed, alpha: (mixed.alpha ?? 1) * Math.min(1, total / 100) };
  }

  /** As in `rgb(from red r g b / 50%)`. Sums of channels are not worked out. */
  function relative(name: string, inner: string): Color {
    const [, origin = "", ...channels] = splitOutside(inner, /\s/);
    const mode = name.replace(/^(rgb|hsl)a$/, "$1");
    const color = culori.converter(mode)(parse(origin));
    const channelOf = (letter: string): string => {
      const value = color[letter] ?? (letter === "alpha" ? 1 : 0);
      const isShare = /^(?:rgb|hsl|hwb)$/.test(mode) && letter !== "h";
      return isShare ? `${100 * value}%` : `${value}`;
    };
    const text = channels.join(" ") + (channels.join("").includes("/") ? "" : " / alpha");
    return culori.parse(`${mode}(${text.replace(/\b(?:alpha|[a-z])\b/g, channelOf)})`);
  }

  return (text) => {
    if (text.length > MAX_COLOR_LENGTH) return;
    try {
      const color = culori.rgb(parse(text.trim().toLowerCase()));
      return color &&
        [255 * (color.r ?? 0), 255 * (color.g ?? 0), 255 * (color.b ?? 0), color.alpha ?? 1];
    } catch {
      return undefined;
    }
  };
}

/** The colour's four bytes, clipped to what a screen shows. */
export function colorBytes([red, green, blue, alpha]: readonly number[]): Uint8ClampedArray {
  return Uint8ClampedArray.from([red!, green!, blue!, 255 * alpha!], Math.round);
}

export function formatColor(color: readonly number[]): string {
  return `#${Array.from(colorBytes(color), (byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}
