import type { Lbrn2ProjectInput } from "../lightburn/parser/project.ts";
import { drawingToApng } from "../animation/drawing_to_apng.ts";
import type { FrameOptions } from "../animation/options.ts";
import { drawProject } from "../lightburn/renderer/draw_project.ts";
import type { Lbrn2ToPngOptions } from "./lbrn2_to_png.ts";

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
  return await drawingToApng(await drawProject(project, { ...options, outputOnly: true }), options);
}
