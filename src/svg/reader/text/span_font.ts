// The font that a span of text asks for.
import type { FontRequest, Typesetter } from "../../../fonts/fonts.ts";
import { splitOutside, unquote } from "../../document/css/split.ts";
import { type SvgElement, valueOf } from "../../document/element.ts";
import { fontWeightOf } from "../../document/font_style.ts";

const SANS_SERIF = ["Arial", "Arimo"];
/** The fonts that are tried for a generic family. "Sans" is Inkscape's name for one. */
const GENERIC = new Map([
  ["sans-serif", SANS_SERIF],
  ["sans", SANS_SERIF],
  ["system-ui", SANS_SERIF],
  ["serif", ["Times New Roman", "Liberation Serif", "DejaVu Serif", "Noto Serif"]],
  ["monospace", ["Courier New", "Liberation Mono", "DejaVu Sans Mono", "Menlo"]],
]);

/** The first font that a span names. */
export function wantedFont(span: SvgElement): FontRequest {
  return {
    family: familiesOf(span)[0]!,
    weight: fontWeightOf(span),
    italic: /^(?:italic|oblique)/.test(valueOf(span, "font-style") ?? ""),
  };
}

/** The first font of a span's list that is at hand, and whether that is not the one it wants. */
export function availableFont(
  span: SvgElement,
  typesetter: Typesetter,
): { font: FontRequest; standsIn: boolean } {
  const wanted = wantedFont(span);
  const isAtHand = (family: string): boolean =>
    typesetter.setLine("", { family, weight: 400, italic: false }, false).standIns.length === 0;
  for (const name of familiesOf(span)) {
    const family = (GENERIC.get(name.toLowerCase()) ?? [name]).find(isAtHand);
    if (family) return { font: { ...wanted, family }, standsIn: name !== wanted.family };
  }
  return { font: wanted, standsIn: false };
}

function familiesOf(span: SvgElement): string[] {
  const names = splitOutside(valueOf(span, "font-family") ?? "", /,/).map(unquote);
  return names.length > 0 ? names : ["sans-serif"];
}
