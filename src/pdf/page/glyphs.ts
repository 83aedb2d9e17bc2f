import type { Note } from "../../base/findings.ts";
import { quote } from "../../base/quote.ts";
import type { Typesetter } from "../../fonts/fonts.ts";
import { Box } from "../../geometry/bounds.ts";
import type { Bounds, PathShape } from "../../geometry/drawing.ts";
import { IDENTITY } from "../../geometry/matrix.ts";
import { PathBuilder } from "../../geometry/path_builder.ts";
import type { Font, Glyph } from "../engine/pdfjs.ts";
import type { PageContent } from "../engine/reader.ts";
import type { Definitions } from "./definitions.ts";
import { pathData } from "./markup.ts";
import { pathOf } from "./paths.ts";
import { scaling } from "./scales.ts";
import { StandIn } from "./stand_in.ts";

/** An outline's units. */
export const UNITS_PER_EM = 1000;
const DECIMALS = 1;

/** A glyph's outline around its origin, with Y up. */
export interface GlyphOutline {
  readonly path: PathShape;
  readonly box: Bounds;
  /** Its id among the page's definitions, once it has one. */
  id?: string;
}

/** The outlines of a page's glyphs, each made and defined once. */
export class Glyphs {
  readonly #outlines = new Map<Glyph, GlyphOutline>();
  readonly #standIns = new Map<Font, StandIn>();
  readonly #damaged = new Set<Font>();
  readonly #page: PageContent;
  readonly #definitions: Definitions;
  readonly #typesetter: Typesetter | undefined;

  /** `typesetter` has the fonts that stand in for those that are not embedded. */
  constructor(page: PageContent, definitions: Definitions, typesetter: Typesetter | undefined) {
    this.#page = page;
    this.#definitions = definitions;
    this.#typesetter = typesetter;
  }

  outlineOf(font: Font, glyph: Glyph): GlyphOutline {
    let outline = this.#outlines.get(glyph);
    if (!outline) {
      const isLost = this.#page.lacksTables && font.composite && !glyph.isInFont;
      const inEms = font.missingFile || isLost
        ? this.#standInFor(font).draw(glyph)
        : this.#embedded(font, glyph);
      const path = inEms.finish(scaling(UNITS_PER_EM));
      outline = { path, box: new Box().addPoints(path.points) };
      this.#outlines.set(glyph, outline);
    }
    return outline;
  }

  idOf(outline: GlyphOutline): string {
    if (outline.id) return outline.id;
    const data = pathData(outline.path, DECIMALS);
    const define = (id: string): string => `<path id="${id}" d="${data}"/>\n`;
    return outline.id = this.#definitions.idOf("g", data, define);
  }

  /** Tells of the fonts that stood in, and those that failed. */
  report(note: Note): void {
    for (const standIn of this.#standIns.values()) standIn.report(note);
    for (const { name = "" } of this.#damaged) {
      note("missing-glyph", `some glyphs of the font ${quote(name)} are damaged and left out`);
    }
  }

  #standInFor(font: Font): StandIn {
    if (!this.#standIns.has(font)) this.#standIns.set(font, new StandIn(font, this.#typesetter));
    return this.#standIns.get(font)!;
  }

  #embedded(font: Font, { isInFont, fontChar, accent }: Glyph): PathBuilder {
    const whole = new PathBuilder();
    const add = (character: string, e: number, f: number): void => {
      const id = `${font.loadedName}_path_${character}`;
      const data = this.#page.object<{ path: ArrayLike<number> }>(id)?.path;
      if (data) whole.append(closed(pathOf(data, { ...IDENTITY, e, f })));
      else this.#damaged.add(font);
    };
    if (isInFont) add(fontChar, 0, 0);
    if (isInFont && accent) add(accent.fontChar, accent.offset.x, accent.offset.y);
    return whole;
  }
}

/** pdf.js leaves contours open, which a fill forgives and a line or a laser does not. */
function closed(path: PathShape): PathShape {
  const verbs = path.verbs.join("").replace(/([LC])(?=M|$)/g, "$1Z");
  return { ...path, verbs: [...verbs] as PathShape["verbs"] };
}
