// An input file, read and told apart.
import { isGzip } from "../base/compression.ts";
import { decodeText } from "../base/decode_text.ts";
import { hasProjectName, looksLikeProject } from "../convert/files.ts";
import { parseLbrn2 } from "../lightburn/parser/parse_lbrn2.ts";
import type { LightBurnProjectFile } from "../lightburn/parser/project.ts";
import type { Fonts } from "../fonts/fonts.ts";
import { needsFonts } from "../lightburn/renderer/texts_of.ts";
import { EXIT, failureOf } from "./failure.ts";
import type { Settings } from "./flags.ts";
import { hasSvgName } from "./formats.ts";
import { nameOf } from "./input.ts";

let fonts: Promise<Fonts> | undefined;

/** A project's name settles it, so that an SVG saved under one is an error and not copied. */
export function isSvg(input: string, bytes: Uint8Array): boolean {
  if (hasProjectName(input) || looksLikeProject(bytes)) return false;
  return hasSvgName(input) || isGzip(bytes) ||
    /<(?:\w+:)?svg[\s>]/.test(decodeText(bytes.subarray(0, 4096)).text);
}

export function parseProject(input: string, bytes: Uint8Array): LightBurnProjectFile {
  try {
    return parseLbrn2(bytes);
  } catch (error) {
    throw failureOf(error, nameOf(input), EXIT.parse);
  }
}

/** The fonts, loaded once, and only for a project that has text to set. */
export function fontsFor(
  project: LightBurnProjectFile,
  { font }: Settings,
): Promise<Fonts> | undefined {
  if (needsFonts(project)) {
    return fonts ??= import("../fonts/load_fonts.ts").then(({ loadFonts }) => loadFonts(font));
  }
}
