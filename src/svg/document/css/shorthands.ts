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
const FONT = /^((?:[a-z-]+\s+|[1-9]00\s+)*?)([\d.]+[a-z%]+)(?:\s*\/\s*\S+)?\s+(.+)$/i;

/** A declaration as the plain properties that it sets. */
export function longhandsOf(property: string, value: string): [string, string][] {
  if (property === "animation") return animationParts(value);
  if (property === "background" && !value.includes("url(")) return [["background-color", value]];
  if (property === "marker") return ["start", "mid", "end"].map((end) => [`marker-${end}`, value]);
  const font = property === "font" && FONT.exec(value);
  if (!font) return [[property, value]];
  return [
    ["font-style", /italic|oblique/.exec(font[1]!)?.[0] ?? "normal"],
    ["font-weight", /bold(?:er)?|lighter|\d00/.exec(font[1]!)?.[0] ?? "normal"],
    ["font-size", font[2]!],
    ["font-family", font[3]!],
  ];
}

function animationParts(value: string): [string, string][] {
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
