// The frames of an animated PNG, and the taking of them.
import { checkLimit, LIMITS } from "../base/limits.ts";
import { takeTurns } from "../base/take_turns.ts";
import type { Canvas } from "../png/canvas.ts";
import { EPSILON } from "./effect.ts";
import type { FrameOptions } from "./options.ts";
import type { Span } from "./span.ts";

/** How long the frames may keep the thread before other work, such as a key press, gets a turn. */
const TURN_MS = 50;

/** A frame: when it appears in the file, and which moment of the animation it shows. */
export interface Shot {
  readonly appears: number;
  readonly shows: number;
}

/** A player rests on the last frame, so `lastMoment` gets the second half of the last tick. */
export function shotsOf(
  { start, length }: Span,
  tick: number,
  lastMoment: number | undefined,
): Shot[] {
  const count = Math.max(1, Math.ceil(length / tick - EPSILON));
  checkLimit(count, LIMITS.frames, `frames, at ${Number(length.toFixed(3))} s`);
  const shots = Array.from(
    { length: count },
    (_, i) => ({ appears: i * tick, shows: start + i * tick }),
  );
  if (lastMoment) shots.push({ appears: ((count - 1) * tick + length) / 2, shows: lastMoment });
  return shots;
}

export async function takeShots(
  shots: readonly Shot[],
  { width, height }: Canvas,
  { onProgress }: FrameOptions,
  take: (shot: Shot) => Promise<void>,
): Promise<void> {
  checkLimit(
    shots.length * width * height,
    LIMITS.framePixels,
    `frames times pixels, at ${shots.length} frames of ${width} x ${height}`,
  );
  const giveWay = takeTurns(TURN_MS);
  for (const [index, shot] of shots.entries()) {
    await take(shot);
    onProgress?.(index + 1, shots.length);
    await giveWay();
  }
}
