// A layer's laser settings as `data-` attributes, and back. docs/format.md gives their form.
import { escapeXml } from "../../base/escape_xml.ts";
import type { LayerMode, LayerSettings } from "../../geometry/drawing.ts";
import { type LayerRun, runsOf, type ScanSettings } from "../../geometry/runs.ts";

const MODES: LayerMode[] = ["line", "fill", "fill+line", "image", "tool"];
const RUN_MODES: LayerRun["mode"][] = ["line", "fill", "image"];
const SCAN_NUMBERS = { angle: "angleDegrees", overscan: "overscanPercent" } as const;
const SCAN_SWITCHES = {
  "cross-hatch": "crossHatch",
  "one-way": "oneWay",
  "flood": "flood",
  "follows-outline": "followsOutline",
} as const;

/** What the attributes tell of a layer. The rest shows in its label, paint and display. */
export type LayerData = Omit<LayerSettings, "name" | "color" | "visible" | "strokeWidthMm">;

/** The layer's number and laser settings, as attributes that each start with a space. */
export function dataOf(layer: LayerSettings): string {
  const { index, mode, speedMmPerSecond: speed, powerPercent: power, passes, output } = layer;
  const { intervalMm: interval, repeat } = layer;
  const priority = layer.priority === index ? undefined : layer.priority;
  const runs = layer.runs && runsOf(layer).map(spellRun).join("; ");
  const values = { layer: index, mode, speed, power, passes, output, priority, interval, repeat };
  return Object.entries({ ...values, runs })
    .map(([name, value]) => value === undefined ? "" : ` data-${name}="${escapeXml(`${value}`)}"`)
    .join("");
}

/**
 * Reads what {@linkcode dataOf} wrote, in this release or an earlier one. Gives nothing for an
 * element that is no layer of ours, and leaves out a value that cannot be read.
 */
export function readLayerData(
  attribute: (name: string) => string | undefined,
): LayerData | undefined {
  const data = (name: string): string | undefined => attribute(`data-${name}`);
  const index = numberOf(data("layer"));
  const mode = MODES.find((known) => known === data("mode"));
  if (index === undefined || !Number.isInteger(index) || !mode) return;
  const repeat = numberOf(data("repeat")) ?? 1;
  const runs = data("runs")?.split(";").flatMap((text) => readRun(text) ?? []);
  return {
    index,
    mode,
    output: mode !== "tool" && data("output") !== "false",
    priority: numberOf(data("priority")) ?? index,
    ...readRunValues(data),
    ...runs?.length ? { runs } : {},
    ...repeat > 1 ? { repeat } : {},
  };
}

/** A run as words: `fill speed=300 power=20 passes=1 angle=45 one-way`. */
function spellRun({ mode, scan = {}, ...run }: LayerRun): string {
  const { speedMmPerSecond: speed, powerPercent: power, passes, intervalMm: interval } = run;
  const values = [
    ...Object.entries({ speed, power, passes, interval, separately: scan.separately }),
    ...Object.entries(SCAN_NUMBERS).map(([word, field]) => [word, scan[field]]),
  ].filter(([, value]) => value !== undefined).map((pair) => pair.join("="));
  const switches = Object.entries(SCAN_SWITCHES).filter(([, field]) => scan[field]);
  return [mode, ...values, ...switches.map(([word]) => word)].join(" ");
}

function readRun(text: string): LayerRun | undefined {
  const [first, ...words] = text.trim().split(/\s+/);
  const mode = RUN_MODES.find((known) => known === first);
  if (!mode) return;
  const values = new Map(words.map((word) => word.split("=") as [string, string | undefined]));
  const scan: { -readonly [Field in keyof ScanSettings]: ScanSettings[Field] } = {};
  for (const [word, field] of Object.entries(SCAN_NUMBERS)) {
    const value = numberOf(values.get(word));
    if (value !== undefined) scan[field] = value;
  }
  for (const [word, field] of Object.entries(SCAN_SWITCHES)) {
    if (values.has(word)) scan[field] = true;
  }
  const separately = values.get("separately");
  if (separately === "groups" || separately === "shapes") scan.separately = separately;
  const run = { mode, ...readRunValues((word) => values.get(word)) };
  return Object.keys(scan).length ? { ...run, scan } : run;
}

function readRunValues(textOf: (name: string) => string | undefined): Omit<LayerRun, "mode"> {
  return {
    speedMmPerSecond: numberOf(textOf("speed")),
    powerPercent: numberOf(textOf("power")),
    passes: numberOf(textOf("passes")) ?? 1,
    intervalMm: numberOf(textOf("interval")),
  };
}

function numberOf(text: string | undefined): number | undefined {
  const value = text?.trim() ? Number(text) : NaN;
  return Number.isFinite(value) ? value : undefined;
}
