import { checkChoice } from "../base/check_option.ts";
import type { Drawing } from "../geometry/drawing.ts";
import { selectLayers } from "../geometry/select_layers.ts";
import { FORMATS, OUTPUT_FORMATS } from "./formats.ts";
import { edited, Input } from "./input.ts";
import type { ConversionOptions, ReadOptions } from "./options.ts";
import { bytesOfContent } from "./source.ts";

/**
 * Converts a project, SVG, DXF or PDF, or a `Drawing`, to a file in another format.
 *
 * An SVG or PDF that becomes a picture or an SVG is shown as the eye sees it, unless an option
 * chooses from its drawing or changes it. Everything else goes through the `Drawing`.
 *
 * @throws {ConversionError} If the input or an option cannot be used, or `to` is the input's format.
 * @example
 * ```ts
 * import { assertStringIncludes } from "@std/assert";
 * import { convert } from "@lbrn2/lbrn2-to-svg/convert";
 *
 * const dxf = await convert(await Deno.readFile("testdata/mirror_x.lbrn2"), { to: "dxf" });
 * const svg = await convert(dxf, { to: "svg" });
 * assertStringIncludes(new TextDecoder().decode(svg), 'width="30mm" height="10mm"');
 * ```
 */
export async function convert(
  input: string | Uint8Array | Drawing,
  options: ConversionOptions,
): Promise<Uint8Array> {
  checkChoice("to", options?.to ?? "", OUTPUT_FORMATS);
  if (typeof input === "object" && input && "layers" in input) {
    const drawing = await edited(selectLayers(input, options), options);
    return bytesOfContent(await FORMATS[options.to].writer.fromDrawing(drawing, options));
  }
  const [content] = await Input.with(input, options, (file) => file.write([options.to], options));
  return bytesOfContent(content!);
}

/**
 * Reads a project, SVG, DXF or PDF as a `Drawing`: what a laser would do with it, at true size.
 *
 * @throws {ConversionError} If the input or an option cannot be used.
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { readDrawing } from "@lbrn2/lbrn2-to-svg/convert";
 *
 * const svg = '<svg viewBox="0 0 9 9"><circle r="4" fill="none" stroke="red"/></svg>';
 * const { layers } = await readDrawing(svg, { units: "mm", set: [{ layer: "red", speed: 10 }] });
 * assertEquals([layers[0]?.index, layers[0]?.speedMmPerSecond], [2, 10]);
 * ```
 */
export function readDrawing(
  input: string | Uint8Array,
  options: ReadOptions = {},
): Promise<Drawing> {
  return Input.with(input, options, (file) => file.drawing(options));
}
