// `lbrn2-to-svg IN [OUT]`
import { FORMATS, OUTPUT_FORMATS, readerOf } from "../convert/formats.ts";
import type { InputFormat, OutputFormat } from "../convert/options.ts";
import { isPacked, outputFormatOfName, recognise, stemOf } from "../convert/recognise.ts";
import { optionsOf } from "../convert/route.ts";
import { Failure, usage } from "./failure.ts";
import { checkUses } from "./flags.ts";
import { isFolder, isNullDevice, readInput, STANDARD } from "./input.ts";
import { refuseOwnFormat, runJob, type Target } from "./job.ts";
import { isUpToDate, Outputs, uninterrupted } from "./output.ts";
import { printRemarks } from "./remarks.ts";
import { ALL_PAGES, inputsOf, optionsFor, type Settings } from "./settings.ts";
import { clearProgress, isTerminal, say, showProgress } from "./terminal.ts";

const OTHER_FORMAT = /\.(?:jpe?g|gif|webp|bmp|tiff?|avif|ico|eps|ai|dwg|gcode|gc|nc|mp4|webm)$/i;

export async function convertOne(
  input: string,
  stated: string | undefined,
  settings: Settings,
): Promise<void> {
  checkOutputName(stated ?? "", settings);
  if (input !== STANDARD && isFolder(input)) {
    throw usage(`${input} is a folder; to convert what is in it, use --out-dir`);
  }
  const bytes = readInput(input), from = recognise(bytes, input);
  const formats = formatsFor(from, stated, settings);
  refuseOwnFormat(input, { format: from, packed: isPacked(bytes) }, formats, settings);
  checkUses(settings, [
    "convert",
    ...formats.flatMap((format) => optionsOf(from, format, optionsFor(settings))),
  ]);
  const output = stated ?? (input === STANDARD ? STANDARD : undefined);
  if (output === STANDARD) checkStandardOutput(formats, settings);
  const job = { input, targets: formats.map((to) => targetOf(input, from, output, to, settings)) };
  const reports = output !== STANDARD && !settings.quiet;
  if (settings.skipUnchanged && isUpToDate(job, settings)) {
    for (const { name } of reports ? job.targets : []) say(`${name} is up to date`);
    return;
  }

  const showsProgress = formats.includes("apng") && !settings.quiet && isTerminal("stderr");
  const onProgress = showsProgress
    ? (done: number, total: number): void => showProgress(done, total, "frames")
    : undefined;
  const { files = [], failure, ...remarks } = await runJob(job, settings, { bytes, onProgress });
  clearProgress();
  printRemarks(failure ? { warnings: remarks.warnings } : remarks, settings, output === STANDARD);
  if (failure) throw new Failure(failure.exitCode, failure.message);
  const outputs = new Outputs(inputsOf([input], settings));
  function write(): void {
    for (const file of files) {
      outputs.write(file);
      const { label } = FORMATS[file.format === "svgz" ? "svg" : file.format];
      if (reports) say(`${label} written to ${file.name}`);
    }
  }
  await (output === STANDARD ? write() : uninterrupted(write));
}

function formatsFor(from: InputFormat, stated = "", settings: Settings): OutputFormat[] {
  const formats = settings.format ?? [outputFormatOfName(stated) ?? readerOf(from).defaultOutput];
  return formats.join() === "png" && settings.animate ? ["apng"] : formats;
}

function targetOf(
  input: string,
  from: InputFormat,
  output: string | undefined,
  format: OutputFormat,
  settings: Settings,
): Target {
  if (output === undefined) return { format, name: `${stemOf(input)}.${format}` };
  if ((settings.format?.length ?? 1) > 1 && !isNullDevice(output)) {
    const stem = outputFormatOfName(output) ? output.slice(0, output.lastIndexOf(".")) : output;
    return { format, name: `${stem}.${format}` };
  }
  // A shell makes `*.svg --animate` look as if its second file had been named as the output.
  return { format, name: output, stated: settings.page !== ALL_PAGES && from !== format };
}

function checkOutputName(output: string, { format }: Settings): void {
  if (/\.lbrn$/i.test(output)) {
    throw usage(
      `Cannot write ${output}: projects are written as .lbrn2; to convert several files, use --out-dir`,
    );
  }
  if (OTHER_FORMAT.test(output)) {
    throw usage(`Cannot write ${output}: the formats are ${OUTPUT_FORMATS.join(", ")}`);
  }
  const named = outputFormatOfName(output);
  // An animated PNG may well be called .png.
  if (format && named && !format.includes(named) && !(`${format}` === "apng" && named === "png")) {
    throw usage(`Cannot write ${output} with --format ${format.join()}`);
  }
}

function checkStandardOutput(formats: readonly OutputFormat[], { page }: Settings): void {
  if (formats.length > 1 || page === ALL_PAGES) {
    throw usage("Cannot write several files to standard output; name an output");
  }
  const { label, writer } = FORMATS[formats[0]!];
  if (!writer.isText && isTerminal("stdout")) {
    throw usage(`Cannot write ${label} to a terminal; name a file, or use a pipe`);
  }
}
