// `lbrn2-to-svg inspect IN`
import { bytesOf } from "../base/binary_text.ts";
import { mediaTypeOf } from "../base/media_type.ts";
import type { Warning } from "../base/warnings.ts";
import { READING_OPTIONS } from "../convert/route.ts";
import { inspectDrawing } from "../job/mod.ts";
import { EXIT, Failure, usage } from "./failure.ts";
import { checkUses } from "./flags.ts";
import { type FileReport, linesOf } from "./inspect_text.ts";
import { readInput, STANDARD } from "./input.ts";
import { Outputs, uninterrupted } from "./output.ts";
import { type OpenPage, withPages } from "./pages.ts";
import { checkStrict, printRemarks, RemarkList } from "./remarks.ts";
import { ALL_PAGES, inputsOf, type Settings } from "./settings.ts";
import { say, sayJson } from "./terminal.ts";

export async function inspect(names: string[], settings: Settings): Promise<void> {
  const [input] = names;
  if (input === undefined || names.length > 1) {
    throw usage("Name one file: lbrn2-to-svg inspect IN");
  }
  if (settings.page === ALL_PAGES) throw usage("Cannot inspect --page all: name one page");
  checkUses(settings, ["inspect", "margin", "strokeWidth", ...READING_OPTIONS]);
  await withPages(input, readInput(input), settings, async (page) => {
    await printReport(page, settings);
    if (settings.thumbnail) await saveThumbnail(page, settings.thumbnail, input, settings);
  });
}

async function printReport({ file, name, options }: OpenPage, settings: Settings): Promise<void> {
  const list = new RemarkList();
  const { onWarning, onChange } = list.handlers(name);
  const warnings: Warning[] = [];
  const drawing = await file.drawing({
    ...options,
    onChange,
    onWarning: (warning) => warnings.push(warning),
  });
  const report: FileReport = {
    ...file.source.facts(),
    ...inspectDrawing(drawing, settings),
    warnings,
  };
  // A thumbnail on standard output leaves no room for the report.
  const isSilent = settings.thumbnail === STANDARD;
  if (isSilent) warnings.forEach(onWarning);
  printRemarks(list.remarks, settings, isSilent || settings.json);
  if (!isSilent && settings.json) sayJson(report);
  else if (!isSilent) linesOf(report).forEach(say);
  checkStrict(settings, name, warnings.length);
}

async function saveThumbnail(
  { file, name }: OpenPage,
  output: string,
  input: string,
  settings: Settings,
): Promise<void> {
  const refusal = (cause: string): Failure =>
    new Failure(EXIT.convert, `${name}: Cannot save the thumbnail: ${cause}`);
  const { thumbnail } = file.source;
  if (!thumbnail) throw refusal(`the ${file.format === "lbrn2" ? "project" : "file"} has none`);
  const binary = decodeBase64(thumbnail);
  if (!mediaTypeOf(binary.slice(0, 12))) throw refusal("it is damaged");
  const outputs = new Outputs(inputsOf([input], settings));
  await uninterrupted(() =>
    outputs.write({ format: "png", name: output, content: bytesOf(binary) })
  );
  if (!settings.quiet && !settings.json && output !== STANDARD) {
    say(`Thumbnail written to ${output}`);
  }
}

function decodeBase64(base64: string): string {
  try {
    return atob(base64);
  } catch {
    return "";
  }
}
