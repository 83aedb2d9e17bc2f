import type { Lbrn2ProjectInput } from "../parser/project.ts";
import { layOutProject, type Lbrn2ToPngOptions } from "../png/project_picture.ts";
import { writePreview } from "./job/write_preview.ts";
import { jobDuration } from "./lbrn2_to_animated_svg.ts";
import type { FrameOptions } from "./options.ts";
import { recordApng } from "./record.ts";

/** What of a job is played, at what size and pace. The default `duration` is 8. */
export interface Lbrn2ToApngOptions extends Omit<Lbrn2ToPngOptions, "outputOnly">, FrameOptions {}

/**
 * Plays the job as an animated PNG. Its last frame is what `lbrn2ToPng` gives with `outputOnly`.
 *
 * @throws {ConversionError} If an option cannot be used, or the animation is past a limit.
 * @example
 * ```ts
 * import { assertStringIncludes } from "@std/assert";
 * import { parseLbrn2 } from "@lbrn2/lbrn2-to-svg";
 * import { lbrn2ToApng } from "@lbrn2/lbrn2-to-svg/animation";
 *
 * const project = parseLbrn2(await Deno.readFile("testdata/mirror_x.lbrn2"));
 * const apng = await lbrn2ToApng(project, { width: 90, duration: 1 });
 * assertStringIncludes(new TextDecoder().decode(apng), "acTL");
 * ```
 */
export async function lbrn2ToApng(
  project: Lbrn2ProjectInput,
  options: Lbrn2ToApngOptions = {},
): Promise<Uint8Array> {
  const { drawing, svgOptions, pngOptions } = await layOutProject(project, {
    ...options,
    outputOnly: true,
  });
  const { fps, frameMs, loops, onProgress } = options, seconds = jobDuration(options);
  const svg = writePreview(drawing, svgOptions, seconds);
  return await recordApng(svg, { ...pngOptions, fps, frameMs, loops, onProgress }, seconds);
}
