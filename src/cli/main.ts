import { fs, process } from "./builtins.ts";
import { EXIT, Failure, failureOf, fileFailure, usage } from "./failure.ts";
import { readFlags } from "./flags.ts";
import { readInput } from "./input.ts";
import { expand, isPattern } from "./patterns.ts";
import type { Settings } from "./settings.ts";
import { convertOne } from "./single.ts";
import { complain, say, writeOut } from "./terminal.ts";
import { VERSION } from "./version.ts";
import { WORKER_MARK } from "./worker_mark.ts";

/** Runs the command, and exits. `entry` is the address of `cli.ts`, which workers start from. */
export async function run(entry: string): Promise<void> {
  if (WORKER_MARK in globalThis) return (await import("./pool.ts")).serveJobs();
  let exitCode: number;
  try {
    exitCode = await dispatch(process.argv.slice(2).map(withoutStrayQuote), entry) ?? 0;
  } catch (error) {
    complain("error", (error as Error).message);
    exitCode = error instanceof Failure ? error.exitCode : EXIT.convert;
  }
  process.exit(exitCode);
}

async function dispatch(args: string[], entry: string): Promise<number | void> {
  const { names, settings: flags } = readFlags(args);
  if (flags.help) return writeOut((await import("./help.ts")).HELP);
  if (flags.version) return say(VERSION);
  const settings = await withFiles(flags);
  const [first, ...rest] = names;
  if (first === undefined) {
    throw usage("Name a file to convert. Usage: lbrn2-to-svg IN [OUT]; see --help");
  }
  if (first === "inspect") {
    return (await import("./inspect.ts")).inspect(rest.flatMap(expand), settings);
  }
  if (first === "check") return (await import("./check.ts")).check(rest.flatMap(expand), settings);
  if (first === "densities") {
    return (await import("./densities.ts")).writeDensities(rest.flatMap(expand), settings);
  }
  if (settings.outDir) {
    const { convertMany } = await import("./batch.ts");
    return convertMany(names.flatMap(expand), settings.outDir, settings, entry);
  }
  // What a pattern matches is always an input: its second file must not be taken for the output.
  const inputs = expand(first), [output] = rest;
  if (inputs.length > 1 || rest.length > 1 || output && isPattern(first) && isPattern(output)) {
    const count = inputs.length + rest.length;
    throw usage(`Cannot take ${count} files as IN and OUT; to convert several, use --out-dir`);
  }
  return convertOne(inputs[0]!, output, settings);
}

/** Finds the files that flags name, so that a bad one fails the command before any work is done. */
async function withFiles(flags: Settings): Promise<Settings> {
  const settings = { ...flags };
  if (flags.font) settings.font = flags.font.flatMap(expand);
  for (const font of settings.font ?? []) {
    try {
      fs.statSync(font);
    } catch (error) {
      throw fileFailure("read", `the font ${font}`, error);
    }
  }
  if (flags.settingsFrom === undefined) return settings;
  settings.template = readInput(flags.settingsFrom);
  try {
    (await import("../convert/template.ts")).layersOfTemplate(settings.template);
  } catch (error) {
    throw failureOf(error, flags.settingsFrom, EXIT.parse);
  }
  return settings;
}

/** Windows takes the end of `"C:\my files\"` for an escaped quote, which no file's name can have. */
function withoutStrayQuote(arg: string): string {
  return process.platform === "win32" && /^[^"]*\\[^"]*"$/.test(arg) ? arg.slice(0, -1) : arg;
}
