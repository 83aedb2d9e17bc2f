// What an SMIL animation's value is at each point of one repeat.
import type { SvgElement } from "../../svg/document/element.ts";
import { numbersIn } from "../../svg/document/lengths.ts";
import { cubicBezier, type Easing, locate } from "../easing.ts";
import { EPSILON } from "../effect.ts";
import { add, blend, distance, type Value } from "../value.ts";
import { entriesOf } from "./timing.ts";

/** Gives the value for a progress from 0 to 1 in a repeat, on top of what lies below. */
export type Sampler = (progress: number, repeat: number, below: () => Value) => Value;

/** Which two of `count` values a progress lies between, and how far towards the second. */
export type Pacing = (progress: number) => [index: number, share: number];

/** Thrown for an animation whose attributes contradict each other. Browsers do not play those. */
export class InvalidAnimation extends Error {}

export function readSampler(
  element: SvgElement,
  read: (text: string) => Value,
  mode: string,
): Sampler {
  const { values, from, to, by, additive, accumulate } = element.attributes;
  if (element.name === "set" && to !== undefined) return constant(read(to));
  if (values === undefined && from === undefined && to !== undefined) {
    const pacing = pacingOf(element, mode, 2), goal = read(to);
    return (progress, _repeat, below) => pick([below(), goal], pacing(progress));
  }
  let keys: Value[];
  if (values !== undefined) keys = entriesOf(values).map(read);
  else if (to !== undefined) keys = [read(from!), read(to)];
  else if (by === undefined) keys = [];
  else {
    const step = read(by), start = from === undefined ? add(step, step, -1) : read(from);
    keys = [start, add(start, step)];
  }
  if (keys.length === 0) throw new InvalidAnimation("it has no values, to or by");
  const adds = additive === "sum" || values === undefined && from === undefined;
  const blends = keys.some((key) => key.numbers.length > 0);
  const gaps = mode === "paced" ? keys.slice(1).map((key, i) => distance(keys[i]!, key)) : [];
  const pacing = pacingOf(element, blends ? mode : "discrete", keys.length, gaps);
  return (progress, repeat, below) => {
    let value = pick(keys, pacing(progress));
    if (accumulate === "sum") value = add(value, keys.at(-1)!, repeat);
    return adds ? add(value, below()) : value;
  };
}

function constant(value: Value): Sampler {
  return () => value;
}

function pick(keys: readonly Value[], [index, share]: [number, number]): Value {
  return share === 0 ? keys[index]! : blend(keys[index]!, keys[index + 1]!, share);
}

/** `gaps` are the distances between the values, which `paced` goes by. */
export function pacingOf(
  { attributes }: SvgElement,
  mode: string,
  count: number,
  gaps: number[] = [],
): Pacing {
  const total = gaps.reduce((sum, gap) => sum + gap, 0);
  let covered = 0;
  const times = total > 0
    ? [0, ...gaps.map((gap) => (covered += gap) / total)]
    : attributes.keyTimes && mode !== "paced"
    ? entriesOf(attributes.keyTimes).map(Number)
    : Array.from({ length: count }, (_, i) => i / (mode === "discrete" ? count : count - 1) || 0);
  if (
    times.length !== count || times[0] !== 0 ||
    times.some((time, i) => !(time >= (times[i - 1] ?? 0) && time <= 1 + EPSILON))
  ) {
    throw new InvalidAnimation(`its keyTimes do not rise from 0 to 1 in ${count} entries`);
  }
  if (mode === "discrete" || count === 1) {
    return (progress) => [
      times.findLastIndex((time) => time <= progress + EPSILON),
      0,
    ];
  }
  const splines: Easing[] = mode === "spline"
    ? entriesOf(attributes.keySplines ?? "").map(numbersIn).map(cubicBezier)
    : [];
  if (mode === "spline" && splines.length !== count - 1) {
    throw new InvalidAnimation(`it needs ${count - 1} keySplines`);
  }
  return (progress) => {
    const [index, share] = locate(times, progress);
    return [index, splines[index]?.(share) ?? share];
  };
}
