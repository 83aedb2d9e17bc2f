// One input to the contents of its outputs. Nothing here writes a file.
import { FORMATS } from "../convert/formats.ts";
import { an } from "../convert/input.ts";
import type { InputFormat, OutputFormat } from "../convert/options.ts";
import { isOwnFormat } from "../convert/route.ts";
import type { Content } from "../convert/source.ts";
import { failureOf, usage } from "./failure.ts";
import { nameOf, readInput } from "./input.ts";
import { numbered, withPages } from "./pages.ts";
import { checkStrict, RemarkList, type Remarks } from "./remarks.ts";
import { checkReplaceable } from "./replaceable.ts";
import { optionsFor, type Settings } from "./settings.ts";

export interface Job {
  readonly input: string;
  readonly targets: readonly Target[];
  /** Whether the flags for a project's drawing are meant for other inputs, and pass this SVG by. */
  readonly asSeen?: boolean;
}

export interface Target {
  readonly format: OutputFormat;
  /** The file's name, before a page's number is added. */
  readonly name: string;
  /** Whether the user gave this very name, and so knows what it replaces. */
  readonly stated?: boolean;
}

export interface OutputFile extends Target {
  readonly content: Content;
}

/** What came of a job, as data that can pass between threads. */
export interface Outcome extends Remarks {
  readonly files?: readonly OutputFile[];
  readonly failure?: { readonly exitCode: number; readonly message: string };
}

interface Extras {
  /** The input's bytes, if they have been read. */
  readonly bytes?: Uint8Array;
  readonly onProgress?: (done: number, total: number) => void;
}

/** Never throws: a failure is part of the outcome. */
export async function runJob(job: Job, settings: Settings, extras: Extras = {}): Promise<Outcome> {
  const list = new RemarkList();
  try {
    const files = await filesOf(job, job.asSeen ? asSeen(settings) : settings, extras, list);
    checkStrict(settings, nameOf(job.input), list.remarks.warnings.length);
    if (!settings.overwrite) { for (const file of files) await checkReplaceable(file, job.input); }
    return { ...list.remarks, files };
  } catch (error) {
    const { exitCode, message } = failureOf(error, nameOf(job.input));
    return { ...list.remarks, failure: { exitCode, message } };
  }
}

/** `lbrn2-to-svg *.svg` on two files must not put the first in the second's place. */
export function refuseOwnFormat(
  input: string,
  kind: { format: InputFormat; packed: boolean },
  formats: readonly OutputFormat[],
  settings: Settings,
): void {
  const own = formats.find((format) => isOwnFormat(kind, format, optionsFor(settings)));
  if (!own) return;
  const problem = `${nameOf(input)} is ${an(FORMATS[own].label)} already`;
  throw usage(settings.outDir ? problem : `${problem}; to convert several files, use --out-dir`);
}

async function filesOf(
  { input, targets }: Job,
  settings: Settings,
  { bytes = readInput(input), onProgress }: Extras,
  list: RemarkList,
): Promise<OutputFile[]> {
  const formats = targets.map(({ format }) => format);
  const pages = await withPages(input, bytes, settings, async ({ file, name, number, options }) => {
    refuseOwnFormat(input, file, formats, settings);
    const contents = await file.write(formats, { ...options, ...list.handlers(name), onProgress });
    return targets.map((target, i) => ({
      ...target,
      name: numbered(target.name, number),
      content: contents[i]!,
    }));
  });
  return pages.flat();
}

function asSeen(settings: Settings): Settings {
  const { layers: _, outputOnly: _o, outlines: _l, margin: _m, strokeWidth: _s, ...rest } =
    settings;
  return rest;
}
