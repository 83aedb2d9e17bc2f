// The config of `densities`. docs/cli.md describes it, and every release must go on reading it.
import { decodeText } from "../base/decode_text.ts";
import { LIMITS } from "../base/limits.ts";
import { quote } from "../base/quote.ts";
import { positionAt } from "../base/xml.ts";
import { fs, path } from "./builtins.ts";
import { describeWarning } from "./remarks.ts";
import { EXIT, Failure } from "./failure.ts";
import { nameOf, readInput } from "./input.ts";

/** Each density with its pixels to the dp. */
export const DENSITIES = new Map([["ldpi", 0.75], ["mdpi", 1], ["hdpi", 1.5], ["xhdpi", 2], [
  "xxhdpi",
  3,
], ["xxxhdpi", 4]]);

/** One picture at one density. */
export interface Drawable {
  readonly input: string;
  readonly density: string;
  readonly width: number;
  readonly height: number;
  /** Where it was asked for, for messages. */
  readonly key: string;
}

export interface DensityPlan {
  readonly outputFolder: string;
  readonly drawables: readonly Drawable[];
  readonly warnings: readonly string[];
}

const STRING_OR_EXTRA =
  /"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?\*\/|,(?=(?:\s|\/\/.*|\/\*[^]*?\*\/)*[\]}])/g;

/** Reads and checks a whole config. `outDir` takes the place of its `outputFolder`. */
export function readDensityConfig(file: string, outDir: string | undefined): DensityPlan {
  const name = nameOf(file), folder = path.dirname(file);
  const faults: string[] = [], missing: string[] = [], warnings: string[] = [];
  function fault(key: string, value: unknown, expected: string): void {
    const shown = typeof value === "string" ? quote(value) : JSON.stringify(value)?.slice(0, 60);
    faults.push(`${key} is ${shown ?? "missing"}, but must be ${expected}`);
  }
  function object(
    key: string,
    value: unknown,
    known?: string[],
  ): Record<string, unknown> | undefined {
    if (typeof value !== "object" || !value || Array.isArray(value)) {
      return void fault(key, value, "an object");
    }
    for (const extra of Object.keys(value).filter((entry) => known && !known.includes(entry))) {
      const message = `${key} has the unknown key ${quote(extra)}, which is ignored`;
      warnings.push(describeWarning(name, { code: "unknown-key", message }));
    }
    return value as Record<string, unknown>;
  }
  function list(key: string, value: unknown): [string, unknown][] {
    if (Array.isArray(value) && value.length) return value.map((item, i) => [`${key}[${i}]`, item]);
    fault(key, value, "a list of one or more");
    return [];
  }
  function pixels(key: string, value: unknown): number {
    const count = typeof value === "string" && /^\s*\d+\s*$/.test(value)
      ? Number(value)
      : value as number;
    if (!Number.isInteger(count) || count < 1 || count > LIMITS.side) {
      fault(key, value, `a whole number from 1 to ${LIMITS.side}`);
    }
    return count;
  }
  function place(key: string, value: unknown, exists: (name: string) => boolean): string {
    if (typeof value === "string" && value.trim()) return resolvePath(folder, value.trim(), exists);
    fault(key, value, "a path");
    return "";
  }

  const config =
    object("the config", parseJson(file), ["input", "outputFolder", "server", "$schema"]) ?? {};
  const drawables = list("input", config.input).flatMap(([key, value]) => {
    const group = object(key, value, ["description", "imageList", "sizes"]);
    if (!group) return [];
    const stated = object(`${key}.sizes`, group.sizes);
    if (stated && Object.keys(stated).length === 0) {
      fault(`${key}.sizes`, stated, "one or more densities");
    }
    const sizes = Object.entries(stated ?? {}).flatMap(([density, value]) => {
      const at = `${key}.sizes.${density}`, size = object(at, value, ["width", "height"]);
      if (!DENSITIES.has(density)) {
        faults.push(`${at} is no density; they are ${[...DENSITIES.keys()].join(", ")}`);
      }
      return size
        ? {
          density,
          width: pixels(`${at}.width`, size.width),
          height: pixels(`${at}.height`, size.height),
        }
        : [];
    });
    return list(`${key}.imageList`, group.imageList).flatMap(([at, value]) => {
      const input = place(at, value, fs.existsSync);
      if (input && !fs.existsSync(input)) missing.push(`${at} names no file: ${input}`);
      return sizes.map((size) => ({ ...size, input, key: at }));
    });
  });
  const outputFolder = outDir ?? place("outputFolder", config.outputFolder, startsInRealFolder);
  if (faults.length || missing.length) {
    throw new Failure(
      faults.length ? EXIT.parse : EXIT.read,
      `${name}: ${[...faults, ...missing].join("; ")}`,
    );
  }
  return { outputFolder, drawables, warnings };
}

/** A leading slash is the disk's root only if that leads somewhere: such configs mean their own folder by it. */
function resolvePath(folder: string, stated: string, exists: (name: string) => boolean): string {
  const name = stated.replaceAll("\\", "/");
  return path.isAbsolute(name) && (name[0] !== "/" || exists(name))
    ? name
    : path.join(folder, name);
}

/** An output folder need not exist yet, so `/res` is told from `/home/me/res` by its parent. */
function startsInRealFolder(name: string): boolean {
  const parent = path.dirname(name);
  return parent !== "/" && fs.existsSync(parent);
}

/** Takes comments and trailing commas too, which editors allow in configs. */
function parseJson(file: string): unknown {
  const { text: stated, guessed } = decodeText(readInput(file));
  const text = stated
    .replace(STRING_OR_EXTRA, (found) => found[0] === '"' ? found : found.replace(/[^\n]/g, " "));
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = (error as Error).message.replace(/ in JSON at position (\d+).*/, (_, offset) => {
      const { line, column } = positionAt(text, Number(offset));
      return ` at line ${line}, column ${column}`;
    });
    // In Shift JIS, half of a character can look like a backslash.
    const hint = guessed ? "it is not UTF-8, so save it as that; " : "";
    throw new Failure(
      EXIT.parse,
      `${nameOf(file)}: Cannot read the config as JSON: ${hint}${
        text.trim() ? cause : "it is empty"
      }`,
    );
  }
}
