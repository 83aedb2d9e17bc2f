import type { Drawing, Layer } from "../../geometry/drawing.ts";
import { overPictureIn } from "../../geometry/see_through.ts";
import { labelsOf } from "../../geometry/select_layers.ts";
import { checkSvgOptions } from "../../svg/writer/options.ts";
import { Content } from "./content.ts";
import { addObject, pdfFileOf, type PdfObject, textString } from "./file.ts";
import type { PdfOptions } from "./options.ts";
import { inPoints, pageAround } from "./page.ts";
import { addPictures } from "./pictures.ts";

/**
 * Writes a drawing as a PDF of one vector page at true size, with a switchable layer for each of
 * its own. The same drawing gives the same bytes.
 *
 * @throws {ConversionError} If an option cannot be used, or the page would be longer than 5,080 mm.
 * @example
 * ```ts
 * import { assertAlmostEquals } from "@std/assert";
 * import { lbrn2ToDrawing, parseLbrn2 } from "@lbrn2/lbrn2-to-svg";
 * import { drawingToPdf } from "@lbrn2/lbrn2-to-svg/pdf";
 *
 * const drawing = lbrn2ToDrawing(parseLbrn2(await Deno.readFile("testdata/mirror_x.lbrn2")));
 * const pdf = new TextDecoder().decode(await drawingToPdf(drawing, { margin: 1 }));
 * const widthPt = Number(/MediaBox\[0 0 (\S+)/.exec(pdf)![1]);
 * assertAlmostEquals(widthPt * 25.4 / 72, 32, 0.001);
 * ```
 */
export async function drawingToPdf(
  drawing: Drawing,
  options: PdfOptions = {},
): Promise<Uint8Array> {
  const { margin, strokeWidth, onWarning: warn = () => {} } = options;
  checkSvgOptions({ margin, strokeWidth });
  const { layers } = drawing;
  const page = pageAround(drawing, options);

  // The catalog comes first, and is filled in last.
  const objects: PdfObject[] = ["", "<</Type/Pages/Kids[3 0 R]/Count 1>>", ""];
  const switches = layers.map(({ name, index }) => {
    return addObject(objects, `<</Type/OCG/Name${textString(name || `Layer ${index}`)}>>`);
  });
  const pictures = await addPictures(objects, layers, warn);
  const content = new Content(page, pictures, overPictureIn(layers), options, warn);
  layers.forEach((layer, i) => content.addLayer(layer, `/L${i}`));
  // Not compressed: that takes as long as all the rest, or gives other bytes on each runtime.
  const stream = addObject(objects, { entries: "", bytes: content.toBytes() });

  const properties = switches.map((reference, i) => `/L${i} ${reference}`);
  objects[2] = `<</Type/Page/Parent 2 0 R/MediaBox[0 0 ${inPoints(page.width)} ${
    inPoints(page.height)
  }]/Contents ${stream}/Resources<</Properties<<${properties.join("")}>>${content.resources()}>>>>`;
  objects[0] = "<</Type/Catalog/Pages 2 0 R/ViewerPreferences<</PrintScaling/None>>" +
    `${layerListOf(layers, switches)}>>`;

  const idle = layers.filter(({ visible, output }) => visible && !output);
  if (idle.length) {
    const message = "A PDF cannot say that a layer is not to be run, so a laser would run what " +
      `it shows of ${labelsOf(idle)}`;
    warn({ code: "not-kept", message });
  }
  return pdfFileOf(objects);
}

/** What a viewer's panel of layers shows, the uppermost first. */
function layerListOf(layers: readonly Layer[], switches: readonly string[]): string {
  if (layers.length === 0) return "";
  const order = [...switches].reverse().join(" ");
  const off = switches.filter((_, i) => !layers[i]!.visible).join(" ");
  return `/OCProperties<</OCGs[${switches.join(" ")}]/D<</Order[${order}]/OFF[${off}]>>>>`;
}
