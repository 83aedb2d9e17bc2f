import { parseArgs } from "@std/cli/parse-args";
import { quote } from "../base/quote.ts";
import { FORMATS, INPUT_FORMATS, OUTPUT_FORMATS } from "../convert/formats.ts";
import type { OptionName } from "../convert/options.ts";
import { usage } from "./failure.ts";
import * as value from "./flag_values.ts";
import type { Settings } from "./settings.ts";

/** The kinds of work that are not a matter of format, as a message names them. */
const WORK = {
  convert: "converting",
  batch: "--out-dir",
  inspect: "the command inspect",
  check: "the command check",
  densities: "the command densities",
};

/** What a flag has an effect on: a kind of work, or whatever takes one of the library's options. */
export type Use = keyof typeof WORK | OptionName;

interface Flag {
  /** A switch has none. */
  readonly read?: value.ValueReader;
  /** Without any, it is for everything. */
  readonly uses?: readonly Use[];
  /** Whether the values of several add up to a list. */
  readonly repeats?: boolean;
}

const FLAGS: Record<string, Flag> = {
  "help": {},
  "version": {},
  "quiet": {},
  "strict": {},
  "font": { read: value.text, repeats: true },
  "out-dir": { read: value.text, uses: ["batch", "densities"] },
  "format": { read: value.choices(OUTPUT_FORMATS), uses: ["convert"] },
  "from": { read: value.choices(INPUT_FORMATS, "all"), uses: ["batch", "check"], repeats: true },
  "overwrite": { uses: ["convert"] },
  "jobs": { read: value.whole(1, 256), uses: ["convert"] },
  "skip-unchanged": { uses: ["convert"] },
  "page": { read: value.page, uses: ["page"] },
  "password": { read: value.text, uses: ["password"] },
  "units": { read: value.choice("mm", "cm", "in", "pt", "px"), uses: ["units"] },
  "layers": { read: value.layerList, uses: ["layers"], repeats: true },
  "output-only": { uses: ["outputOnly"] },
  "tabs": { uses: ["tabs"] },
  "outlines": { uses: ["outlines"] },
  "set": { read: value.layerEdit, uses: ["set"], repeats: true },
  "settings-from": { read: value.text, uses: ["settingsFrom"] },
  "join": { read: value.number(0, 1000, "mm"), uses: ["join"] },
  "dedupe": { uses: ["dedupe"] },
  "group-by": { read: value.choice("layer", "group"), uses: ["groupBy"] },
  "margin": { read: value.number(0, 1e6, "mm"), uses: ["margin"] },
  "stroke-width": { read: value.number(0.000001, 1e6, "mm"), uses: ["strokeWidth"] },
  "precision": { read: value.whole(0, 6), uses: ["precision"] },
  "dxf-version": { read: value.dxfVersion, uses: ["dxfVersion"] },
  "tolerance": { read: value.number(0.001, 10, "mm"), uses: ["tolerance"] },
  "width": { read: value.whole(1, 1e9, "px"), uses: ["width"] },
  "height": { read: value.whole(1, 1e9, "px"), uses: ["height"] },
  "scale": { read: value.number(0.000001, 1e9), uses: ["scale"] },
  "dpi": { read: value.number(0.001, 1e9), uses: ["dpi"] },
  "background": { read: value.text, uses: ["backgroundColor"] },
  "fit": { read: value.choice("page", "content"), uses: ["fit"] },
  "animate": { uses: ["animate"] },
  "duration": { read: value.number(0.001, 86400, "s"), uses: ["duration"] },
  "fps": { read: value.number(0.02, 1000), uses: ["fps"] },
  "frame-ms": { read: value.number(1, 50000), uses: ["frameMs"] },
  "loops": { read: value.whole(0, 2 ** 31 - 1), uses: ["loops"] },
  "json": { uses: ["inspect", "check"] },
  "thumbnail": { read: value.text, uses: ["inspect"] },
  "acceleration": { read: value.number(0.001, 1e9), uses: ["inspect"] },
  "travel-speed": { read: value.number(0.001, 1e9, "mm/s"), uses: ["inspect"] },
  "bed": { read: value.bed, uses: ["check"] },
  "mark": { read: value.text, uses: ["check"] },
  "dp": { read: value.number(1, 4096, "dp"), uses: ["densities"] },
};
export const FLAG_NAMES: string[] = Object.keys(FLAGS);

export function readFlags(args: readonly string[]): { names: string[]; settings: Settings } {
  const alias: Record<string, string> = { h: "help", v: "version", q: "quiet" };
  const parsed = parseArgs(joinValues(args, alias), {
    string: ["_", ...FLAG_NAMES.filter((flag) => FLAGS[flag]!.read)],
    boolean: FLAG_NAMES.filter((flag) => !FLAGS[flag]!.read),
    collect: FLAG_NAMES.filter((flag) => FLAGS[flag]!.repeats),
    alias,
  }) as { _: string[] } & Record<string, unknown>;
  const settings: Record<string, unknown> = {};
  for (const [flag, { read, repeats }] of Object.entries(FLAGS)) {
    const given = [parsed[flag]].flat().filter((word) => word !== undefined && word !== false);
    const values = given.map((word) => {
      const result = read?.(String(word)) ?? { value: true };
      if (typeof result === "string") {
        throw usage(`Cannot use --${flag} ${quote(String(word))}: expected ${result}`);
      }
      return result.value;
    });
    if (values.length > 0) {
      settings[camelCase(flag)] = repeats ? [...new Set(values.flat())] : values[0];
    }
  }
  if (settings.fps && settings.frameMs) throw usage("Cannot use both --fps and --frame-ms");
  return { names: parsed._, settings };
}

/** Refuses a flag that would have no effect, since its user expects one. */
export function checkUses(settings: Settings, uses: readonly Use[]): void {
  for (const [flag, { uses: needs }] of Object.entries(FLAGS)) {
    if (camelCase(flag) in settings && needs && !needs.some((need) => uses.includes(need))) {
      throw usage(`Cannot use --${flag} here: it is for ${needs.map(placeOf).join(" or ")}`);
    }
  }
}

function placeOf(use: Use): string {
  if (use in WORK) return WORK[use as keyof typeof WORK];
  const formats = Object.values(FORMATS), option = use as OptionName;
  const readers = formats.filter(({ reader }) => reader?.options.includes(option));
  const writers = formats.filter(({ writer }) =>
    [...writer.options, ...writer.drawingOptions].includes(option)
  );
  const labels = (readers.length ? readers : writers).map(({ label }) => label).join(" or ");
  if (readers.length) return `${labels} input`;
  return `${labels} output${use === "duration" ? ", or --animate" : ""}`;
}

/** Refuses unknown flags, and ties each value to its flag so that `--margin -1` is one thing. */
function joinValues(args: readonly string[], alias: Record<string, string>): string[] {
  const joined: string[] = [];
  for (let i = 0; i < args.length; i++) {
    const arg = args[i]!;
    if (arg === "--") return [...joined, ...args.slice(i)];
    const [, dashes, name = "", value] = /^(--?)([^=]+)(=[^]*)?$/.exec(arg) ?? [];
    const flag = dashes === "-" ? alias[name] ?? "" : name;
    if (dashes && !Object.hasOwn(FLAGS, flag)) {
      throw usage(`Unknown flag ${quote(dashes + name)}; see --help`);
    }
    if (!dashes) joined.push(arg);
    else if (!FLAGS[flag]!.read) joined.push(`--${flag}${value ?? "=true"}`);
    else {
      const given = value?.slice(1) ?? args[++i];
      if (!given || given.startsWith("--")) throw usage(`Cannot use --${flag}: it needs a value`);
      joined.push(`--${flag}=${given}`);
    }
  }
  return joined;
}

function camelCase(flag: string): string {
  return flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}
