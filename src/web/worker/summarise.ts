import { FORMATS } from "../../convert/formats.ts";
import { idOf, selectLayers } from "../../geometry/select_layers.ts";
import { drawingToSvg } from "../../svg/writer/drawing_to_svg.ts";
import type { Summary, Task } from "../messages.ts";
import { forScreen } from "./for_screen.ts";
import { read } from "./reading.ts";

/** A preview's lines and margin, as shares of its long side. */
const PREVIEW = { line: 1 / 160, margin: 1 / 25 };
const LONGEST_SIDE_MM = 1e6;

export async function summarise(task: Task): Promise<Summary> {
  const { input: { format, source }, drawing, warnings } = await read(task);
  const { minX, minY, maxX, maxY } = drawing.bounds;
  const side = Math.min(Math.max(maxX - minX, maxY - minY) || 1, LONGEST_SIDE_MM);
  const look = { strokeWidth: side * PREVIEW.line, margin: side * PREVIEW.margin };
  return {
    label: FORMATS[format].label,
    facts: source.facts(),
    pages: source.pages,
    // The page picker says that.
    warnings: warnings.filter(({ code }) => code !== "other-pages"),
    extent: selectLayers(drawing, { layers: drawing.layers.map(idOf) }).bounds,
    preview: new Blob([drawingToSvg(forScreen(drawing), look)], { type: FORMATS.svg.mediaType }),
    thumbnail: source.thumbnail,
  };
}
