// One input to one output's content. The heavy parts are imported only by the job that needs them.
import { lbrn2ToSvg } from "../convert/lbrn2_to_svg.ts";
import { builtin } from "../base/runtime.ts";
import type { Warning } from "../base/warnings.ts";
import { EXIT, Failure, failureOf, usage } from "./failure.ts";
import type { Settings } from "./flags.ts";
import { type Format, isRaster } from "./formats.ts";
import { nameOf, readInput, STANDARD } from "./input.ts";
import { fontsFor, isSvg, parseProject } from "./source.ts";

export interface Job {
  readonly input: string;
  readonly format: Format;
}

/** What came of a job, as data that can pass between threads. */
export interface Outcome {
  readonly warnings: readonly string[];
  readonly content?: string | Uint8Array;
  readonly failure?: { readonly exitCode: number; readonly message: string };
}

interface Extras {
  /** The input's bytes, if they have been read. */
  readonly bytes?: Uint8Array;
  readonly onProgress?: (done: number, total: number) => void;
}

/** Never throws: a failure is part of the outcome. */
export async function runJob(job: Job, settings: Settings, extras: Extras = {}): Promise<Outcome> {
  const warnings: string[] = [], name = nameOf(job.input);
  const onWarning = (warning: Warning): void => void warnings.push(describeWarning(name, warning));
  try {
    const content = await convert(job, settings, extras, onWarning);
    checkStrict(settings, name, warnings.length);
    return { warnings, content };
  } catch (error) {
    const { exitCode, message } = failureOf(error, name);
    return { warnings, failure: { exitCode, message } };
  }
}

/** The command has codes of its own, besides the library's. */
export function describeWarning(
  name: string,
  { code, message }: { code: string; message: string },
): string {
  return `${name}: ${message} [${code}]`;
}

export function checkStrict({ strict }: Settings, name: string, warningCount: number): void {
  if (!strict || warningCount === 0) return;
  throw new Failure(
    EXIT.convert,
    `${name}: ${warningCount} warning${warningCount > 1 ? "s" : ""}, and --strict allows none`,
  );
}

async function convert(
  { input, format }: Job,
  settings: Settings,
  { bytes = readInput(input), onProgress }: Extras,
  onWarning: (warning: Warning) => void,
): Promise<string | Uint8Array> {
  const options = { ...settings, backgroundColor: settings.background, onWarning, onProgress };
  if (isSvg(input, bytes)) {
    if (!isRaster(format)) return await repack(input, bytes, format);
    const svgOptions = {
      ...options,
      fonts: settings.font,
      baseFile: input === STANDARD ? undefined : input,
    };
    if (format === "png") return (await import("../png/svg2png.ts")).svg2png(bytes, svgOptions);
    return (await import("../animation/svg_to_apng.ts")).svgToApng(bytes, svgOptions);
  }
  const project = parseProject(input, bytes);
  const projectOptions = { ...options, fonts: await fontsFor(project, settings) };
  if (format === "png") {
    return (await import("../convert/lbrn2_to_png.ts")).lbrn2ToPng(project, projectOptions);
  }
  if (format === "apng") {
    return (await import("../convert/lbrn2_to_apng.ts")).lbrn2ToApng(project, projectOptions);
  }
  const svg = settings.animate
    ? (await import("../convert/lbrn2_to_animated_svg.ts")).lbrn2ToAnimatedSvg(
      project,
      projectOptions,
    )
    : lbrn2ToSvg(project, projectOptions);
  return format === "svgz" ? (await builtin("zlib")).gzipSync(svg) : svg;
}

/** Packs or unpacks an SVG, with its bytes kept. */
async function repack(input: string, bytes: Uint8Array, format: Format): Promise<Uint8Array> {
  const { readSvg, unpackSvg } = await import("../svg/document/read_svg.ts");
  const plain = await unpackSvg(bytes);
  // `lbrn2-to-svg *.svg` on two files must not put the first in the second's place.
  if ((plain === bytes) === (format === "svg")) {
    throw usage(
      `${
        nameOf(input)
      } is ${format.toUpperCase()} already; to convert several files, use --out-dir`,
    );
  }
  await readSvg(plain, () => {});
  return format === "svg" ? plain : (await builtin("zlib")).gzipSync(plain);
}
