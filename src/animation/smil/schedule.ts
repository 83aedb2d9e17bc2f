// When each SMIL animation runs. They can start one another, in a ring too, so it is worked out for all at once.
import type { SvgElement } from "../../svg/document/element.ts";
import { firstWhere } from "../../geometry/search.ts";
import { checkLimit, LIMITS } from "../../base/limits.ts";
import { type Course, EPSILON } from "../effect.ts";
import type { Timing, Trigger } from "./timing.ts";

export interface Interval {
  readonly begin: number;
  readonly end: number;
}

/** A ring is followed for this many turns, which is enough to see it repeat. */
const RING_TURNS = 12;

export class Schedule {
  readonly #timings = new Map<SvgElement, Timing>();
  readonly #intervals = new Map<SvgElement, Interval[]>();
  readonly #horizon: number;
  /** The longest that one turn of any ring can take. */
  readonly #turn: number;
  #work = 0;

  /** Works out every interval that begins before `seconds`, and further if there is a ring. */
  constructor(timings: readonly Timing[], seconds: number) {
    const dependents = new Map<SvgElement, Timing[]>();
    let turn = 0, start = 0;
    for (const timing of timings) {
      this.#timings.set(timing.element, timing);
      const triggers = [...timing.begins, ...timing.ends];
      for (const { source, offset } of triggers) {
        if (!source) start = Math.max(start, offset);
        else {
          if (!dependents.has(source)) dependents.set(source, []);
          dependents.get(source)!.push(timing);
          turn += Math.abs(offset);
        }
      }
    }
    // No chain takes longer than all of its members one after another.
    for (const timing of timings) {
      const isLinked = dependents.has(timing.element) || timing.begins.some(({ source }) => source);
      if (isLinked) turn += [timing.repeating, timing.simple].find(Number.isFinite) ?? 0;
    }
    this.#turn = turn;
    this.#horizon = Math.max(seconds, start + RING_TURNS * turn) + turn + 1;

    const stale = new Set(timings);
    for (const timing of stale) {
      stale.delete(timing);
      const before = this.intervalsOf(timing), after = this.#resolve(timing);
      const same = (interval: Interval, i: number): boolean =>
        interval.begin === before[i]!.begin && interval.end === before[i]!.end;
      if (after.length === before.length && after.every(same)) continue;
      this.#intervals.set(timing.element, after);
      for (const dependent of dependents.get(timing.element) ?? []) stale.add(dependent);
    }
  }

  intervalsOf({ element }: Timing): readonly Interval[] {
    return this.#intervals.get(element) ?? [];
  }

  /** The last interval to have begun by a time. */
  intervalAt(timing: Timing, time: number): Interval | undefined {
    const intervals = this.intervalsOf(timing);
    return intervals[firstWhere(intervals, ({ begin }) => begin > time + EPSILON) - 1];
  }

  courseOf(timing: Timing): Course {
    const intervals = this.intervalsOf(timing), last = intervals.at(-1);
    if (!last) return { settles: 0, period: 0 };
    if (
      intervals.length > 2 && last.begin > this.#horizon - this.#turn - 1 - EPSILON &&
      this.#turn > 0
    ) {
      const ring = repeatOf(
        intervals.filter(({ begin }) => begin < this.#horizon - this.#turn),
        timing.freezes,
      );
      if (ring) return ring;
    }
    if (last.end < Infinity) return { settles: Math.max(0, last.end), period: 0 };
    return {
      settles: Math.max(0, last.begin),
      period: timing.simple < Infinity ? timing.simple : 0,
    };
  }

  #resolve(timing: Timing): Interval[] {
    const begins = this.#timesOf(timing.begins), ends = this.#timesOf(timing.ends);
    checkLimit(
      this.#work += begins.length + ends.length + 1,
      LIMITS.timingSteps,
      "steps in working out when animations run",
    );
    const intervals: { begin: number; end: number }[] = [];
    for (const begin of begins) {
      const last = intervals.at(-1);
      if (last && (timing.restart === "never" || begin < last.begin + EPSILON)) continue;
      if (last && begin < last.end - EPSILON && timing.restart === "whenNotActive") continue;
      const stop = ends[firstWhere(ends, (end) => end > begin + EPSILON)];
      if (begin > this.#horizon || stop === undefined && !timing.openEnded) break;
      if (last) last.end = Math.min(last.end, begin);
      const length = Math.min(timing.repeating, (stop ?? Infinity) - begin);
      intervals.push({ begin, end: begin + Math.min(timing.max, Math.max(timing.min, length)) });
    }
    return intervals.filter(({ end }) => end > 0);
  }

  #timesOf(triggers: readonly Trigger[]): number[] {
    return triggers.flatMap(({ offset, source, moment }) => {
      if (!source) return offset;
      return (this.#intervals.get(source) ?? []).flatMap((interval) => {
        if (typeof moment !== "number") return interval[moment!] + offset;
        const time = interval.begin + moment * this.#timings.get(source)!.simple;
        return time < interval.end ? time + offset : [];
      });
    }).filter(Number.isFinite).map((time) => Math.round(time * 1e9) / 1e9).sort((a, b) => a - b);
  }
}

/** The shortest period that the later half of the intervals keep, and from when they keep it. */
function repeatOf(intervals: readonly Interval[], freezes: boolean): Course | undefined {
  const last = intervals.length - 1;
  for (let count = 1; count <= last / 3; count++) {
    const period = intervals[last]!.begin - intervals[last - count]!.begin;
    const repeats = (i: number): boolean =>
      Math.abs(intervals[i + count]!.begin - intervals[i]!.begin - period) < 1e-6 &&
      Math.abs(intervals[i + count]!.end - intervals[i]!.end - period) < 1e-6;
    let first = last - count;
    while (first > 0 && repeats(first - 1)) first--;
    if (first > last / 2) continue;
    // Before its first run it rests as it does between runs, unless it freezes.
    const rested = first === 0 && !freezes
      ? intervals[count - 1]!.end - period
      : intervals[first]!.begin;
    return { settles: Math.max(0, rested), period };
  }
}
