import { base64Of } from "../../base/base64.ts";
import { binaryOf } from "../../base/binary_text.ts";
import { optionError } from "../../base/check_option.ts";
import { mediaTypeOf } from "../../base/media_type.ts";
import { TextBuffer } from "../../base/text_buffer.ts";
import type { WarningHandler } from "../../base/warnings.ts";
import type { Drawing } from "../../geometry/drawing.ts";
import { assignLayers } from "./assign_layers.ts";
import { warnOfMissingSettings, writeCutSetting } from "./cut_setting.ts";
import { writeShapes } from "./shapes.ts";

const DECIMALS = 6;
/** An early release that has sub-layers, so that no later one takes the file for too new. */
const APP_VERSION = "1.2.04";

/** What goes into a project besides the drawing. */
export interface Lbrn2Options {
  /** A PNG file, which file dialogs show as the project's preview. LightBurn's own are 256 x 256. */
  thumbnail?: Uint8Array;
  /** Receives each warning. Without it, warnings are lost. */
  onWarning?: WarningHandler;
}

/**
 * Writes a drawing as a LightBurn project, at true size in the bed's lower left corner. Each layer
 * keeps its settings, and takes the nearest colour of LightBurn's palette that is free.
 *
 * @throws {ConversionError} If the thumbnail is no PNG, or the drawing is past a limit.
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { drawingToLbrn2, lbrn2ToDrawing, parseLbrn2 } from "@lbrn2/lbrn2-to-svg";
 *
 * const drawing = lbrn2ToDrawing(parseLbrn2(await Deno.readFile("testdata/kerf.lbrn2")));
 * const layers = drawing.layers.map((layer) => ({ ...layer, speedMmPerSecond: 12 }));
 *
 * const [written] = parseLbrn2(drawingToLbrn2({ ...drawing, layers })).LightBurnProject.CutSetting;
 * assertEquals([written?.speed, written?.kerf], [12, 0.2]);
 * ```
 */
export function drawingToLbrn2(drawing: Drawing, options: Lbrn2Options = {}): string {
  if (!Array.isArray(drawing?.layers)) {
    throw new TypeError("Cannot write the project: expected a Drawing, as lbrn2ToDrawing returns");
  }
  const warn = options.onWarning ?? (() => {});
  const out = new TextBuffer(DECIMALS);
  out.ascii('<?xml version="1.0" encoding="UTF-8"?>\n')
    .ascii(`<LightBurnProject AppVersion="${APP_VERSION}" FormatVersion="1" MaterialHeight="0"`)
    .ascii(' MirrorX="False" MirrorY="False">\n');
  if (options.thumbnail !== undefined) out.text(thumbnailOf(options.thumbnail));

  const layers = assignLayers(drawing.layers, warn);
  warnOfMissingSettings(layers, warn);
  for (const layer of layers) writeCutSetting(out, layer, warn);
  writeShapes(out, layers);
  return out.ascii("</LightBurnProject>\n").toString();
}

function thumbnailOf(png: Uint8Array): string {
  const head = ArrayBuffer.isView(png) ? binaryOf(png.subarray(0, 12)) : "";
  if (mediaTypeOf(head) !== "image/png") {
    throw optionError("thumbnail", head || typeof png, "the bytes of a PNG file");
  }
  return `  <Thumbnail Source="${base64Of(png)}"/>\n`;
}
