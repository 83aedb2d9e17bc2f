import type { Warning } from "../../base/warnings.ts";
import { typesetterOf } from "../../fonts/fonts.ts";
import { fontsFrom } from "../../fonts/on_demand.ts";
import { drawingOf } from "../../geometry/assemble.ts";
import type { Drawing } from "../../geometry/drawing.ts";
import { checkJoin, joinEnds } from "../../geometry/join_ends.ts";
import { checkUnits, guessedUnit, MM_PER_UNIT } from "../../geometry/units.ts";
import { EntityWalker } from "./entity_walker.ts";
import { checkExpansion } from "./expansion.ts";
import { DxfDocument } from "./file/document.ts";
import { FileLayers } from "./file_layers.ts";
import { layersOf } from "./layers.ts";
import { DEFAULT_JOIN_MM, type DxfReadOptions } from "./options.ts";
import { worldSpace } from "./space.ts";
import { Lettering } from "./text/lettering.ts";
import { seemsInInches, statedUnitOf, unlikelySize } from "./units.ts";

const EMPTY: Warning = {
  code: "empty-drawing",
  message: "The drawing is empty: the DXF's model space has nothing to cut",
};
const CLIPPED: Warning = {
  code: "unsupported-feature",
  message: "The DXF clips a block; all of that block is drawn",
};

/** A drawing at one scale, and what was found while it was drawn. */
interface Reading {
  readonly drawing: Drawing;
  readonly warnings: readonly Warning[];
}

/**
 * Reads the model space of a DXF, ASCII or binary and from R12 to 2018, as a drawing at true size.
 * Loose ends that meet are joined, hatches become fills, and text becomes outlines. A file that
 * states no unit gets the warning `guessed-unit`, unless `units` settles it.
 *
 * @throws {ConversionError} If the file is no DXF, is cut off or past a limit, or an option is wrong.
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { dxfToDrawing } from "@lbrn2/lbrn2-to-svg/dxf";
 *
 * const dxf = await Deno.readFile("testdata/loose_lines_no_units.dxf");
 * const { bounds, layers } = await dxfToDrawing(dxf, { units: "in", join: 0.05 });
 * assertEquals(bounds.maxX - bounds.minX, 50.8);
 * assertEquals(layers[0]?.shapes.length, 1);
 * ```
 */
export async function dxfToDrawing(
  input: string | Uint8Array,
  options: DxfReadOptions = {},
): Promise<Drawing> {
  const { units, join = DEFAULT_JOIN_MM, outlines = false, onWarning = () => {} } = options;
  checkUnits(units);
  checkJoin(join);
  const document = new DxfDocument(input, onWarning);
  const hasText = checkExpansion(document).characters > 0;
  const fonts = hasText ? await fontsFrom(options.fonts) : undefined;
  const lettering = new Lettering(fonts && typesetterOf(fonts));

  // Curves are fitted at their final size, so another unit takes another reading.
  async function readAt(mmPerUnit: number): Promise<Reading> {
    const warnings: Warning[] = [];
    const warn = (warning: Warning): void => void warnings.push(warning);
    const layers = new FileLayers(document, warn);
    const walker = new EntityWalker({ document, layers, lettering, outlines });
    walker.walk(document.entities, { space: worldSpace(mmPerUnit) });
    walker.findings.report(warn);
    return { drawing: drawingOf(await layersOf(layers.all(), outlines, warn)), warnings };
  }

  const { drawing, warnings } = units
    ? await readAt(MM_PER_UNIT[units])
    : await readAtOwnUnit(document, readAt);
  for (const warning of warnings) onWarning(warning);
  if (document.clipsBlocks) onWarning(CLIPPED);
  if (drawing.layers.length === 0) onWarning(EMPTY);
  return joinEnds(drawing, join).drawing;
}

async function readAtOwnUnit(
  document: DxfDocument,
  readAt: (mmPerUnit: number) => Promise<Reading>,
): Promise<Reading> {
  const stated = statedUnitOf(document);
  const reading = await readAt(stated?.mm ?? 1);
  const { bounds, layers } = reading.drawing;
  if (layers.length === 0) return reading;
  if (stated) return withWarning(reading, unlikelySize(stated, bounds));
  if (!seemsInInches(document, bounds)) return withWarning(reading, guessedUnit("mm", bounds));
  const inInches = await readAt(MM_PER_UNIT.in);
  const reason = "its settings are imperial";
  return withWarning(inInches, guessedUnit("in", inInches.drawing.bounds, reason));
}

function withWarning(reading: Reading, first: Warning | undefined): Reading {
  return first ? { ...reading, warnings: [first, ...reading.warnings] } : reading;
}
