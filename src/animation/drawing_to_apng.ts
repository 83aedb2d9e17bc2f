import type { Drawing } from "../geometry/drawing.ts";
import { selectLayers } from "../geometry/select_layers.ts";
import { type DrawingToPngOptions, layOutPicture } from "../png/picture_layout.ts";
import { type FrameOptions, jobDuration } from "./options.ts";
import { recordApng } from "./record.ts";
import { writePreview } from "./write_preview.ts";

/** At what size and pace a job is played. The default `duration` is 8. */
export interface DrawingToApngOptions extends DrawingToPngOptions, FrameOptions {}

/**
 * Plays the job as an animated PNG. Only layers whose output is on are played.
 *
 * @throws {ConversionError} If an option cannot be used, or the animation is past a limit.
 * @example
 * ```ts
 * import { assertStringIncludes } from "@std/assert";
 * import { lbrn2ToDrawing, parseLbrn2 } from "@lbrn2/lbrn2-to-svg";
 * import { drawingToApng } from "@lbrn2/lbrn2-to-svg/animation";
 *
 * const drawing = lbrn2ToDrawing(parseLbrn2(await Deno.readFile("testdata/mirror_x.lbrn2")));
 * const apng = await drawingToApng(drawing, { width: 90, duration: 0.2 });
 * assertStringIncludes(new TextDecoder().decode(apng), "acTL");
 * ```
 */
export async function drawingToApng(
  drawing: Drawing,
  options: DrawingToApngOptions = {},
): Promise<Uint8Array> {
  const layout = layOutPicture(selectLayers(drawing, { outputOnly: true }), options);
  const { fps, frameMs, loops, onProgress } = options, seconds = jobDuration(options);
  const svg = writePreview(layout.drawing, layout.svgOptions, seconds);
  return await recordApng(svg, { ...layout.pngOptions, fps, frameMs, loops, onProgress }, seconds);
}
