import type { Drawing, Layer } from "../../geometry/drawing.ts";
import { overPictureIn } from "../../geometry/see_through.ts";
import { idOf } from "../../geometry/select_layers.ts";
import { writeByGroup } from "./by_group.ts";
import { escapeXml } from "../../base/escape_xml.ts";
import { paintOf, writeShapes } from "./layer.ts";
import { dataOf } from "./layer_data.ts";
import { checkSvgOptions, DEFAULT_PRECISION, type SvgOptions } from "./options.ts";
import { openPage, pageOf } from "./page.ts";
import { TextBuffer } from "../../base/text_buffer.ts";

/**
 * Writes a drawing as SVG at true size: the second half of `lbrn2ToSvg`.
 *
 * @throws {ConversionError} If an option cannot be used.
 * @example
 * ```ts
 * import { assertStringIncludes } from "@std/assert";
 * import { drawingToSvg, lbrn2ToDrawing, parseLbrn2 } from "@lbrn2/lbrn2-to-svg";
 *
 * const drawing = lbrn2ToDrawing(parseLbrn2(await Deno.readFile("testdata/mirror_x.lbrn2")));
 * assertStringIncludes(drawingToSvg(drawing, { margin: 1 }), 'width="32mm" height="12mm"');
 * ```
 */
export function drawingToSvg(drawing: Drawing, options: SvgOptions = {}): string {
  checkSvgOptions(options);
  const out = new TextBuffer(options.precision ?? DEFAULT_PRECISION);
  openPage(out, pageOf(drawing, options));
  if (options.groupBy === "group") writeByGroup(out, drawing.layers, options);
  else writeByLayer(out, drawing.layers, options);
  return out.ascii("</svg>\n").toString();
}

function writeByLayer(out: TextBuffer, layers: readonly Layer[], options: SvgOptions): void {
  const ids = new Set<string>();
  const isOverPicture = overPictureIn(layers);
  for (const layer of layers) {
    let id = idOf(layer);
    while (ids.has(id)) id += `-${layer.mode.replace("+", "-")}`;
    ids.add(id);
    const paint = paintOf(layer, options, isOverPicture);
    out.text(
      `<g id="${escapeXml(id)}" inkscape:groupmode="layer" inkscape:label="${
        escapeXml(layer.name)
      }"` +
        `${dataOf(layer)}${paint.layer}${layer.visible ? "" : ' style="display:none"'}>\n`,
    );
    writeShapes(out, layer.shapes, paint);
    out.ascii("</g>\n");
  }
}
