import { ConversionError } from "../base/errors.ts";
import { fillsAsLines } from "../geometry/as_lines.ts";
import type { Drawing } from "../geometry/drawing.ts";
import { drawingToLbrn2 } from "../lightburn/writer/drawing_to_lbrn2.ts";
import type { Options } from "./options.ts";

const THUMBNAIL = { width: 256, height: 256, backgroundColor: "white" };

export async function writeProject(given: Drawing, options: Options): Promise<string> {
  const drawing = options.outlines ? fillsAsLines(given) : given;
  const thumbnail = options.thumbnail ? await thumbnailOf(drawing, options) : undefined;
  return drawingToLbrn2(drawing, { thumbnail, onWarning: options.onWarning });
}

/** A project is whole without its preview, so a failure to draw that loses nothing else. */
async function thumbnailOf(
  drawing: Drawing,
  { onWarning }: Options,
): Promise<Uint8Array | undefined> {
  try {
    return await (await import("../png/drawing_to_png.ts")).drawingToPng(drawing, THUMBNAIL);
  } catch (error) {
    if (!(error instanceof ConversionError)) throw error;
    onWarning?.({ code: "not-kept", message: `The project has no thumbnail. ${error.message}` });
  }
}
