// `lbrn2-to-svg inspect IN`
import { bytesOf } from "../base/binary_text.ts";
import { inspectLbrn2, type ProjectReport } from "../convert/inspect_lbrn2.ts";
import { mediaTypeOf } from "../base/media_type.ts";
import { printable } from "../base/quote.ts";
import { formatNumber } from "../base/text_buffer.ts";
import { checkStrict, describeWarning } from "./convert.ts";
import { EXIT, Failure, failureOf, usage } from "./failure.ts";
import { checkUses, type Settings } from "./flags.ts";
import { nameOf, readInput, STANDARD } from "./input.ts";
import { Outputs, uninterrupted } from "./output.ts";
import { fontsFor, parseProject } from "./source.ts";
import { complain, say } from "./terminal.ts";

const HEADINGS = [
  "Layer",
  "Name",
  "Colour",
  "Mode",
  "Speed mm/s",
  "Power %",
  "Passes",
  "Shapes",
  "Cut mm",
  "Filled mm²",
  "",
];
const FIRST_NUMBER_COLUMN = 4;

export async function inspect(names: string[], settings: Settings): Promise<void> {
  const [input] = names, { thumbnail } = settings;
  if (input === undefined || names.length > 1) {
    throw usage("Name one project: lbrn2-to-svg inspect IN");
  }
  checkUses(settings, ["inspect", "project"]);
  const name = nameOf(input), project = parseProject(input, readInput(input));
  let report: ProjectReport;
  try {
    report = inspectLbrn2(project, { ...settings, fonts: await fontsFor(project, settings) });
  } catch (error) {
    throw failureOf(error, name);
  }
  if (thumbnail === STANDARD) {
    for (const warning of report.warnings) complain("warning", describeWarning(name, warning));
  } else {
    const lines = settings.json ? JSON.stringify(report, null, 2).split("\n") : linesOf(report);
    lines.forEach(say);
  }
  checkStrict(settings, name, report.warnings.length);
  if (!thumbnail) return;
  const png = decodeThumbnail(project.LightBurnProject.Thumbnail, name);
  await uninterrupted(() => new Outputs([input]).write(thumbnail, png));
  if (!settings.quiet && !settings.json && thumbnail !== STANDARD) {
    say(`Thumbnail written to ${thumbnail}`);
  }
}

function decodeThumbnail(base64: string | undefined, name: string): Uint8Array {
  if (!base64) {
    throw new Failure(EXIT.convert, `${name}: Cannot save the thumbnail: the project has none`);
  }
  const binary = decodeBase64(base64);
  if (!mediaTypeOf(binary.slice(0, 12))) {
    throw new Failure(EXIT.convert, `${name}: Cannot save the thumbnail: it is damaged`);
  }
  return bytesOf(binary);
}

function decodeBase64(base64: string): string {
  try {
    return atob(base64);
  } catch {
    return "";
  }
}

function linesOf(report: ProjectReport): string[] {
  const field = (label: string, lines: readonly string[]): string[] =>
    lines.map((line, i) => (i ? "" : `${label}:`).padEnd(10) + line);
  return [
    ...field("Version", [
      `LightBurn ${report.appVersion || "unknown"}, format ${report.formatVersion || "unknown"}`,
    ]),
    ...field("Size", [`${report.widthMm} x ${report.heightMm} mm`]),
    ...field("Fonts", report.fonts),
    ...field("Notes", report.notes.trim() ? report.notes.trim().split(/\r?\n/) : []),
    ...field("Warnings", report.warnings.map(({ code, message }) => `${message} [${code}]`)),
    "",
    ...tableOf(report),
  ];
}

function tableOf({ layers }: ProjectReport): string[] {
  const rows = [
    HEADINGS,
    ...layers.map((layer) => [
      String(layer.index),
      printable(layer.name),
      layer.color,
      layer.mode,
      ...[
        layer.speedMmPerSecond,
        layer.powerPercent,
        layer.passes,
        layer.shapeCount,
        layer.cutLengthMm,
        layer.filledAreaMm2,
      ]
        .map((value) => value === undefined ? "-" : formatNumber(value, 2)),
      [layer.visible ? "" : "hidden", layer.output ? "" : "output off"].filter(Boolean).join(", "),
    ]),
  ];
  const widths = HEADINGS.map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, row[column]!.length), 0)
  );
  return rows.map((row) =>
    row.map((cell, column) => {
      const isNumber = column >= FIRST_NUMBER_COLUMN && HEADINGS[column];
      return isNumber ? cell.padStart(widths[column]!) : cell.padEnd(Math.min(widths[column]!, 60));
    }).join("  ").trimEnd()
  );
}
