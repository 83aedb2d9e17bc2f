// Chooses the font files that an SVG's text needs, since the rasteriser copies all that it is given.
import { bytesOf } from "../base/binary_text.ts";
import { splitOutside, unquote } from "../svg/document/css/split.ts";
import { type SvgDocument, type SvgElement, valueOf } from "../svg/document/element.ts";
import { Catalog, nearestFace } from "../fonts/catalog.ts";
import { type Face, facesIn } from "../fonts/face.ts";
import { quote } from "../base/quote.ts";
import type { WarningHandler } from "../base/warnings.ts";
import type { ConverterOptions, DefaultFontFamily } from "./options.ts";
import { decodeDataUrl } from "./pictures.ts";

/** For each generic family, the option that names its font, and the fonts to try without one. */
const GENERIC = new Map<string, [keyof DefaultFontFamily, string[]]>([
  ["sans-serif", ["sansSerifFamily", []]],
  ["system-ui", ["sansSerifFamily", []]],
  ["serif", ["serifFamily", ["Times New Roman", "Liberation Serif", "DejaVu Serif", "Noto Serif"]]],
  ["monospace", ["monospaceFamily", [
    "Courier New",
    "Liberation Mono",
    "DejaVu Sans Mono",
    "Menlo",
  ]]],
  ["cursive", ["cursiveFamily", ["Comic Sans MS"]]],
  ["fantasy", ["fantasyFamily", ["Impact"]]],
]);

/** Gives each text the name of a font that is at hand, and returns those fonts' files. */
export async function chooseFonts(
  document: SvgDocument,
  options: ConverterOptions,
  warn: WarningHandler,
): Promise<Uint8Array[]> {
  const catalog = await Catalog.load(options.fonts ?? [], options.systemFonts ?? true);
  const embedded = embeddedFaces(document);
  const files = new Set<Uint8Array>(),
    missing = new Set<string>(),
    substitutions = new Set<string>();
  const texts = document.elements.filter(({ name }) => /^(?:text|tspan|textPath)$/.test(name));
  const chosen = texts.map((element): [SvgElement, string | undefined] => {
    const names = splitOutside(valueOf(element, "font-family") ?? "", /,/).map(unquote);
    const found = names.map((name) =>
      embedded.get(name.toLowerCase()) ?? facesFor(name, catalog, options)
    );
    const faces = found.find((family) => family.length) ??
      fallbackFor(names[0] ?? "", catalog, options);
    const face = nearestFace(faces, { family: "", weight: 400, italic: false });
    if (names[0] && !found[0]!.length && face) {
      substitutions.add(
        `Text is set in ${quote(face.families[0]!)}, in place of the font ${quote(names[0])}`,
      );
    }
    for (const member of faces) files.add(member.bytes());
    for (
      const char of element.children.filter((child) => typeof child === "string").join("").replace(
        /[\s\p{C}]/gu,
        "",
      )
    ) {
      if (face?.font().hasGlyphForCodePoint(char.codePointAt(0)!)) continue;
      const other = catalog.covering(char.codePointAt(0)!);
      if (other) files.add(other.bytes());
      else missing.add(char);
    }
    return [element, face?.families[0]];
  });
  for (const [element, family] of chosen) element.style["font-family"] = family && `'${family}'`;
  for (const message of substitutions) warn({ code: "font-substituted", message });
  if (missing.size) {
    warn({
      code: "missing-glyph",
      message: `No font has the characters ${quote([...missing].join(""))}`,
    });
  }
  return [...files];
}

function facesFor(name: string, catalog: Catalog, options: ConverterOptions): readonly Face[] {
  const generic = GENERIC.get(name.toLowerCase());
  if (!generic) return catalog.family(name);
  const { defaultFontFamily = {} } = options;
  const preferred = typeof defaultFontFamily === "string"
    ? defaultFontFamily
    : defaultFontFamily[generic[0]];
  return [preferred ?? "", ...generic[1]].map((family) => catalog.family(family)).find((faces) =>
    faces.length
  ) ??
    catalog.firstGiven() ?? catalog.standIn("");
}

function fallbackFor(name: string, catalog: Catalog, options: ConverterOptions): readonly Face[] {
  return options.defaultFontFamily || options.fonts?.length
    ? facesFor("sans-serif", catalog, options)
    : catalog.standIn(name);
}

/** The fonts that `@font-face` rules hold as data, by the names that the rules give them. */
function embeddedFaces({ fontFaces }: SvgDocument): Map<string, Face[]> {
  const families = new Map<string, Face[]>();
  for (const { family, source } of fontFaces) {
    try {
      const bytes = bytesOf(decodeDataUrl(/url\(\s*["']?(data:[^"')]*)/.exec(source)?.[1] ?? ""));
      const key = family.toLowerCase();
      families.set(key, [...families.get(key) ?? [], ...facesIn(bytes, () => bytes)]);
    } catch {
      // Text that asks for it gets the warning for a missing font.
    }
  }
  return families;
}
