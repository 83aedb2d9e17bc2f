import { ConversionError } from "../base/errors.ts";
import { hasPackageFiles } from "../base/package_file.ts";
import { printable } from "../base/quote.ts";
import { HAS_BUILTINS } from "../base/runtime.ts";
import { type Face, facesIn, loadFontLibrary } from "./face.ts";
import { defaultFaces, facesAt, systemFaces } from "./font_files.ts";

export { nearestFace } from "./nearest_face.ts";

/** The usual fonts for CSS's generic families. Our default serves for the others. */
const GENERIC = new Map([
  ["serif", ["Times New Roman", "Liberation Serif", "DejaVu Serif", "Noto Serif"]],
  ["monospace", ["Courier New", "Liberation Mono", "DejaVu Sans Mono", "Menlo"]],
  ["cursive", ["Comic Sans MS"]],
  ["fantasy", ["Impact"]],
]);

/** Free fonts that were drawn to take the same room as these. */
const LOOK_ALIKES = new Map([
  ...GENERIC,
  ["timesnewroman", ["Liberation Serif", "Tinos"]],
  ["times", ["Liberation Serif", "Tinos"]],
  ["couriernew", ["Liberation Mono", "Cousine"]],
  ["courier", ["Liberation Mono", "Cousine"]],
  ["arialnarrow", ["Liberation Sans Narrow"]],
  ["calibri", ["Carlito"]],
  ["cambria", ["Caladea"]],
]);

/** What Node, Bun and Deno say of a package that is not there, or that they may not read. */
const OUT_OF_REACH = ["MODULE_NOT_FOUND", "ERR_ACCESS_DENIED", "NotCapable"];

let builtInFaces: Promise<Face[]> | undefined;
let installedFaces: Promise<Face[]> | undefined;
let lastCatalog: Catalog | undefined;
const facesByBytes = new WeakMap<Uint8Array, Face[]>();

/** Every font at hand, in the order of preference: the caller's, the system's, then our default. */
export class Catalog {
  readonly #faces: readonly Face[];
  readonly #given: readonly Face[];
  readonly #builtIn: readonly Face[];
  readonly #byName = new Map<string, Face[]>();
  readonly #byCharacter = new Map<number, Face | undefined>();

  private constructor(own: Face[], system: Face[], builtIn: Face[]) {
    this.#faces = [...own, ...builtIn, ...system];
    for (const face of [...own, ...system, ...builtIn]) {
      for (const key of new Set(face.families.map(keyOf))) {
        this.#byName.set(key, [...this.#byName.get(key) ?? [], face]);
      }
    }
    this.#given = own.filter((face) => face.families[0] === own[0]!.families[0]);
    this.#builtIn = builtIn;
  }

  /** `sources` are font files' bytes, or paths of files and folders. */
  static async load(sources: readonly (Uint8Array | string)[], system: boolean): Promise<Catalog> {
    await loadFontLibrary();
    const own = (await Promise.all(sources.map(facesOfSource))).flat();
    if (!hasPackageFiles()) return Catalog.#of(own, [], []);
    builtInFaces ??= defaultFaces().catch(doWithoutDefault);
    return Catalog.#of(
      own,
      system && HAS_BUILTINS ? await (installedFaces ??= systemFaces()) : [],
      await builtInFaces,
    );
  }

  /** The same fonts give the same catalog, with all that it has looked up. */
  static #of(own: Face[], system: Face[], builtIn: Face[]): Catalog {
    const faces = [...own, ...builtIn, ...system];
    const last = lastCatalog ? lastCatalog.#faces : [];
    const isSame = last.length === faces.length && last.every((face, i) => face === faces[i]);
    if (!lastCatalog || !isSame) lastCatalog = new Catalog(own, system, builtIn);
    return lastCatalog;
  }

  /** The faces that answer to a name, whatever its case and spaces. */
  family(name: string): readonly Face[] {
    return this.#byName.get(keyOf(name)) ?? [];
  }

  /** The faces to use for a family that is missing. Empty only if there is no font at all. */
  standIn(name: string): readonly Face[] {
    return this.lookAlike(name) ?? [this.#builtIn, this.#given].find((faces) => faces.length) ??
      this.#faces.slice(0, 1);
  }

  /** A family at hand that is like the one named, or is usual for a generic one such as `serif`. */
  lookAlike(name: string): readonly Face[] | undefined {
    const families = LOOK_ALIKES.get(keyOf(name))?.map((other) => this.family(other));
    return families?.find((faces) => faces.length);
  }

  /** The first of the caller's families, if there is one. */
  firstGiven(): readonly Face[] | undefined {
    return this.#given.length ? this.#given : undefined;
  }

  /** Any face with an outline for a character. */
  covering(codePoint: number): Face | undefined {
    if (!this.#byCharacter.has(codePoint)) {
      const isPlain = (face: Face): boolean => face.weight === 400 && !face.italic;
      const plainFirst = [
        ...this.#faces.filter(isPlain),
        ...this.#faces.filter((face) => !isPlain(face)),
      ];
      this.#byCharacter.set(codePoint, plainFirst.find((face) => draws(face, codePoint)));
    }
    return this.#byCharacter.get(codePoint);
  }
}

/** A program that was bundled without its packages, or may not read them, has the other fonts. */
function doWithoutDefault(error: Error & { code?: string }): Face[] {
  if (OUT_OF_REACH.includes(error.code ?? error.name)) return [];
  const message = `Cannot read the default font: ${printable(error.message)}`;
  throw new ConversionError("invalid-font", message, { cause: error });
}

function keyOf(name: string): string {
  return name.toLowerCase().replace(/[\s-]+/g, "");
}

function draws(face: Face, codePoint: number): boolean {
  try {
    const font = face.font();
    return font.hasGlyphForCodePoint(codePoint) &&
      font.glyphForCodePoint(codePoint).path.commands.length > 0;
  } catch {
    // Colour and bitmap fonts have no outlines.
    return false;
  }
}

async function facesOfSource(source: Uint8Array | string, index: number): Promise<Face[]> {
  try {
    if (typeof source === "string") return await facesAt(source);
    const faces = facesByBytes.get(source) ?? facesIn(source, () => source);
    facesByBytes.set(source, faces);
    return faces;
  } catch (error) {
    const name = typeof source === "string" ? printable(source) : `number ${index + 1}`;
    const cause = (error as { code?: string }).code === "ENOENT"
      ? "there is no such file or folder"
      : printable((error as Error).message);
    throw new ConversionError("invalid-font", `Cannot read the font ${name}: ${cause}`, {
      cause: error,
    });
  }
}
