import { Catalog } from "../../fonts/catalog.ts";
import type { Face } from "../../fonts/face.ts";
import { nearestFaces } from "../../fonts/nearest_face.ts";
import { Cut } from "../../fonts/plain/cut.ts";
import type { SvgDocument } from "../../svg/document/element.ts";
import type { ConverterOptions, DefaultFontFamily } from "../options.ts";
import { embeddedFamilies } from "./embedded_fonts.ts";
import { lookOf, type StyleRequest } from "./font_request.ts";

/** The fonts that one text is drawn in. */
export interface Choice {
  /** The font of the first family that is at hand. Missing only if there is no font at all. */
  readonly main: Cut | undefined;
  /** Its family's name, if the first one asked for is not at hand. */
  readonly standIn: string | undefined;
  /** For each character that it lacks, the font that has it, if any has. */
  readonly others: ReadonlyMap<string, Cut | undefined>;
}

/** For each generic family, the option that names its font. */
const GENERIC = new Map<string, keyof DefaultFontFamily>([
  ["sans-serif", "sansSerifFamily"],
  ["system-ui", "sansSerifFamily"],
  ["serif", "serifFamily"],
  ["monospace", "monospaceFamily"],
  ["cursive", "cursiveFamily"],
  ["fantasy", "fantasyFamily"],
]);

const SAMPLE_LENGTH = 100;

const usableFaces = new WeakMap<Face, boolean>();

/** Finds fonts as a browser does: among an SVG's own, then the caller's and the system's. */
export class FontChooser {
  readonly #catalog: Catalog;
  readonly #embedded: Map<string, Face[]>;
  readonly #options: ConverterOptions;

  private constructor(catalog: Catalog, document: SvgDocument, options: ConverterOptions) {
    this.#catalog = catalog;
    this.#embedded = embeddedFamilies(document);
    this.#options = options;
  }

  static async load(document: SvgDocument, options: ConverterOptions): Promise<FontChooser> {
    const catalog = await Catalog.load(options.fonts ?? [], options.systemFonts ?? true);
    return new FontChooser(catalog, document, options);
  }

  /** With `inOneFont`, a font that has all of the text comes before the one asked for. */
  choose(request: StyleRequest, text: string, inOneFont = false): Choice {
    const [first] = request.families;
    const families = request.families.map((name) => usable(this.#family(name), request));
    const isReplaced = first !== undefined && families[0]!.length === 0;
    families.push(usable(this.#lastResort(first ?? ""), request), [...this.#catalog.standIn("")]);
    const nearest = families.map((faces) => nearestFaces(faces, request)).filter((f) => f.length);
    const characters = [...new Set(text.replace(/[\s\p{C}]/gu, ""))];
    const gapsOf = (face: Face): string[] => characters.filter((char) => !has(face, char));
    const main = nearest[0]?.reduce((a, b) => gapsOf(b).length < gapsOf(a).length ? b : a);
    const standIn = isReplaced ? main?.families[0] : undefined;
    const cutOf = (face: Face | undefined): Cut | undefined =>
      face && Cut.of(face, lookOf(face, request));
    const faceWith = (char: string): Face | undefined =>
      nearest.flat().find((face) => has(face, char)) ?? this.#anyWith(char, request);
    const gaps = main ? gapsOf(main) : characters;
    const filler = gaps[0] === undefined ? undefined : faceWith(gaps[0]);
    if (filler && gapsOf(filler).length === 0 && (inOneFont || gaps.length === characters.length)) {
      return { main: cutOf(filler), standIn, others: new Map() };
    }
    return {
      main: cutOf(main),
      standIn,
      others: new Map(gaps.map((char) => [char, cutOf(faceWith(char))])),
    };
  }

  #family(name: string): readonly Face[] {
    const key = name.toLowerCase();
    const option = GENERIC.get(key);
    if (!option) return this.#embedded.get(key) ?? this.#catalog.family(name);
    const { defaultFontFamily: chosen = {} } = this.#options;
    const preferred = this.#catalog.family(
      typeof chosen === "string" ? chosen : chosen[option] ?? "",
    );
    if (preferred.length > 0) return preferred;
    return this.#catalog.lookAlike(key) ?? this.#catalog.firstGiven() ?? this.#catalog.standIn("");
  }

  #lastResort(name: string): readonly Face[] {
    const { defaultFontFamily, fonts } = this.#options;
    return defaultFontFamily || fonts?.length
      ? this.#family("sans-serif")
      : this.#catalog.standIn(name);
  }

  #anyWith(char: string, request: StyleRequest): Face | undefined {
    const plain = this.#catalog.covering(char.codePointAt(0)!);
    const styled = nearestFaces(this.#catalog.family(plain?.families[0] ?? ""), request);
    return styled.find((face) => has(face, char)) ?? plain;
  }
}

/** The nearest faces, less those that have no outlines, as one of coloured pictures has, or are damaged. */
function usable(faces: readonly Face[], request: StyleRequest): Face[] {
  return nearestFaces(faces, request).filter((face) => {
    if (!usableFaces.has(face)) usableFaces.set(face, hasOutlines(face));
    return usableFaces.get(face);
  });
}

function hasOutlines(face: Face): boolean {
  try {
    const font = face.font();
    return font.characterSet.slice(0, SAMPLE_LENGTH)
      .some((codePoint) => font.glyphForCodePoint(codePoint).path.commands.length > 0);
  } catch {
    return false;
  }
}

function has(face: Face, char: string): boolean {
  return face.font().hasGlyphForCodePoint(char.codePointAt(0)!);
}
