import { checkRange, checkWhole, optionError } from "../base/check_option.ts";

/** The pace and length of an animated PNG. */
export interface FrameOptions {
  /** Frames in a second. The default is 25. */
  fps?: number;
  /** The length of a frame in milliseconds, in place of `fps`. */
  frameMs?: number;
  /** How many seconds to capture, from the start. The default is all of it, or one whole period. */
  duration?: number;
  /** How often it plays; 0 is for ever. The default is 0, or 1 for an SVG that ends. */
  loops?: number;
  /** Called after each frame. */
  onProgress?: (done: number, total: number) => void;
}

/** The length of a frame in seconds, with all the options checked. */
export function frameSecondsOf({ fps, frameMs, duration, loops }: FrameOptions): number {
  checkRange("fps", fps, 0.02, 1000);
  checkRange("frameMs", frameMs, 1, 50_000);
  checkDuration(duration);
  checkWhole("loops", loops, 0, 2 ** 31 - 1);
  if (fps && frameMs) throw optionError("frameMs", frameMs, "either it or fps, not both");
  return frameMs ? frameMs / 1000 : 1 / (fps ?? 25);
}

export function checkDuration(duration: number | undefined): void {
  checkRange("duration", duration, 0.001, 86_400);
}

/** A job preview's length in seconds, checked. */
export function jobDuration({ duration = 8 }: { duration?: number }): number {
  checkDuration(duration);
  return duration;
}
