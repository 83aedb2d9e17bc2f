import type { Note } from "../../base/findings.ts";
import { quote } from "../../base/quote.ts";
import type { FontRequest, Typesetter } from "../../fonts/fonts.ts";
import { IDENTITY } from "../../geometry/matrix.ts";
import { PathBuilder } from "../../geometry/path_builder.ts";
import { decodedCharacter, widthOf } from "../engine/cmap_stand_ins.ts";
import type { Font, Glyph } from "../engine/pdfjs.ts";

const SUBSET_TAG = /^[A-Z]{6}\+/;
const FAMILY_BY_KIND: Readonly<Record<string, string>> = {
  serif: "Times New Roman",
  monospace: "Courier New",
};
/** A glyph is widened no further than this to fill its room. */
const MOST_STRETCH = 1.15;

/** Draws the glyphs of a font that the PDF only names, each fitted to the room that it has there. */
export class StandIn {
  readonly #font: Font;
  readonly #name: string;
  readonly #typesetter: Typesetter | undefined;
  readonly #request: FontRequest;
  readonly #used = new Set<string>();
  readonly #missing = new Set<string>();

  constructor(font: Font, typesetter: Typesetter | undefined) {
    this.#font = font;
    this.#name = (font.name ?? "").replace(SUBSET_TAG, "");
    this.#typesetter = typesetter;
    const family = this.#name.replace(/[-,].*/, "").replace(/(?:PS)?(?:MT)?$/, "");
    const style = {
      weight: font.bold || /bold|black|heavy/i.test(this.#name) ? 700 : 400,
      italic: Boolean(font.italic),
    };
    const isAtHand = typesetter?.setLine("", { family, weight: 400, italic: false }, true)
      .standIns.length === 0;
    const kind = kindOf(family) ?? font.fallbackName;
    this.#request = { family: isAtHand ? family : FAMILY_BY_KIND[kind] ?? "Arial", ...style };
  }

  /** In ems, with Y up. */
  draw(glyph: Glyph): PathBuilder {
    const path = new PathBuilder();
    const character = decodedCharacter(glyph) ?? this.#characterOf(glyph);
    if (character?.trim() === "") return path;
    const line = character ? this.#typesetter?.setLine(character, this.#request, true) : undefined;
    if (!line || line.missing.length > 0) this.#missing.add(character ?? "\ufffd");
    if (!line?.glyphs[0] || line.missing.length > 0) return path;
    this.#used.add(line.standIns.at(-1) ?? this.#request.family);
    const { outline, advance } = line.glyphs[0];
    const room = widthOf(glyph) / 1000;
    const fits = room > 0 && advance > 0;
    const stretch = fits ? Math.min(MOST_STRETCH, room / advance) : 1;
    const left = fits ? (room - advance * stretch) / 2 : 0;
    path.append(outline, { ...IDENTITY, a: stretch, d: -1, e: left });
    return path;
  }

  report(note: Note): void {
    const why = this.#font.missingFile ? "is not embedded" : "needs a table that is not embedded";
    const start = `the font ${quote(this.#name)} ${why}`;
    if (this.#used.size > 0) {
      const used = [...this.#used].map(quote).join(" and ");
      note("font-substituted", `${start}, and is drawn in ${used}`);
    }
    if (this.#missing.size > 0) {
      const missing = quote([...this.#missing].join(""));
      note("missing-glyph", `${start}, and no font at hand has the characters ${missing}`);
    }
  }

  /** A code of two bytes means nothing unless the file says what it is. */
  #characterOf({ fontChar, unicode, isInFont, originalCharCode }: Glyph): string | undefined {
    if (!this.#font.missingFile) return unicode;
    return isInFont || originalCharCode <= 0xff ? fontChar : undefined;
  }
}

/** The standard fonts come without the flags that would say this. */
function kindOf(family: string): string | undefined {
  if (/^Courier/i.test(family)) return "monospace";
  if (/^(?:Times|Symbol)/i.test(family)) return "serif";
}
