import { ConversionError } from "../base/errors.ts";
import { familyNamesIn } from "../fonts/family_names.ts";
import type { ConverterOptions, ConvertOptions } from "./options.ts";
import { svg2png } from "./svg2png.ts";

/** A converter that keeps its fonts. */
export interface Svg2png {
  /** Draws an SVG, as {@linkcode svg2png} does. */
  (svg: string | Uint8Array, options?: ConvertOptions): Promise<Uint8Array>;
  /** The families of the TTF, OTF and TTC files that it was given as bytes. */
  getLoadedFontFamilies(): string[];
  /** Lets go of the fonts. The converter cannot be used afterwards. */
  dispose(): void;
}

/**
 * Makes a converter for many SVGs that share fonts.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { createSvg2png } from "@lbrn2/lbrn2-to-svg/png";
 *
 * const convert = createSvg2png({ defaultFontFamily: { sansSerifFamily: "Arimo" } });
 * const png = await convert('<svg width="40" height="20"><text y="15">Hi</text></svg>');
 * convert.dispose();
 * assertEquals(new DataView(png.buffer).getUint32(16), 40); // the width
 * ```
 */
export function createSvg2png(options: ConverterOptions = {}): Svg2png {
  let kept: ConverterOptions | undefined = options;
  async function convert(svg: string | Uint8Array, more: ConvertOptions = {}): Promise<Uint8Array> {
    if (!kept) {
      throw new ConversionError("not-initialized", "Cannot convert: the converter was disposed of");
    }
    return await svg2png(svg, { ...kept, ...more });
  }
  return Object.assign(convert, {
    getLoadedFontFamilies: () => [
      ...new Set(
        kept?.fonts?.flatMap((font) => typeof font === "string" ? [] : familyNamesIn(font)),
      ),
    ],
    dispose: () => void (kept = undefined),
  });
}
