// Which stretch of an animation to capture.
import type { WarningHandler } from "../base/warnings.ts";
import { type Course, EPSILON } from "./effect.ts";

/** In seconds. */
export interface Span {
  readonly start: number;
  readonly length: number;
  readonly endless: boolean;
}

/** Periods that share no multiple below this are not waited for. */
export const MAX_COMMON_PERIOD = 60;
/** Periods that miss a common multiple by less than this have it, as three times 0.333 s and 1 s do. */
const SLACK = 0.002;
const MAX_ACCUMULATED_PERIODS = 24;

/** All of an animation that ends; of one that does not, a whole period once it has settled. */
export function spanOf(
  courses: readonly Course[],
  contentAt: (time: number) => string,
  warn: WarningHandler,
): Span {
  const settles = courses.reduce((latest, course) => Math.max(latest, course.settles), 0);
  const periods = [...new Set(courses.map(({ period }) => period))].filter(Boolean);
  if (periods.length === 0) return { start: 0, length: settles, endless: false };
  const jumps = (cause: string): void =>
    warn({
      code: "unplayable-animation",
      message: `The loop jumps: ${cause}; give a duration to capture more`,
    });

  const longest = periods.reduce((a, b) => Math.max(a, b));
  let length = multiples(longest, MAX_COMMON_PERIOD / longest)
    .find((time) =>
      periods.every((period) => Math.abs(time - period * Math.round(time / period)) < SLACK)
    );
  if (!length) jumps(`its parts do not come round together within ${MAX_COMMON_PERIOD} s`);
  length ??= longest;
  // On a multiple of the period, so that each frame has the phase that it has from the start.
  const start = length * Math.ceil(settles / length - EPSILON);
  if (courses.some(({ accumulates, period }) => accumulates && period)) {
    const first = contentAt(start);
    const closed = multiples(length, MAX_ACCUMULATED_PERIODS).find((time) =>
      contentAt(start + time) === first
    );
    if (!closed) jumps("each repeat builds on the last");
    length = closed ?? length;
  }
  if (courses.some((course) => !course.period && course.settles > 0)) {
    const message =
      "Only the endless part is captured, not what plays once before it; give a duration to capture from the start";
    warn({ code: "unplayable-animation", message });
  }
  return { start, length, endless: true };
}

function multiples(time: number, count: number): number[] {
  return Array.from({ length: Math.max(1, Math.min(count, 100_000)) }, (_, i) => (i + 1) * time);
}
