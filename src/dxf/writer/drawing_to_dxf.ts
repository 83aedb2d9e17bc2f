import type { WarningHandler } from "../../base/warnings.ts";
import { Box } from "../../geometry/bounds.ts";
import { type Drawing, fills, isOutline, type Layer } from "../../geometry/drawing.ts";
import { labelsOf } from "../../geometry/select_layers.ts";
import type { Origin } from "./group_writer.ts";
import { recordsOf } from "./layer_records.ts";
import { checkDxfOptions, DEFAULT_TOLERANCE_MM, type DxfOptions } from "./options.ts";
import { write2000 } from "./write_2000.ts";
import { writeR12 } from "./write_r12.ts";

/**
 * Writes a drawing as DXF, in ASCII and in millimetres. Each layer gets a legal name and a colour
 * of its own, and hidden layers are off. Laser settings and groups are not written; anything else
 * that the version cannot hold gets the warning `not-kept`.
 *
 * @throws {ConversionError} If an option cannot be used, or the file would be past a limit.
 * @example
 * ```ts
 * import { assertStringIncludes } from "@std/assert";
 * import { lbrn2ToDrawing, parseLbrn2 } from "@lbrn2/lbrn2-to-svg";
 * import { drawingToDxf } from "@lbrn2/lbrn2-to-svg/dxf";
 *
 * const drawing = lbrn2ToDrawing(parseLbrn2(await Deno.readFile("testdata/mirror_x.lbrn2")));
 * assertStringIncludes(drawingToDxf(drawing), "\r\nPOLYLINE\r\n");
 * assertStringIncludes(drawingToDxf(drawing, { dxfVersion: "2000" }), "\r\nLWPOLYLINE\r\n");
 * ```
 */
export function drawingToDxf(drawing: Drawing, options: DxfOptions = {}): string {
  checkDxfOptions(options);
  const { dxfVersion = "R12", tolerance = DEFAULT_TOLERANCE_MM, outlines, onWarning } = options;
  const layers = drawing.layers.filter(({ shapes }) => shapes.some(isOutline))
    .map((layer): Layer => outlines && fills(layer) ? { ...layer, mode: "line" } : layer);
  if (onWarning) warnOfLosses(drawing.layers, dxfVersion === "R12" && !outlines, onWarning);
  const records = recordsOf(layers, dxfVersion);
  const origin = originOf(drawing);
  if (dxfVersion === "2000") return write2000(records, drawing.bounds, origin);
  return writeR12(records, drawing.bounds, origin, tolerance);
}

/** The drawing keeps its place, unless it must move to have no coordinate below 0. */
function originOf({ bounds, layers }: Drawing): Origin {
  const box = new Box().addBounds(bounds);
  for (const { visible, shapes } of layers) {
    if (!visible) { for (const shape of shapes) box.addShape(shape); }
  }
  return { x: Math.min(box.minX, 0), y: Math.max(box.maxY, 0) };
}

function warnOfLosses(layers: readonly Layer[], losesFills: boolean, warn: WarningHandler): void {
  function report(what: string, isAffected: (layer: Layer) => boolean): void {
    const affected = layers.filter(isAffected);
    if (affected.length === 0) return;
    const place = `${affected.length > 1 ? "Layers" : "Layer"} ${labelsOf(affected)}`;
    warn({ code: "not-kept", message: `${place}: ${what}` });
  }

  report(
    "pictures are left out, since a DXF cannot hold them",
    ({ shapes }) => shapes.some(({ kind }) => kind === "picture"),
  );
  report(
    "text that has no outlines is left out of the DXF",
    ({ shapes }) => shapes.some(({ kind }) => kind === "text"),
  );
  report(
    "fills are written as their outlines, since DXF R12 has no hatches; version 2000 has",
    (layer) => losesFills && fills(layer),
  );
  report(
    "not run by the laser, but other programs will take the DXF's lines for cuts",
    ({ visible, output, shapes }) => visible && !output && shapes.some(isOutline),
  );
}
