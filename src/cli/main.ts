import { fs, process } from "./builtins.ts";
import { EXIT, Failure, fileFailure, usage } from "./failure.ts";
import { readFlags } from "./flags.ts";
import { convertOne } from "./single.ts";
import { complain, say, writeOut } from "./terminal.ts";
import { VERSION } from "./version.ts";
import { WORKER_MARK } from "./worker_mark.ts";

/** Runs the command, and exits. `entry` is the address of `cli.ts`, which workers start from. */
export async function run(entry: string): Promise<void> {
  if (WORKER_MARK in globalThis) return (await import("./pool.ts")).serveJobs();
  let exitCode: number;
  try {
    exitCode = await dispatch(process.argv.slice(2), entry) ?? 0;
  } catch (error) {
    complain("error", (error as Error).message);
    exitCode = error instanceof Failure ? error.exitCode : EXIT.convert;
  }
  process.exit(exitCode);
}

async function dispatch(args: string[], entry: string): Promise<number | void> {
  const { names, settings } = readFlags(args);
  if (settings.help) return writeOut((await import("./help.ts")).HELP);
  if (settings.version) return say(VERSION);
  for (const font of settings.font ?? []) {
    try {
      fs.statSync(font);
    } catch (error) {
      throw fileFailure("read", `the font ${font}`, error);
    }
  }
  const [first, ...rest] = names;
  if (first === undefined) {
    throw usage("Name a file to convert. Usage: lbrn2-to-svg IN [OUT]; see --help");
  }
  if (first === "inspect") return (await import("./inspect.ts")).inspect(rest, settings);
  if (first === "densities") return (await import("./densities.ts")).writeDensities(rest, settings);
  if (settings.outDir) {
    return (await import("./batch.ts")).convertMany(names, settings.outDir, settings, entry);
  }
  if (rest.length > 1) {
    throw usage(
      `Cannot take ${names.length} files as IN and OUT; to convert several, use --out-dir`,
    );
  }
  return convertOne(first, rest[0], settings);
}
