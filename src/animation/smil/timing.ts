import type { SvgElement } from "../../svg/document/element.ts";
import { quantityOf } from "../../svg/document/lengths.ts";
import { quote } from "../../base/quote.ts";
import type { Stage } from "../effect.ts";

/** An entry of `begin` or `end`: a time, or an offset from what another animation does. */
export interface Trigger {
  readonly offset: number;
  readonly source?: SvgElement;
  /** Which moment of the source: its begin, its end, or the start of its nth repeat. */
  readonly moment?: "begin" | "end" | number;
}

/** An animation's timing attributes, in seconds. */
export interface Timing {
  readonly element: SvgElement;
  readonly begins: readonly Trigger[];
  readonly ends: readonly Trigger[];
  /** Whether it may begin though no entry of `end` comes after. */
  readonly openEnded: boolean;
  /** One repeat's length. */
  readonly simple: number;
  /** All repeats' length. */
  readonly repeating: number;
  readonly min: number;
  readonly max: number;
  readonly restart: string;
  readonly freezes: boolean;
}

const SECONDS_PER_UNIT = new Map([["", 1], ["s", 1], ["ms", 0.001], ["min", 60], ["h", 3600]]);
const SYNC = /^(.+?)\.(?:(begin|end)|repeat\((\d+)\))\s*([-+].*)?$/;

/** A clock value such as `1.5s` or `00:02` in seconds, or `NaN`. */
export function readClock(text: string | undefined): number {
  const bare = text?.replace(/\s+/g, "") ?? "";
  if (/^[-+]?(?:\d+:){1,2}[\d.]+$/.test(bare)) {
    const seconds = bare.split(":").reduce((sum, part) => 60 * sum + Math.abs(Number(part)), 0);
    return bare[0] === "-" ? -seconds : seconds;
  }
  const [amount, unit] = quantityOf(bare);
  return amount * (SECONDS_PER_UNIT.get(unit) ?? NaN);
}

export function readTiming(element: SvgElement, stage: Stage): Timing {
  const { begin, end, dur, repeatCount, repeatDur, min, max, restart = "always", fill } =
    element.attributes;
  const orElse = (value: number, fallback: number): number => value > 0 ? value : fallback;
  const simple = orElse(readClock(dur), Infinity);
  const count = repeatCount?.trim() === "indefinite" ? Infinity : Number(repeatCount);
  const span = repeatDur?.trim() === "indefinite" ? Infinity : readClock(repeatDur);
  const ends = readTriggers(end ?? "", "end", stage);
  return {
    element,
    begins: readTriggers(begin?.trim() || "0", "begin", stage),
    ends,
    openEnded: ends.length === 0 || ends.length < entriesOf(end!).length ||
      ends.some(({ source }) => source),
    simple,
    repeating: count > 0 || span > 0
      ? Math.min(orElse(count * simple, Infinity), orElse(span, Infinity))
      : simple,
    min: orElse(readClock(min), 0),
    max: orElse(readClock(max), Infinity),
    restart,
    freezes: fill === "freeze",
  };
}

/** The entries of a list with semicolons. */
export function entriesOf(list: string): string[] {
  return list.split(";").map((entry) => entry.trim()).filter(Boolean);
}

function readTriggers(list: string, attribute: string, stage: Stage): Trigger[] {
  return entriesOf(list).flatMap((entry): Trigger | [] => {
    const time = readClock(entry);
    if (Number.isFinite(time)) return { offset: time };
    const [, id = "", moment, repeat, shift = "0"] = SYNC.exec(entry) ?? [];
    const source = stage.document.byId.get(id.replaceAll("\\", "")), offset = readClock(shift);
    if (source && Number.isFinite(offset)) {
      return { offset, source, moment: moment as "begin" | "end" ?? Number(repeat) };
    }
    if (entry !== "indefinite" || attribute === "begin") {
      const cause = id ? "names no animation" : "waits for an event or a script";
      stage.unplayable(`${attribute}=${quote(entry)} ${cause}, and is not played`);
    }
    return [];
  });
}
