import { splitOutside } from "./split.ts";

const TIME = /^[-+]?[\d.]+(?:e[-+]?\d+)?m?s$/i;
/** Each part of `animation`, in the order in which words are tried, with its initial value. */
export const ANIMATION_PARTS: readonly [part: string, pattern: RegExp, initial: string][] = [
  ["duration", TIME, "0s"],
  ["delay", TIME, "0s"],
  ["timing-function", /^(?:linear|ease(?:-in)?(?:-out)?|step-(?:start|end)|[\w-]+\([^]*)$/, "ease"],
  ["iteration-count", /^(?:infinite|[\d.]+)$/, "1"],
  ["direction", /^(?:normal|reverse|alternate(?:-reverse)?)$/, "normal"],
  ["fill-mode", /^(?:forwards|backwards|both)$/, "none"],
  ["play-state", /^(?:running|paused)$/, "running"],
  ["name", /^/, "none"],
];
const FONT_SIZE = /^(?:[\d.]+[a-z%]+|0|calc\(.*|(?:x+-)?(?:small|large)|medium|smaller|larger)$/i;
const BORDER_STYLE = /^(?:none|hidden|solid|dashed|dotted|double|groove|ridge|inset|outset)$/;
const PICTURE = /(?:url|gradient)\(/;
const OTHER_NAMES = new Map([
  ["word-wrap", "overflow-wrap"],
  ["text-decoration-line", "text-decoration"],
  ["list-style", "list-style-type"],
  ["font-variant-caps", "font-variant"],
  ["mask-image", "mask"],
]);

export const SIDES: readonly string[] = ["top", "right", "bottom", "left"];

type Longhands = [property: string, value: string][];

/** A declaration as the plain properties that it sets. */
export function longhandsOf(property: string, value: string): Longhands {
  switch (property) {
    case "animation":
      return animationParts(value);
    case "background":
      return [[PICTURE.test(value) ? "background-image" : "background-color", value]];
    case "marker":
      return ["start", "mid", "end"].map((end) => [`marker-${end}`, value]);
    case "font":
      return fontParts(value);
    case "offset":
      return offsetParts(value);
    case "margin":
    case "padding":
      return fourSides(value).map((part, i) => [`${property}-${SIDES[i]}`, part]);
    case "border-width":
    case "border-style":
    case "border-color":
      return fourSides(value).map((part, i) => [property.replace("-", `-${SIDES[i]}-`), part]);
    case "border":
      return SIDES.flatMap((side) => borderParts(`border-${side}`, value));
  }
  if (/^border-(?:top|right|bottom|left)$/.test(property)) return borderParts(property, value);
  return [[OTHER_NAMES.get(property) ?? property, value]];
}

/** One to four words, as the values for the top, right, bottom and left. */
export function fourSides(value: string): string[] {
  const [top = "0", right = top, bottom = top, left = right] = splitOutside(value, /\s/);
  return [top, right, bottom, left];
}

function fontParts(value: string): Longhands {
  const words = splitOutside(value.replace(/\s*\/\s*/, " / "), /\s/);
  const at = words.findIndex((word) => FONT_SIZE.test(word));
  const hasLineHeight = words[at + 1] === "/";
  const family = words.slice(at + (hasLineHeight ? 3 : 1)).join(" ");
  if (at < 0 || !family) return [];
  const before = (pattern: RegExp): string =>
    words.slice(0, at).find((word) => pattern.test(word)) ?? "normal";
  return [
    ["font-style", before(/italic|oblique/)],
    ["font-variant", before(/small-caps/)],
    ["font-weight", before(/bold|lighter|^\d+$/)],
    ["font-stretch", before(/condensed|expanded/)],
    ["font-size", words[at]!],
    ["line-height", hasLineHeight ? words[at + 2]! : "normal"],
    ["font-family", family],
  ];
}

function offsetParts(value: string): Longhands {
  const [route = "", anchor = "auto"] = splitOutside(value, /\//);
  const [path = "none", ...words] = splitOutside(route, /\s/);
  const isTurn = (word: string): boolean => /^auto$|^reverse$|(?:deg|rad|turn)$/.test(word);
  return [
    ["offset-path", path],
    ["offset-distance", words.find((word) => !isTurn(word)) ?? "0"],
    ["offset-rotate", words.filter(isTurn).join(" ") || "auto"],
    ["offset-anchor", anchor],
  ];
}

function borderParts(side: string, value: string): Longhands {
  const words = splitOutside(value, /\s/);
  const style = words.find((word) => BORDER_STYLE.test(word));
  const width = words.find((word) => /^(?:[\d.]|thin$|medium$|thick$|calc)/.test(word));
  const color = words.find((word) => word !== style && word !== width);
  return [
    [`${side}-style`, style ?? "none"],
    [`${side}-width`, width ?? "medium"],
    [`${side}-color`, color ?? "currentColor"],
  ];
}

function animationParts(value: string): Longhands {
  const animations = splitOutside(value, /,/).map((single) => {
    const parts = new Map<string, string>();
    for (const word of splitOutside(single, /\s/).filter((word) => word !== "none")) {
      const match = ANIMATION_PARTS.find(([part, pattern]) =>
        !parts.has(part) && pattern.test(word)
      );
      if (match) parts.set(match[0], word);
    }
    return parts;
  });
  return ANIMATION_PARTS.map(([part, , initial]) => [
    `animation-${part}`,
    animations.map((parts) => parts.get(part) ?? initial).join(","),
  ]);
}
