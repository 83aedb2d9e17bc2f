// What CSS lays down for the properties that SVG uses.

/** The properties that an element takes from its parent, with their initial values. */
export const INHERITED: ReadonlyMap<string, string> = new Map(Object.entries({
  "clip-rule": "nonzero",
  "color": "black",
  "color-interpolation": "sRGB",
  "color-interpolation-filters": "linearRGB",
  "color-scheme": "normal",
  "direction": "ltr",
  "dominant-baseline": "auto",
  "fill": "black",
  "fill-opacity": "1",
  "fill-rule": "nonzero",
  "font-family": "sans-serif",
  "font-kerning": "auto",
  "font-size": "16px",
  "font-stretch": "normal",
  "font-style": "normal",
  "font-variant": "normal",
  "font-weight": "normal",
  "image-rendering": "auto",
  "letter-spacing": "normal",
  "line-height": "normal",
  "list-style-type": "disc",
  "marker-end": "none",
  "marker-mid": "none",
  "marker-start": "none",
  "overflow-wrap": "normal",
  "paint-order": "normal",
  "shape-rendering": "auto",
  "stroke": "none",
  "stroke-dasharray": "none",
  "stroke-dashoffset": "0",
  "stroke-linecap": "butt",
  "stroke-linejoin": "miter",
  "stroke-miterlimit": "4",
  "stroke-opacity": "1",
  "stroke-width": "1",
  "text-align": "start",
  "text-anchor": "start",
  "text-rendering": "auto",
  "text-transform": "none",
  "visibility": "visible",
  "white-space": "normal",
  "white-space-collapse": "collapse",
  "word-break": "normal",
  "word-spacing": "normal",
  "writing-mode": "horizontal-tb",
}));

/** The words that a property takes, for those that take nothing else. */
const KEYWORDS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    "clip-rule": "nonzero evenodd",
    "color-interpolation": "auto sRGB linearRGB",
    "color-interpolation-filters": "auto sRGB linearRGB",
    "direction": "ltr rtl",
    "fill-rule": "nonzero evenodd",
    "mask-type": "luminance alpha",
    "shape-rendering": "auto optimizeSpeed crispEdges geometricPrecision",
    "stroke-linecap": "butt round square",
    "stroke-linejoin": "miter round bevel miter-clip arcs",
    "text-anchor": "start middle end",
    "text-rendering": "auto optimizeSpeed optimizeLegibility geometricPrecision",
    "visibility": "visible hidden collapse",
  }).map(([property, words]) => [property, words.split(" ")]),
);

const PAINT_ORDER = /^(?:(fill|stroke|markers)(?!.*\1)\s*)+$/i;

/** The words that every property takes. */
export const CSS_WIDE = /^(?:inherit|initial|unset|revert(?:-layer)?)$/i;

/** A keyword as SVG spells it; nothing if the property has no such word. Other values pass. */
export function spelledKeyword(property: string, value: string): string | undefined {
  if (property === "paint-order") return PAINT_ORDER.test(value) ? value : "normal";
  const words = KEYWORDS.get(property);
  if (!words || words.includes(value)) return value;
  const lower = value.toLowerCase();
  return words.find((word) => word.toLowerCase() === lower);
}

/** Whether a declaration counts. One that does not leaves those before it in force. */
export function isValid(property: string, value: string): boolean {
  return spelledKeyword(property, value) !== undefined || CSS_WIDE.test(value);
}

export function isInherited(property: string): boolean {
  return INHERITED.has(property) || property.startsWith("--") || property.startsWith("font-");
}
