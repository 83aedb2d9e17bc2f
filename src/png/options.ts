import { checkChoice, checkPositive } from "../base/check_option.ts";
import type { WarningHandler } from "../base/warnings.ts";

/** The size and background of a picture. */
export interface ConvertOptions {
  /** Multiplies the size. `width` and `height` win over it. */
  scale?: number;
  /** In pixels. With `height` as well, the drawing is centred and not stretched. */
  width?: number;
  /** In pixels. */
  height?: number;
  /** Pixels to the inch. An SVG's `px` is 1/96 of an inch. */
  dpi?: number;
  /**
   * How a size between two pixels is settled. Without it, `svg2png` does as `svg2png-wasm` does: it
   * rounds the page, then scales it and rounds down. With `dpi` or `fit`, the default is `round`.
   */
  rounding?: "round" | "ceil" | "floor";
  /** `content` crops to what is drawn. The default is `page`. */
  fit?: "page" | "content";
  /** Any CSS colour. The default is transparent. */
  backgroundColor?: string;
  /** Receives each warning. Without it, warnings are lost. */
  onWarning?: WarningHandler;
}

/** The font to use for each of CSS's generic families. */
export interface DefaultFontFamily {
  /** For `serif`. */
  serifFamily?: string;
  /** For `sans-serif`, and for text whose font is missing. */
  sansSerifFamily?: string;
  /** For `cursive`. */
  cursiveFamily?: string;
  /** For `fantasy`. */
  fantasyFamily?: string;
  /** For `monospace`. */
  monospaceFamily?: string;
}

/** The fonts for an SVG's text. */
export interface ConverterOptions {
  /** Font files, as bytes or as paths of files and folders. They come before the system's. */
  fonts?: readonly (Uint8Array | string)[];
  /** The fonts for generic families. One name stands for them all. */
  defaultFontFamily?: DefaultFontFamily | string;
  /** Whether to use the system's fonts. The default is true. */
  systemFonts?: boolean;
}

/** What the functions for any SVG take. */
export interface SvgToPngOptions extends ConvertOptions, ConverterOptions {
  /** A file in whose folder, and below, the SVG's relative pictures are. Without it, none loads. */
  baseFile?: string;
}

export function checkConvertOptions(options: ConvertOptions): void {
  for (const name of ["scale", "width", "height", "dpi"] as const) {
    checkPositive(name, options[name]);
  }
  checkChoice("rounding", options.rounding, ["round", "ceil", "floor"]);
  checkChoice("fit", options.fit, ["page", "content"]);
}
