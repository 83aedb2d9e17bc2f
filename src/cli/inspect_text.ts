// The report of `inspect`, for a person.
import { formatTime } from "../base/format_time.ts";
import { printable } from "../base/quote.ts";
import { formatNumber } from "../base/text_buffer.ts";
import type { Warning } from "../base/warnings.ts";
import type { SourceFacts, SourcePage } from "../convert/source.ts";
import type { LayerRun } from "../geometry/runs.ts";
import { labelsOf } from "../geometry/select_layers.ts";
import type { DrawingReport, LayerReport } from "../job/mod.ts";
import { withRemedy } from "./remedies.ts";

/** For a project, this is the library's `ProjectReport`. */
export interface FileReport extends SourceFacts, DrawingReport {
  readonly warnings: readonly Warning[];
}

const WORD_HEADINGS = ["Layer", "Name", "Colour", "Mode"];
const NUMBER_HEADINGS = [
  "Speed mm/s",
  "Power %",
  "Passes",
  "Shapes",
  "Cut mm",
  "Filled mm²",
  "Time",
];
const LABEL_WIDTH = 10;
/** One long name is not to push every row apart. */
const MAX_COLUMN_WIDTH = 60;

export function linesOf(report: FileReport): string[] {
  const notes = report.notes?.trim();
  return [
    ...field("Version", versionOf(report)),
    ...field("Pages", pagesOf(report.pages ?? [])),
    ...field("Size", [`${report.widthMm} x ${report.heightMm} mm`]),
    ...field("Time", [timeOf(report)]),
    ...field("Fonts", report.fonts ?? []),
    ...field("Notes", notes ? notes.split(/\r?\n/) : []),
    ...field(
      "Warnings",
      report.warnings.map(({ code, message }) => `${withRemedy(message, code)} [${code}]`),
    ),
    "",
    ...aligned([[...WORD_HEADINGS, ...NUMBER_HEADINGS], ...report.layers.flatMap(rowsOf)]),
  ];
}

function field(label: string, lines: readonly string[]): string[] {
  return lines.map((line, i) => (i ? "" : `${label}:`).padEnd(LABEL_WIDTH) + line);
}

function versionOf({ appVersion, formatVersion }: SourceFacts): string[] {
  if (appVersion === undefined) return [];
  return [`LightBurn ${appVersion || "unknown"}, format ${formatVersion || "unknown"}`];
}

function pagesOf(pages: readonly SourcePage[]): string[] {
  if (pages.length < 2) return [];
  if (pages.every(({ shapeCount }) => shapeCount === undefined)) return [`${pages.length}`];
  return pages.map(({ name, shapeCount, current }, i) =>
    `${i + 1} ${name}: ${shapeCount} shape${shapeCount === 1 ? "" : "s"}${current ? " (open)" : ""}`
  );
}

function timeOf({ seconds, layers }: DrawingReport): string {
  if (seconds !== null) return `${formatTime(seconds)} (an estimate)`;
  const unknown = layers.filter((layer) => layer.output && layer.seconds === null);
  return `unknown: no speed is set for ${labelsOf(unknown)}`;
}

/** A layer with several runs gets a row for each, below its own. */
function rowsOf(layer: LayerReport): string[][] {
  const runs = layer.runs.length > 1 ? layer.runs : [];
  const remarks = [
    layer.visible ? [] : "hidden",
    layer.output ? [] : "output off",
    layer.repeat ? `run ${layer.repeat} times` : [],
    layer.notApplied?.length ? `not applied: ${layer.notApplied.join(", ")}` : [],
  ].flat();
  const own = [
    `${layer.index}`,
    printable(layer.name),
    layer.color,
    layer.mode,
    ...runs.length ? ["", "", ""] : settingsOf(layer),
    ...[layer.shapeCount, layer.cutLengthMm, layer.filledAreaMm2].map(figure),
    time(layer.seconds),
    remarks.join("; "),
  ];
  return [
    own,
    ...runs.map((run, i) => {
      return [
        "",
        `  run ${i + 1}`,
        "",
        run.mode,
        ...settingsOf(run),
        "",
        "",
        "",
        time(run.seconds),
      ];
    }),
  ];
}

function settingsOf(run: Omit<LayerRun, "mode">): string[] {
  return [run.speedMmPerSecond, run.powerPercent, run.passes].map(figure);
}

function figure(value: number | undefined): string {
  return value === undefined ? "-" : formatNumber(value, 2);
}

function time(seconds: number | null): string {
  return seconds ? formatTime(seconds) : "-";
}

/** The first row has the headings. A cell beyond them is left as it is. */
function aligned(rows: readonly string[][]): string[] {
  const widths = rows[0]!.map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, row[column]!.length), 0)
  );
  const padded = (cell: string, column: number): string =>
    column < WORD_HEADINGS.length
      ? cell.padEnd(Math.min(widths[column]!, MAX_COLUMN_WIDTH))
      : cell.padStart(widths[column] ?? 0);
  return rows.map((row) => row.map(padded).join("  ").trimEnd());
}
