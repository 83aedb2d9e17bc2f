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
  /** As SVG's path data. */
  readonly data: string;
}

/** These serve every page, for as long as pdf.js keeps their font. */
const embeddedOutlines = new WeakMap<Glyph, GlyphOutline>();

/** The outlines of a page's glyphs, each made and defined once. */
export class Glyphs {
  readonly #standInOutlines = new WeakMap<Glyph, GlyphOutline>();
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
    const isLost = this.#page.lacksTables && font.composite && !glyph.isInFont;
    const standsIn = font.missingFile || isLost;
    const known = standsIn ? this.#standInOutlines : embeddedOutlines;
    let outline = known.get(glyph);
    if (!outline) {
      outline = finished(
        standsIn ? this.#standInFor(font).draw(glyph) : this.#embedded(font, glyph),
      );
      if (!this.#damaged.has(font)) known.set(glyph, outline);
    }
    return outline;
  }

  idOf({ data }: GlyphOutline): string {
    return this.#definitions.idOf("g", data, (id) => `<path id="${id}" d="${data}"/>\n`);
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

function finished(inEms: PathBuilder): GlyphOutline {
  const path = inEms.finish(scaling(UNITS_PER_EM));
  return { path, box: new Box().addPoints(path.points), data: pathData(path, DECIMALS) };
}

/** pdf.js leaves contours open, which a fill forgives and a line or a laser does not. */
function closed(path: PathShape): PathShape {
  const verbs = path.verbs.join("").replace(/([LC])(?=M|$)/g, "$1Z");
  return { ...path, verbs: [...verbs] as PathShape["verbs"] };
}
