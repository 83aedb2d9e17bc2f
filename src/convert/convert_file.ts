import { ConversionError } from "../base/errors.ts";
import { identityOf, RefusedOutput, writeSafely } from "./files.ts";
import { inputFormatOfName, stemOf } from "./recognise.ts";
import { headOf, startsAsProject } from "./signatures.ts";
import { checkLimit, LIMITS } from "../base/limits.ts";
import { parseLbrn2 } from "../lightburn/parser/parse_lbrn2.ts";
import { printable } from "../base/quote.ts";
import { builtin } from "../base/runtime.ts";
import { lbrn2ToPng } from "./lbrn2_to_png.ts";
import type { SvgToPngOptions } from "../png/options.ts";
import { svg2png } from "../png/svg2png.ts";

/** What {@linkcode convertFile} takes. */
export interface ConvertFileOptions extends SvgToPngOptions {
  /** Where to write. The default is the input's path with `.png`. */
  outputFilePath?: string;
}

/**
 * Draws an `.svg`, `.svgz` or project file as a PNG file, and gives that file's path. The write is
 * atomic, and never replaces the input or a project. It cannot run in a web page.
 *
 * @throws {ConversionError} If the input or an option cannot be used. File errors pass as they are.
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { convertFile } from "@lbrn2/lbrn2-to-svg/png";
 *
 * const folder = await Deno.makeTempDir();
 * await Deno.writeTextFile(`${folder}/dot.svg`, '<svg viewBox="0 0 2 2"><circle r="1"/></svg>');
 * assertEquals(await convertFile(`${folder}/dot.svg`, { width: 64 }), `${folder}/dot.png`);
 * await Deno.remove(folder, { recursive: true });
 * ```
 */
export async function convertFile(path: string, options: ConvertFileOptions = {}): Promise<string> {
  const fs = await builtin("fs");
  const output = options.outputFilePath ?? `${stemOf(path)}.png`;
  try {
    checkLimit(fs.statSync(path).size, LIMITS.fileBytes, "bytes in a file");
    const bytes = await fs.promises.readFile(path);
    const png = inputFormatOfName(path) === "lbrn2" || startsAsProject(headOf(bytes))
      ? await lbrn2ToPng(parseLbrn2(bytes), options)
      : await svg2png(bytes, { ...options, baseFile: options.baseFile ?? path });
    const paths = await builtin("path");
    fs.mkdirSync(paths.dirname(output), { recursive: true });
    writeSafely({ fs, path: paths }, output, png, { inputs: new Set([identityOf(fs, path)]) });
    return output;
  } catch (error) {
    if (error instanceof RefusedOutput) {
      throw new ConversionError(
        "invalid-option",
        `Cannot write ${printable(output)}: ${error.message}`,
      );
    }
    if (error instanceof ConversionError) error.message = `${printable(path)}: ${error.message}`;
    throw error;
  }
}
