import type { WarningHandler } from "../../base/warnings.ts";
import { typesetterOf } from "../../fonts/fonts.ts";
import { fontsFrom, type FontsOption } from "../../fonts/on_demand.ts";
import { drawingOf } from "../../geometry/assemble.ts";
import type { Drawing } from "../../geometry/drawing.ts";
import { checkUnits, guessedUnit, type Unit } from "../../geometry/units.ts";
import { type SvgDocument, textContent } from "../document/element.ts";
import { checkCopies } from "./copies.ts";
import { ElementNotes } from "./element_notes.ts";
import { withShapes } from "./fill_layer.ts";
import { warnOfLayers } from "./layer_warnings.ts";
import { layersOf } from "./layers.ts";
import { pageOf } from "./page.ts";
import { Pictures } from "./pictures.ts";
import { readWholeSvg } from "./read_whole_svg.ts";
import { hasOurLayers } from "./source_layer.ts";
import { Walker } from "./walker.ts";

/** How an SVG is read as a drawing. */
export interface SvgReadOptions {
  /** What a pixel stands for, in a file that does not state its size in a real unit. */
  units?: Unit;
  /** Takes every shape as a line, as it stands. The default takes one with no stroke as a fill. */
  outlines?: boolean;
  /** What `loadFonts` gives, or its sources. The system's fonts are used too. */
  fonts?: FontsOption;
  /** A file in whose folder, and below, the SVG's linked pictures are. Without it none is read. */
  baseFile?: string;
  /** Receives each warning. Without it, warnings are lost. */
  onWarning?: WarningHandler;
}

/**
 * Reads any SVG as what a laser is to do, at true size. Layers follow colour, a stroke is a line,
 * and a shape with only a fill is a fill. An SVG that this package wrote keeps its layers and settings.
 *
 * A file that states no real size gets the warning `guessed-unit`, unless `units` settles it.
 *
 * @param svg The file's text or bytes, which may be an `.svgz`.
 * @throws {ConversionError} If it is no SVG, ends early or goes past a limit.
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { svgToDrawing } from "@lbrn2/lbrn2-to-svg/svg";
 *
 * const { bounds, layers } = await svgToDrawing(
 *   `<svg width="4cm" height="2cm" viewBox="0 0 4 2">
 *     <circle cx="1" cy="1" r="1" fill="none" stroke="red"/>
 *   </svg>`,
 * );
 * assertEquals(bounds, { minX: 0, minY: 0, maxX: 20, maxY: 20 });
 * assertEquals([layers[0]?.index, layers[0]?.mode], [2, "line"]);
 * ```
 */
export async function svgToDrawing(
  svg: string | Uint8Array,
  options: SvgReadOptions = {},
): Promise<Drawing> {
  const { units, outlines = false, onWarning: warn = () => {} } = options;
  checkUnits(units);
  const document = await readWholeSvg(svg, warn);
  checkCopies(document);
  const page = pageOf(document, units);
  const hasText = document.elements.some((each) =>
    each.name === "text" && textContent(each).trim()
  );
  const fonts = hasText ? await fontsFrom(options.fonts) : undefined;
  const notes = new ElementNotes(document);
  const walker = new Walker(document, {
    pictures: await Pictures.load(document, options.baseFile),
    typesetter: fonts && typesetterOf(fonts),
    notes,
  });
  // Our own page is only the box around the shapes, whose coordinates are their place on the bed.
  const matrix = hasOurLayers(document) ? { ...page.matrix, e: 0, f: 0 } : page.matrix;
  const marks = walker.walk(matrix, outlines);
  notes.findings.report(warn);

  const marked = layersOf(marks.filter(({ erases }) => erases !== "only"), outlines);
  const drawing = drawingOf(withShapes(marked, marks, warn));
  warnOfLayers(drawing, marked, warn);
  if (isAnimated(document)) {
    const message = "The SVG is animated; its shapes are taken as they stand before it plays";
    warn({ code: "not-kept", message });
  }
  if (page.guess) warn(guessedUnit(page.guess.unit, drawing.bounds, page.guess.reason));
  if (page.stated && units && units !== page.stated) {
    const message = `The units ${units} are not applied: the SVG states its size in ${page.stated}`;
    warn({ code: "setting-not-applied", message });
  }
  return drawing;
}

function isAnimated({ elements, keyframes }: SvgDocument): boolean {
  return keyframes.size > 0 || elements.some(({ name }) => /^(?:animate|set$)/.test(name));
}
