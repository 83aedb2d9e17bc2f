import { fontsFrom, type FontsOption } from "../../fonts/on_demand.ts";
import type { Drawing } from "../../geometry/drawing.ts";
import type { Lbrn2ProjectInput } from "../parser/project.ts";
import { lbrn2ToDrawing } from "./lbrn2_to_drawing.ts";
import type { DrawingOptions } from "./options.ts";
import { needsFonts } from "./texts_of.ts";

/** `lbrn2ToDrawing`, after loading the fonts if the project has text to set. */
export async function drawProject(
  project: Lbrn2ProjectInput,
  options: Omit<DrawingOptions, "fonts"> & { fonts?: FontsOption },
): Promise<Drawing> {
  const fonts = needsFonts(project) ? await fontsFrom(options.fonts) : undefined;
  return lbrn2ToDrawing(project, { ...options, fonts });
}
