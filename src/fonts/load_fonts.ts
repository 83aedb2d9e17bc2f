import { ConversionError } from "../base/errors.ts";
import type { Fonts, Typesetter } from "./fonts.ts";
import { Catalog } from "./catalog.ts";
import { chosenFace } from "./chosen_face.ts";
import { typeset } from "./typeset.ts";
import { loadWelder } from "./weld.ts";

/** Where fonts are looked for, besides those given. */
export interface LoadFontsOptions {
  /** Whether to use the system's fonts. The default is true; false gives one result everywhere. */
  systemFonts?: boolean;
}

/**
 * Loads fonts for the `fonts` option of `lbrn2ToSvg`. A text's font is looked for among `sources`,
 * then the system's fonts. If it is in neither, Arimo stands in, which has Arial's metrics.
 *
 * A web page has only `sources`, as bytes, and the first of them stands in.
 *
 * @param sources TTF, OTF, TTC, WOFF or WOFF2 files, as bytes or as paths of files and folders.
 * @throws {ConversionError} If a source is no font, or there is no font at all.
 * @example
 * ```ts
 * import { assertStringIncludes } from "@std/assert";
 * import { lbrn2ToSvg, parseLbrn2 } from "@lbrn2/lbrn2-to-svg";
 * import { loadFonts } from "@lbrn2/lbrn2-to-svg/fonts";
 *
 * const project = parseLbrn2(await Deno.readFile("testdata/text_without_outline.lbrn2"));
 * assertStringIncludes(lbrn2ToSvg(project, { fonts: await loadFonts() }), "<path");
 * ```
 */
export async function loadFonts(
  sources: readonly (Uint8Array | string)[] = [],
  options: LoadFontsOptions = {},
): Promise<Fonts> {
  const catalog = await Catalog.load(sources, options.systemFonts ?? true);
  if (catalog.standIn("").length === 0) {
    throw new ConversionError(
      "invalid-font",
      "Cannot load fonts: none is at hand; pass a font file",
    );
  }
  const typesetter: Typesetter = {
    setLine: (...line) => typeset(catalog, ...line),
    faceFor: (font) => chosenFace(catalog, font),
    weld: await loadWelder(),
  };
  return { typesetter };
}
