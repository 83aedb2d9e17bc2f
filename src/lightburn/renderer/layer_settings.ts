import { optionError } from "../../base/check_option.ts";
import type { LayerSettings } from "../../geometry/drawing.ts";
import type { Lbrn2CutSetting, Lbrn2LaserSettings } from "../parser/project.ts";
import { STROKE_WIDTH_MM } from "../../geometry/assemble.ts";
import { defaultLayerName, isToolIndex, layerColor } from "../../geometry/palette.ts";
import { fieldsOfRuns } from "../../geometry/runs.ts";
import { MM_PER_UNIT, type Unit } from "../../geometry/units.ts";
import { settingsNotApplied, type StoredTabs } from "./not_applied.ts";
import { activeSettingsOf, finite, modesOf, readRuns } from "./run_settings.ts";

const TAB_SIZE_MM = 0.5;

export function isImageSetting({ type }: Lbrn2CutSetting): boolean {
  return type === "Image";
}

/** Settles all that a cut setting means. A caller that has its `basics` spares that work. */
export function settingsOf(
  setting: Lbrn2CutSetting,
  storedTabs: StoredTabs,
  basics: LayerSettings = basicSettingsOf(setting),
): LayerSettings {
  const notApplied = basics.mode === "tool" ? [] : settingsNotApplied(setting, storedTabs);
  return {
    ...basics,
    ...notApplied.length ? { notApplied } : {},
    projectSettings: [setting, ...setting.SubLayer ?? []].map(storedValuesOf),
  };
}

/** What it takes to choose and draw a layer. Any part of the setting can be missing. */
export function basicSettingsOf(setting: Lbrn2CutSetting): LayerSettings {
  const { index, doOutput = true } = setting;
  const isTool = setting.type === "Tool" || isToolIndex(index);
  const active = activeSettingsOf(setting);
  const runs = (active.length ? active : [setting])
    .flatMap((run) => readRuns(run, isImageSetting(setting)));
  const repeat = finite(setting.globalRepeat) ?? 1;
  const { mode, ...fields } = fieldsOfRuns(isTool ? [{ ...runs[0]!, scan: undefined }] : runs);
  return {
    index,
    name: String(setting.name || defaultLayerName(index)),
    color: String(setting.color || layerColor(index)),
    mode: isTool ? "tool" : mode,
    visible: !setting.hide,
    output: !isTool && Boolean(doOutput) && active.length > 0,
    priority: finite(setting.priority) ?? index,
    strokeWidthMm: strokeWidthOf(setting),
    ...fields,
    ...repeat > 1 ? { repeat } : {},
  };
}

/** A layer's or sub-layer's settings as the file has them, for writing them again. */
function storedValuesOf(settings: Lbrn2LaserSettings): Record<string, string | number | boolean> {
  const values: Record<string, string | number | boolean> = {};
  for (const name in settings) {
    if (name === "color" || name === "strokeWidth") continue;
    const value = settings[name];
    if (typeof value === "string" || typeof value === "boolean") values[name] = value;
    else if (Number.isFinite(value)) values[name] = value as number;
  }
  return values;
}

/**
 * The length of the layer's tabs, or 0 if it cuts through them. Real files have tabs on layers that
 * do not state `tabsEnabled`. Those count: a tab too many is cut by hand, a lost one drops the part.
 */
export function tabSizeOf(setting: Lbrn2CutSetting): number {
  const cut = activeSettingsOf(setting).find((run) => modesOf(run).includes("line")) ?? setting;
  if (!(cut.tabsEnabled ?? true)) return 0;
  return Math.max(0, finite(cut.tabSize ?? setting.tabSize) ?? TAB_SIZE_MM);
}

function strokeWidthOf({ strokeWidth, index }: Lbrn2CutSetting): number {
  if (strokeWidth === undefined || strokeWidth === "") return STROKE_WIDTH_MM;
  const [, amount, unit = "mm"] = /^\s*([\d.]+(?:e-?\d)?)\s*(mm|cm|in|pt|px)?\s*$/
    .exec(`${strokeWidth}`) ?? [];
  const widthMm = Number(amount) * MM_PER_UNIT[unit as Unit];
  if (Number.isFinite(widthMm)) return widthMm;
  throw optionError(`layer ${index}'s strokeWidth`, strokeWidth, 'a length such as "0.1mm"');
}
