import { optionError } from "../../base/check_option.ts";
import { quote } from "../../base/quote.ts";
import { Box } from "../../geometry/bounds.ts";
import type { Drawing } from "../../geometry/drawing.ts";
import { IDENTITY } from "../../geometry/matrix.ts";
import type { Lbrn2ProjectInput } from "../parser/project.ts";
import { LayerTable } from "./layer_table.ts";
import { listOf } from "./list_of.ts";
import type { DrawingOptions } from "./options.ts";
import { choosePage, countShapes, type Page } from "./pages.ts";
import { ShapeWalker } from "./shape_walker.ts";

/**
 * Works out what LightBurn shows for a project, as geometry: the first half of `lbrn2ToSvg`.
 *
 * @throws {ConversionError} If an option cannot be used, or the project is past a limit.
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { lbrn2ToDrawing, parseLbrn2 } from "@lbrn2/lbrn2-to-svg";
 *
 * const { bounds } = lbrn2ToDrawing(parseLbrn2(await Deno.readFile("testdata/mirror_x.lbrn2")));
 * assertEquals(bounds.maxX - bounds.minX, 30);
 * ```
 */
export function lbrn2ToDrawing(project: Lbrn2ProjectInput, options: DrawingOptions = {}): Drawing {
  if (!project?.LightBurnProject) {
    throw new TypeError("Cannot draw the project: expected what parseLbrn2 returns");
  }
  if (options.fonts && !options.fonts.typesetter) {
    throw optionError("fonts", typeof options.fonts, "the awaited result of loadFonts");
  }
  const { MirrorX, MirrorY, CutSetting, Shape } = project.LightBurnProject;
  const warn = options.onWarning ?? (() => {});
  for (const warning of project.warnings ?? []) warn(warning);

  const page = choosePage(project, options);
  const table = new LayerTable(listOf(CutSetting), options);
  const screen = { ...IDENTITY, a: isSet(MirrorX) ? -1 : 1, d: isSet(MirrorY) ? 1 : -1 };
  const walker = new ShapeWalker(table, screen, options);
  walker.walkPage(listOf(Shape), page.group);
  walker.findings.report(warn);
  const { layers, box } = table.finish(warn);

  if (!layers.some((layer) => layer.visible)) {
    const reason = layers.length ? "every layer is hidden" : whyNoLayers(page);
    warn({ code: "empty-drawing", message: `The drawing is empty: ${reason}` });
  }
  return { bounds: { ...box.isEmpty ? new Box().addPoint(0, 0) : box }, layers };
}

function whyNoLayers({ shapes, name, isOnly }: Page): string {
  if (countShapes(shapes) > 0) return "no shape is left to draw";
  return isOnly ? "the project has no shapes" : `the page ${quote(name)} has no shapes`;
}

/** Programs that build a project by hand may spell a flag as the file does. */
function isSet(flag: unknown): boolean {
  return /^(?:true|1)$/i.test(String(flag));
}
