import { splitOutside } from "../svg/document/css/split.ts";
import { numbersIn } from "../svg/document/lengths.ts";
import { EPSILON } from "./effect.ts";

/** Maps progress in time, from 0 to 1, to progress in value. `before` is true ahead of the start. */
export type Easing = (progress: number, before?: boolean) => number;

const NAMED = new Map([
  ["ease", "cubic-bezier(.25,.1,.25,1)"],
  ["ease-in", "cubic-bezier(.42,0,1,1)"],
  ["ease-out", "cubic-bezier(0,0,.58,1)"],
  ["ease-in-out", "cubic-bezier(.42,0,.58,1)"],
  ["step-start", "steps(1,start)"],
  ["step-end", "steps(1,end)"],
  ["linear", "linear(0,1)"],
]);

export function cubicBezier([x1 = 0, y1 = 0, x2 = 1, y2 = 1]: readonly number[]): Easing {
  const at = (p1: number, p2: number, t: number): number =>
    3 * (1 - t) * t * ((1 - t) * p1 + t * p2) + t * t * t;
  return (progress) => {
    if (progress <= 0 || progress >= 1) return progress;
    let low = 0, high = 1;
    while (high - low > 1e-9) {
      if (at(x1, x2, (low + high) / 2) < progress) low = (low + high) / 2;
      else high = (low + high) / 2;
    }
    return at(y1, y2, low);
  };
}

/** Reads a CSS timing function, or gives nothing. */
export function readEasing(text: string): Easing | undefined {
  const [, name, args = ""] = /^([\w-]+)\(([^]*)\)$/.exec(NAMED.get(text) ?? text) ?? [];
  if (name === "cubic-bezier") return cubicBezier(numbersIn(args));
  if (name === "linear") return piecewise(args);
  const count = numbersIn(args)[0];
  if (name !== "steps" || !count) return;
  const jumps = count + (args.includes("both") ? 1 : args.includes("none") ? -1 : 0);
  return (progress, before) => {
    const step = Math.floor(progress * count + EPSILON) +
      (/start|both/.test(args) && !before ? 1 : 0);
    return Math.min(step, jumps) / (jumps || 1);
  };
}

/** `linear()`: values, each with up to two positions. Those without are spread evenly. */
function piecewise(args: string): Easing {
  const stops = splitOutside(args, /,/).flatMap((stop) => {
    const words = stop.split(/\s+/), value = Number(words.find((word) => !word.endsWith("%")));
    const places = words.filter((word) => word.endsWith("%")).map((word) => parseFloat(word) / 100);
    return (places.length ? places : [NaN]).map((at) => ({ at, value }));
  });
  if (stops.length < 2) return (progress) => progress;
  stops[0]!.at ||= 0;
  if (Number.isNaN(stops.at(-1)!.at)) stops.at(-1)!.at = 1;
  for (let i = 1; i < stops.length; i++) {
    const next = stops.findIndex((stop, j) => j >= i && !Number.isNaN(stop.at)),
      last = stops[i - 1]!.at;
    stops[i]!.at = Math.max(last, last + (stops[next]!.at - last) / (next - i + 1));
  }
  return (progress) => {
    const [index, share] = locate(stops.map((stop) => stop.at), progress);
    return stops[index]!.value + (stops[index + 1]!.value - stops[index]!.value) * share;
  };
}

/** Which span between two or more ascending marks holds a value, and how far along it that is. */
export function locate(marks: readonly number[], value: number): [index: number, share: number] {
  const index = Math.min(
    marks.length - 2,
    Math.max(0, marks.findLastIndex((mark) => mark <= value + EPSILON)),
  );
  const span = marks[index + 1]! - marks[index]!;
  return [index, span > 0 ? Math.max(0, Math.min(1, (value - marks[index]!) / span)) : 1];
}
