import type { Drawing } from "../geometry/drawing.ts";
import { selectLayers } from "../geometry/select_layers.ts";
import { type DrawingToPngOptions, layOutPicture } from "../png/picture_layout.ts";
import { paintStill } from "../png/paint_still.ts";
import { drawingToSvg } from "../svg/writer/drawing_to_svg.ts";
import { ApngWriter } from "./apng_writer.ts";
import { JobPainter } from "./job/job_painter.ts";
import { WORKING_SHARE } from "./job/timeline.ts";
import { type FrameOptions, frameSecondsOf, jobDuration } from "./options.ts";
import { shotsOf, takeShots } from "./shots.ts";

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
  const seconds = jobDuration(options);
  const tick = frameSecondsOf(options);
  // However few frames there are, the last one is the finished piece.
  const shots = shotsOf({ start: 0, length: seconds, endless: true }, tick, seconds);
  const piece = await paintStill(
    drawingToSvg(layout.drawing, layout.svgOptions),
    layout.pngOptions,
  );
  const painter = new JobPainter(layout, piece);
  const writer = new ApngWriter();
  let isFinished = false;
  await takeShots(shots, piece.canvas, options, async ({ appears, shows }) => {
    if (isFinished) return;
    isFinished = shows / seconds >= WORKING_SHARE;
    if (isFinished) return await writer.add(piece.image, appears);
    const changed = await painter.advanceTo(shows / seconds);
    if (changed || appears === 0) await writer.add(painter.image, appears, changed);
  });
  return writer.finish(seconds, tick, options.loops ?? 0, piece.dpi);
}
