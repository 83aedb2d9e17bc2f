// The font that a span of text asks for.
import type { FontRequest, Typesetter } from "../../../fonts/fonts.ts";
import { splitOutside, unquote } from "../../document/css/split.ts";
import { type SvgElement, valueOf } from "../../document/element.ts";
import { fontWeightOf } from "../../document/font_style.ts";

/** Names that leave the choice of a font to the reader. "Sans" is Inkscape's. */
const GENERIC = /^(?:sans|sans-serif|serif|monospace|cursive|fantasy|system-ui)$/i;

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
  for (const name of familiesOf(span)) {
    const { family } = typesetter.faceFor({ ...wanted, family: name });
    if (family !== name && !GENERIC.test(name)) continue;
    return { font: { ...wanted, family }, standsIn: name !== wanted.family };
  }
  return { font: wanted, standsIn: false };
}

function familiesOf(span: SvgElement): string[] {
  const names = splitOutside(valueOf(span, "font-family") ?? "", /,/).map(unquote);
  return names.length > 0 ? names : ["sans-serif"];
}
