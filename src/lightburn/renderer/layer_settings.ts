import { optionError } from "../../base/check_option.ts";
import type { LayerMode, LayerSettings } from "../../geometry/drawing.ts";
import type { Lbrn2CutSetting, Lbrn2LaserSettings } from "../parser/project.ts";
import { STROKE_WIDTH_MM } from "../../geometry/assemble.ts";
import { defaultLayerName, isToolIndex, layerColor } from "../../geometry/palette.ts";

const TAB_SIZE_MM = 0.5;
const MM_PER_UNIT: Record<string, number> = {
  mm: 1,
  cm: 10,
  in: 25.4,
  pt: 25.4 / 72,
  px: 25.4 / 96,
};
const FILLING = ["Scan", "Offset", "Scan+Cut"];

export function isImageSetting({ type }: Lbrn2CutSetting): boolean {
  return type === "Image";
}

export function isKnownType(type = "Cut"): boolean {
  return [...FILLING, "Cut", "Tool", "Image"].includes(type);
}

/** Settles what a cut setting means. Any of its parts can be missing. */
export function settingsOf(setting: Lbrn2CutSetting): LayerSettings {
  const { index } = setting;
  const runs = runsOf(setting);
  const mode = modeOf(setting, runs);
  return {
    index,
    name: String(setting.name || defaultLayerName(index)),
    color: String(setting.color || layerColor(index)),
    mode,
    visible: !setting.hide,
    output: mode !== "tool" && isOn(setting),
    priority: finite(setting.priority) ?? index,
    strokeWidthMm: strokeWidthOf(setting),
    speedMmPerSecond: finite(setting.speed),
    powerPercent: finite(setting.maxPower),
    passes: finite(setting.numPasses) ?? 1,
    intervalMm: finite(setting.interval),
  };
}

/**
 * The length of the layer's tabs, or 0 if it cuts through them. Real files have tabs on layers that
 * do not state `tabsEnabled`. Those count: a tab too many is cut by hand, a lost one drops the part.
 */
export function tabSizeOf(setting: Lbrn2CutSetting): number {
  const cut = runsOf(setting).find(({ type = "Cut" }) => type === "Cut" || type === "Scan+Cut");
  if (!cut || !(cut.tabsEnabled ?? true)) return 0;
  return Math.max(0, finite(cut.tabSize) ?? TAB_SIZE_MM);
}

function isOn({ doOutput = true }: Lbrn2LaserSettings): boolean {
  return Boolean(doOutput);
}

function runsOf(setting: Lbrn2CutSetting): Lbrn2LaserSettings[] {
  return [setting, ...(setting.SubLayer ?? []).filter(isOn)];
}

function modeOf({ index, type }: Lbrn2CutSetting, runs: Lbrn2LaserSettings[]): LayerMode {
  if (type === "Tool" || isToolIndex(index)) return "tool";
  if (type === "Image") return "image";
  const types = runs.map((run) => run.type ?? "Cut");
  if (!types.some((type) => FILLING.includes(type))) return "line";
  return types.some((type) => type.endsWith("Cut")) ? "fill+line" : "fill";
}

function strokeWidthOf({ strokeWidth, index }: Lbrn2CutSetting): number {
  if (strokeWidth === undefined || strokeWidth === "") return STROKE_WIDTH_MM;
  const [, amount, unit = "mm"] = /^\s*([\d.]+(?:e-?\d)?)\s*(mm|cm|in|pt|px)?\s*$/
    .exec(`${strokeWidth}`) ?? [];
  const widthMm = Number(amount) * MM_PER_UNIT[unit]!;
  if (Number.isFinite(widthMm)) return widthMm;
  throw optionError(`layer ${index}'s strokeWidth`, strokeWidth, 'a length such as "0.1mm"');
}

function finite(value: unknown): number | undefined {
  return Number.isFinite(value) ? value as number : undefined;
}
