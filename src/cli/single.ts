// `lbrn2-to-svg IN [OUT]`
import { hasProjectName, stemOf } from "../convert/files.ts";
import { fs } from "./builtins.ts";
import { runJob } from "./convert.ts";
import { Failure, usage } from "./failure.ts";
import { checkUses, type Settings } from "./flags.ts";
import { formatOfName } from "./formats.ts";
import { readInput, STANDARD } from "./input.ts";
import { isUpToDate, Outputs, uninterrupted } from "./output.ts";
import { isSvg } from "./source.ts";
import { clearProgress, complain, isTerminal, say, showProgress } from "./terminal.ts";
import { usesOf } from "./uses.ts";

const OTHER_FORMAT =
  /\.(?:jpe?g|gif|webp|bmp|tiff?|avif|ico|pdf|eps|ai|dxf|gcode|gc|nc|mp4|webm)$/i;

export async function convertOne(
  input: string,
  stated: string | undefined,
  settings: Settings,
): Promise<void> {
  checkOutputName(stated ?? "", settings);
  if (input !== STANDARD && isFolder(input)) {
    throw usage(`${input} is a folder; to convert what is in it, use --out-dir`);
  }
  const bytes = readInput(input), fromSvg = isSvg(input, bytes);
  const named = settings.format ?? formatOfName(stated ?? "") ?? (fromSvg ? "png" : "svg");
  const format = named === "png" && settings.animate ? "apng" : named;
  checkUses(settings, usesOf(fromSvg, format, settings));
  const output = stated ?? (input === STANDARD ? STANDARD : `${stemOf(input)}.${format}`);
  const reports = output !== STANDARD && !settings.quiet;
  if (output === STANDARD && format !== "svg" && isTerminal("stdout")) {
    throw usage(`Cannot write ${format.toUpperCase()} to a terminal; name a file, or use a pipe`);
  }
  if (settings.skipUnchanged && isUpToDate(input, output)) {
    return reports ? say(`${output} is up to date`) : undefined;
  }

  const showsProgress = format === "apng" && !settings.quiet && isTerminal("stderr");
  const onProgress = showsProgress
    ? (done: number, total: number): void => showProgress(done, total, "frames")
    : undefined;
  const { warnings, content, failure } = await runJob({ input, format }, settings, {
    bytes,
    onProgress,
  });
  clearProgress();
  for (const warning of warnings) complain("warning", warning);
  if (failure) throw new Failure(failure.exitCode, failure.message);
  const write = (): void => new Outputs([input]).write(output, content!);
  await (output === STANDARD ? write() : uninterrupted(write));
  if (reports) say(`${format === "svgz" ? "SVG" : format.toUpperCase()} written to ${output}`);
}

function checkOutputName(output: string, { format }: Settings): void {
  if (hasProjectName(output)) {
    throw usage(
      `Cannot write ${output}: that is a project's name; to convert several files, use --out-dir`,
    );
  }
  if (OTHER_FORMAT.test(output)) {
    throw usage(`Cannot write ${output}: the formats are svg, svgz, png and apng`);
  }
  const named = formatOfName(output);
  // An animated PNG may well be called .png.
  if (format && named && format !== named && !(format === "apng" && named === "png")) {
    throw usage(`Cannot write ${output} with --format ${format}`);
  }
}

function isFolder(name: string): boolean {
  try {
    return fs.statSync(name).isDirectory();
  } catch {
    return false;
  }
}
