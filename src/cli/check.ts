// `lbrn2-to-svg check IN...`
import type { Warning } from "../base/warnings.ts";
import { FORMATS } from "../convert/formats.ts";
import { outputFormatOfName } from "../convert/recognise.ts";
import { READING_OPTIONS } from "../convert/route.ts";
import type { Drawing } from "../geometry/drawing.ts";
import { markFindings } from "../job/mark_findings.ts";
import { checkDrawing, type Finding } from "../job/mod.ts";
import { EXIT, Failure, usage } from "./failure.ts";
import { findFiles } from "./find_files.ts";
import { checkUses } from "./flags.ts";
import { readInput, STANDARD } from "./input.ts";
import { Outputs, uninterrupted } from "./output.ts";
import { numbered, type OpenPage, withPages } from "./pages.ts";
import { checkStrict, describeWarning, printRemarks, RemarkList } from "./remarks.ts";
import { ALL_PAGES, inputsOf, type Settings } from "./settings.ts";
import { complain, say, sayJson } from "./terminal.ts";

const MARK_FORMATS = ["svg", "png"] as const;
const MARK_PICTURE = { scale: 2, backgroundColor: "white" };

/** What `--json` tells of one file or page. A file that cannot be checked has `error` alone. */
interface Entry {
  readonly file: string;
  readonly page?: number;
  readonly findings?: readonly Finding[];
  readonly warnings?: readonly Warning[];
  readonly error?: string;
}

/** Gives the exit code of the first file that failed, or else whether anything was found. */
export async function check(names: string[], settings: Settings): Promise<number> {
  if (names.length === 0) throw usage("Name a file to check: lbrn2-to-svg check IN...");
  checkUses(settings, ["check", ...READING_OPTIONS]);
  const files = names.join() === STANDARD
    ? [{ input: STANDARD, named: true, failure: undefined }]
    : findFiles(names, settings.from ?? ["lbrn2"]);
  if (files.length === 0) {
    throw new Failure(EXIT.read, `Cannot find anything to check in ${names.join(", ")}`);
  }
  checkMark(settings, files.length);

  const entries: Entry[] = [], exitCodes: number[] = [];
  for (const { input, failure } of files) {
    try {
      if (failure) throw failure;
      await withPages(input, readInput(input), settings, async (page) => {
        const entry = await checkPage(input, page, settings);
        entries.push(entry);
        checkStrict(settings, page.name, entry.warnings!.length);
      });
    } catch (error) {
      const { message, exitCode } = error as Failure;
      complain("error", message);
      exitCodes.push(exitCode);
      if (entries.at(-1)?.file !== input) entries.push({ file: input, error: message });
    }
  }
  const isOne = files.length === 1 && files[0]!.named && settings.page !== ALL_PAGES;
  if (settings.json) sayJson(isOne ? entries[0] : entries);
  return exitCodes[0] ?? (entries.some(({ findings }) => findings?.length) ? EXIT.convert : 0);
}

async function checkPage(input: string, page: OpenPage, settings: Settings): Promise<Entry> {
  const { file, name, number, options } = page;
  const list = new RemarkList(), handlers = list.handlers(name), warnings: Warning[] = [];
  const drawing = await file.drawing({
    ...options,
    ...handlers,
    // The laser leaves tabs, and runs hidden layers, whether or not a conversion would show that.
    tabs: true,
    outputOnly: true,
    onWarning(warning) {
      warnings.push(warning);
      handlers.onWarning(warning);
    },
  });
  const { findings } = checkDrawing(drawing, { bed: settings.bed });
  printRemarks(list.remarks, settings, settings.json);
  if (!settings.json) {
    for (const finding of findings) say(describeWarning(name, finding));
    if (findings.length === 0 && !settings.quiet) say(`${name}: nothing found`);
  }
  if (settings.mark) {
    await mark(markFindings(drawing, findings), numbered(settings.mark, number), input, settings);
  }
  return { file: input, page: number, findings, warnings };
}

function checkMark({ mark }: Settings, fileCount: number): void {
  if (mark === undefined) return;
  if (fileCount > 1) throw usage(`Cannot use --mark with ${fileCount} files: it draws one`);
  if (!MARK_FORMATS.some((format) => format === outputFormatOfName(mark))) {
    throw usage(`Cannot use --mark ${mark}: expected the name of an .svg or .png file`);
  }
}

async function mark(
  marked: Drawing,
  name: string,
  input: string,
  settings: Settings,
): Promise<void> {
  const format = outputFormatOfName(name)!;
  const content = await FORMATS[format].writer.fromDrawing(marked, MARK_PICTURE);
  const outputs = new Outputs(inputsOf([input], settings));
  await uninterrupted(() => outputs.write({ format, name, content }));
  if (!settings.quiet && !settings.json) say(`Findings marked in ${name}`);
}
