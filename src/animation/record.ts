import type { SvgToPngOptions } from "../png/options.ts";
import { painterFor } from "../png/painter.ts";
import { type Content, loadScene } from "../png/scene.ts";
import { ApngWriter } from "./apng_writer.ts";
import { type FrameOptions, frameSecondsOf } from "./options.ts";
import { Player } from "./player.ts";
import { shotsOf, takeShots } from "./shots.ts";
import { MAX_COMMON_PERIOD, type Span, spanOf } from "./span.ts";

const MAX_CROP_SAMPLES = 200;

/** Captures an animated SVG. */
export async function recordApng(
  svg: string | Uint8Array,
  options: SvgToPngOptions & FrameOptions,
): Promise<Uint8Array> {
  const tick = frameSecondsOf(options), warn = options.onWarning ?? (() => {});
  const scene = await loadScene(svg, options);
  const { duration } = options;
  const player = await Player.load(scene.document, duration ?? 2 * MAX_COMMON_PERIOD, warn);
  const { courses } = player;
  const span: Span = duration
    ? { start: 0, length: duration, endless: courses.some(({ period }) => period) }
    : spanOf(courses, (time) => player.poseAt(time), warn);
  if (courses.every(({ settles, period }) => !settles && !period)) {
    warn({
      code: "unplayable-animation",
      message: "Nothing in the SVG moves, so there is one frame",
    });
  }
  const lastMoment = duration || span.endless ? undefined : span.length;
  const shots = shotsOf(span, tick, lastMoment);

  const painter = await painterFor(scene, options, function* (): Iterable<Content> {
    const stride = Math.ceil(shots.length / MAX_CROP_SAMPLES);
    for (let i = shots.length - 1; i >= 0; i -= stride) yield player.contentAt(shots[i]!.shows);
  });
  const writer = new ApngWriter();
  let last = "";
  await takeShots(shots, painter.canvas, options, async ({ appears, shows }) => {
    const still = painter.frame(player.contentAt(shows));
    if (still !== last) await writer.add(await painter.paint(still), appears);
    last = still;
  });
  return writer.finish(
    span.length || tick,
    tick,
    options.loops ?? (span.endless ? 0 : 1),
    painter.dpi,
  );
}
