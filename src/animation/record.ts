import { checkLimit, LIMITS } from "../base/limits.ts";
import type { SvgToPngOptions } from "../png/options.ts";
import { painterFor } from "../png/painter.ts";
import { type Content, loadScene } from "../png/scene.ts";
import { takeTurns } from "../base/take_turns.ts";
import { ApngWriter } from "./apng_writer.ts";
import { EPSILON } from "./effect.ts";
import { type FrameOptions, frameSecondsOf } from "./options.ts";
import { Player } from "./player.ts";
import { MAX_COMMON_PERIOD, type Span, spanOf } from "./span.ts";

/** How long the frames may keep the thread before other work, such as a key press, gets a turn. */
const TURN_MS = 50;
const MAX_CROP_SAMPLES = 200;

/** A frame: when it appears in the file, and which moment of the animation it shows. */
interface Shot {
  readonly appears: number;
  readonly shows: number;
}

/**
 * Captures an animated SVG. With `jobSeconds` it is a job preview of that length, whose last frame
 * must be the finished piece however few frames there are.
 */
export async function recordApng(
  svg: string | Uint8Array,
  options: SvgToPngOptions & FrameOptions,
  jobSeconds?: number,
): Promise<Uint8Array> {
  const tick = frameSecondsOf(options), warn = options.onWarning ?? (() => {});
  const scene = await loadScene(svg, options);
  const duration = jobSeconds ?? options.duration;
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
  const lastMoment = jobSeconds
    ? jobSeconds * 0.999
    : duration || span.endless
    ? undefined
    : span.length;
  const shots = shotsOf(span, tick, lastMoment);

  const painter = await painterFor(scene, options, function* (): Iterable<Content> {
    const stride = Math.ceil(shots.length / MAX_CROP_SAMPLES);
    for (let i = shots.length - 1; i >= 0; i -= stride) yield player.contentAt(shots[i]!.shows);
  });
  const { width, height } = painter.canvas;
  checkLimit(
    shots.length * width * height,
    LIMITS.framePixels,
    `frames times pixels, at ${shots.length} frames of ${width} x ${height}`,
  );

  const writer = new ApngWriter();
  const giveWay = takeTurns(TURN_MS);
  let last = "";
  for (const [index, { appears, shows }] of shots.entries()) {
    const still = painter.frame(player.contentAt(shows));
    if (still !== last) await writer.add(await painter.paint(still), appears);
    last = still;
    options.onProgress?.(index + 1, shots.length);
    await giveWay();
  }
  return writer.finish(
    span.length || tick,
    tick,
    options.loops ?? (span.endless ? 0 : 1),
    painter.dpi,
  );
}

/** A player rests on the last frame, so `lastMoment` gets the second half of the last tick. */
function shotsOf({ start, length }: Span, tick: number, lastMoment: number | undefined): Shot[] {
  const count = Math.max(1, Math.ceil(length / tick - EPSILON));
  checkLimit(count, LIMITS.frames, `frames, at ${Number(length.toFixed(3))} s`);
  const shots = Array.from(
    { length: count },
    (_, i) => ({ appears: i * tick, shows: start + i * tick }),
  );
  if (lastMoment) shots.push({ appears: ((count - 1) * tick + length) / 2, shows: lastMoment });
  return shots;
}
