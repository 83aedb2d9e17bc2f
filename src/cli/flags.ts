import { parseArgs } from "@std/cli/parse-args";
import { quote } from "../base/quote.ts";
import { usage } from "./failure.ts";
import { type Format, FORMATS } from "./formats.ts";

/** What the flags ask for. The names are the library's options', where it has them. */
export interface Settings {
  help?: boolean;
  version?: boolean;
  quiet?: boolean;
  strict?: boolean;
  outDir?: string;
  format?: Format;
  jobs?: number;
  skipUnchanged?: boolean;
  font?: string[];
  layers?: string[];
  outputOnly?: boolean;
  tabs?: boolean;
  outlines?: boolean;
  groupBy?: "layer" | "group";
  margin?: number;
  strokeWidth?: number;
  precision?: number;
  width?: number;
  height?: number;
  scale?: number;
  dpi?: number;
  background?: string;
  fit?: "page" | "content";
  animate?: boolean;
  duration?: number;
  fps?: number;
  frameMs?: number;
  loops?: number;
  json?: boolean;
  thumbnail?: string;
  dp?: number;
}

/** Reads a flag's value, or gives what it expected. */
type Reader = (text: string) => { value: unknown } | string;
/** The kinds of work that a flag has an effect on. */
export type Use =
  | "convert"
  | "batch"
  | "project"
  | "vector"
  | "raster"
  | "animated"
  | "apng"
  | "inspect"
  | "densities";

const text: Reader = (value) => value ? { value } : "a value";
const choice = (...choices: string[]): Reader => (word) =>
  choices.includes(word.toLowerCase())
    ? { value: word.toLowerCase() }
    : `one of ${choices.join(", ")}`;
const number = (min: number, max: number, kind = "a number", unit = ""): Reader => (word) => {
  const digits = word.endsWith(unit) ? word.slice(0, word.length - unit.length) : word;
  const value = /^[\d.]+(?:e-?\d+)?$/.test(digits) ? Number(digits) : NaN;
  const fits = value >= min && value <= max && (kind === "a number" || Number.isInteger(value));
  return fits ? { value } : `${kind} from ${min} to ${max}`;
};
const whole = (min: number, max: number, unit = ""): Reader =>
  number(min, max, "a whole number", unit);

/** Each flag with how its value is read (a switch has none), and what it is for (nothing: always). */
const FLAGS: Record<string, [Reader | undefined, ...Use[]]> = {
  help: [undefined],
  version: [undefined],
  quiet: [undefined],
  strict: [undefined],
  font: [text],
  "out-dir": [text, "batch", "densities"],
  format: [choice(...FORMATS), "convert"],
  jobs: [whole(1, 256), "convert"],
  "skip-unchanged": [undefined, "convert"],
  layers: [text, "project"],
  "output-only": [undefined, "project"],
  tabs: [undefined, "project"],
  outlines: [undefined, "project"],
  "group-by": [choice("layer", "group"), "vector"],
  margin: [number(0, 1e6, "a number", "mm"), "project"],
  "stroke-width": [number(0.000001, 1e6, "a number", "mm"), "project"],
  precision: [whole(0, 6), "vector"],
  width: [whole(1, 1e9, "px"), "raster"],
  height: [whole(1, 1e9, "px"), "raster"],
  scale: [number(0.000001, 1e9), "raster"],
  dpi: [number(0.001, 1e9), "raster"],
  background: [text, "raster", "densities"],
  fit: [choice("page", "content"), "raster", "densities"],
  animate: [undefined, "animated"],
  duration: [number(0.001, 86400, "a number", "s"), "animated"],
  fps: [number(0.02, 1000), "apng"],
  "frame-ms": [number(1, 50000), "apng"],
  loops: [whole(0, 2 ** 31 - 1), "apng"],
  json: [undefined, "inspect"],
  thumbnail: [text, "inspect"],
  dp: [number(1, 4096, "a number", "dp"), "densities"],
};
export const FLAG_NAMES: string[] = Object.keys(FLAGS);
const PLACES: Record<Use, string> = {
  convert: "converting",
  batch: "converting",
  project: "a LightBurn project",
  vector: "a project's SVG",
  raster: "PNG or APNG output",
  animated: "a project's SVG with --animate, or APNG output",
  apng: "APNG output",
  inspect: "the command inspect",
  densities: "the command densities",
};

export function readFlags(args: readonly string[]): { names: string[]; settings: Settings } {
  const switches = FLAG_NAMES.filter((flag) => !FLAGS[flag]![0]);
  const alias: Record<string, string> = { h: "help", v: "version", q: "quiet" };
  const parsed = parseArgs(joinValues(args, alias), {
    string: ["_", ...FLAG_NAMES.filter((flag) => !switches.includes(flag))],
    boolean: switches,
    collect: ["font", "layers"],
    alias,
  }) as { _: string[] } & Record<string, unknown>;
  const settings: Record<string, unknown> = {};
  for (const flag of FLAG_NAMES) {
    const read = FLAGS[flag]![0],
      given = [parsed[flag]].flat().filter((value) => value !== undefined && value !== false);
    const values = given.map((value) => {
      const result = read?.(String(value)) ?? { value: true };
      if (typeof result === "string") {
        throw usage(`Cannot use --${flag} ${quote(String(value))}: expected ${result}`);
      }
      return result.value;
    });
    if (values.length === 0) continue;
    settings[camelCase(flag)] = flag === "font"
      ? values
      : flag === "layers"
      ? values.join().split(",").filter(Boolean)
      : values[0];
  }
  if (settings.fps && settings.frameMs) throw usage("Cannot use both --fps and --frame-ms");
  return { names: parsed._, settings };
}

/** Refuses a flag that would have no effect, since its user expects one. */
export function checkUses(settings: Settings, uses: readonly Use[]): void {
  for (const [flag, [, ...needs]] of Object.entries(FLAGS)) {
    if (camelCase(flag) in settings && needs.length && !needs.some((need) => uses.includes(need))) {
      throw usage(`Cannot use --${flag} here: it is for ${PLACES[needs[0]!]}`);
    }
  }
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
    else if (!FLAGS[flag]![0]) joined.push(`--${flag}${value ?? "=true"}`);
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
