// How the value of each kind of flag is read.
import type { LayerEdit } from "../convert/options.ts";
import { ALL_PAGES } from "./settings.ts";

/** Reads a flag's value, or gives what it expected. */
export type ValueReader = (text: string) => { value: unknown } | string;

/** PowerShell hands a script `a,b` as `a b`. */
const SEPARATOR = /[,\s]+/;

export const text: ValueReader = (value) => value ? { value } : "a value";

export function choice(...choices: string[]): ValueReader {
  return (word) => {
    const value = choices.find((choice) => choice.toLowerCase() === word.toLowerCase());
    return value ? { value } : `one of ${choices.join(", ")}`;
  };
}

/** Some of `choices`, each once. `all`, if given, is a word for all of them. */
export function choices(choices: readonly string[], all?: string): ValueReader {
  return (list) => {
    const words = [...new Set(list.toLowerCase().split(SEPARATOR).filter(Boolean))];
    if (all && words.includes(all)) return { value: choices };
    if (words.length > 0 && words.every((word) => choices.includes(word))) return { value: words };
    return `one or more of ${choices.join(", ")}${all ? `, or ${all}` : ""}`;
  };
}

/** `unit` may follow the digits. */
export function number(min: number, max: number, unit = ""): ValueReader {
  return (word) => {
    const value = numberIn(word, unit);
    return value >= min && value <= max ? { value } : `a number from ${min} to ${max}`;
  };
}

export function whole(min: number, max: number, unit = ""): ValueReader {
  return (word) => {
    const value = numberIn(word, unit);
    const fits = Number.isInteger(value) && value >= min && value <= max;
    return fits ? { value } : `a whole number from ${min} to ${max}`;
  };
}

export const layerList: ValueReader = (list) => ({
  value: list.split(/^[\d\s]+$/.test(list) ? SEPARATOR : ",").filter(Boolean),
});

export const page: ValueReader = (word) => ({
  value: word.toLowerCase() === ALL_PAGES ? ALL_PAGES : word,
});

export const dxfVersion: ValueReader = (word) =>
  choice("R12", "2000")(word.replace(/^12$/, "R12").replace(/^r2000$/i, "2000"));

export const bed: ValueReader = (size) => {
  const sides = size.split(/[x×]/i).map((side) => numberIn(side.trim(), "mm"));
  const [widthMm, heightMm] = sides;
  return sides.length === 2 && sides.every((side) => side > 0)
    ? { value: { widthMm, heightMm } }
    : "a width and a height in mm, such as 400x300";
};

const onOrOff: ValueReader = (word) => {
  if (/^(?:on|true|yes|1)$/i.test(word)) return { value: true };
  return /^(?:off|false|no|0)$/i.test(word) ? { value: false } : "on or off";
};

const LAYER_SETTINGS: Record<Exclude<keyof LayerEdit, "layer">, ValueReader> = {
  speed: number(0.001, 1e6, "mm/s"),
  power: number(0, 100, "%"),
  passes: whole(1, 1e6),
  mode: choice("line", "fill", "fill+line"),
  interval: number(0.0001, 1000, "mm"),
  output: onOrOff,
  run: whole(1, 1000),
};

/** `Cut:speed=10,power=80`. A layer's name may hold a colon. */
export const layerEdit: ValueReader = (given) => {
  const [, layer, list] = /^([^]+):([^:]+)$/.exec(given) ?? [];
  const pairs = list?.split(SEPARATOR).filter(Boolean) ?? [];
  if (pairs.length === 0) return "a layer and its settings, such as Cut:speed=10,power=80";
  const edit: Record<string, unknown> = { layer };
  for (const pair of pairs) {
    const [, key = "", word = ""] = /^(\w+)=(.*)$/.exec(pair.toLowerCase()) ?? [];
    if (!Object.hasOwn(LAYER_SETTINGS, key)) {
      return `NAME=VALUE after the layer, with the names ${Object.keys(LAYER_SETTINGS).join(", ")}`;
    }
    const result = LAYER_SETTINGS[key as keyof typeof LAYER_SETTINGS](word);
    if (typeof result === "string") return `${key} to be ${result}`;
    edit[key] = result.value;
  }
  return { value: edit };
};

function numberIn(word: string, unit: string): number {
  const digits = word.endsWith(unit) ? word.slice(0, word.length - unit.length) : word;
  return /^[\d.]+(?:e-?\d+)?$/.test(digits) ? Number(digits) : NaN;
}
