// What the settings of a layer or of one of its sub-layers say about the laser's runs.
import type { LayerRun, ScanSettings } from "../../geometry/runs.ts";
import type { Lbrn2CutSetting, Lbrn2LaserSettings } from "../parser/project.ts";

const OVERSCAN_PERCENT = 2.5;
const MODES = new Map<string, LayerRun["mode"][]>([
  ["Cut", ["line"]],
  ["Tool", ["line"]],
  ["Scan", ["fill"]],
  ["Offset", ["fill"]],
  ["Scan+Cut", ["fill", "line"]],
  ["Image", ["image"]],
]);
const SEPARATELY = new Map<unknown, ScanSettings["separately"]>([
  ["byGroup", "groups"],
  ["individual", "shapes"],
]);

export function isKnownType({ type = "Cut" }: Lbrn2LaserSettings): boolean {
  return MODES.has(type);
}

export function modesOf({ type = "Cut" }: Lbrn2LaserSettings): LayerRun["mode"][] {
  return MODES.get(type) ?? ["line"];
}

/** On the layer itself, `doOutput` is the switch for all of its runs, and not for the first. */
export function isSwitchedOn(settings: Lbrn2LaserSettings, isSubLayer: boolean): boolean {
  const { suboutput = true, doOutput = true } = settings;
  return Boolean(suboutput) && (Boolean(doOutput) || !isSubLayer);
}

/** The layer's own settings and its sub-layers', but for those that are switched off. */
export function activeSettingsOf(layer: Lbrn2CutSetting): Lbrn2LaserSettings[] {
  return [layer, ...layer.SubLayer ?? []].filter((settings, i) => isSwitchedOn(settings, i > 0));
}

/** The runs that one set of settings stands for: two for `Scan+Cut`, and else one. */
export function readRuns(settings: Lbrn2LaserSettings, ofPictures: boolean): LayerRun[] {
  // Pictures can only be swept, and outlines never are as pictures.
  const modes = ofPictures
    ? ["image" as const]
    : modesOf(settings).map((mode) => mode === "image" ? "fill" : mode);
  return modes.map((mode) => {
    const scan = mode === "line" ? undefined : scanOf(settings);
    return {
      mode,
      speedMmPerSecond: finite(settings.speed),
      powerPercent: finite(settings.maxPower),
      passes: finite(settings.numPasses) ?? 1,
      intervalMm: finite(settings.interval),
      ...scan && { scan },
    };
  });
}

/** How a fill or picture is swept, or nothing if that is the usual way. */
export function scanOf(settings: Lbrn2LaserSettings): ScanSettings | undefined {
  const { type, angle, crossHatch, bidir = true, scanOpt, floodFill } = settings;
  const stated = Object.entries({
    angleDegrees: finite(angle) || undefined,
    crossHatch: Boolean(crossHatch) || undefined,
    oneWay: !bidir || undefined,
    overscanPercent: overscanOf(settings),
    separately: SEPARATELY.get(scanOpt),
    flood: Boolean(floodFill) || undefined,
    followsOutline: type === "Offset" || undefined,
  }).filter(([, value]) => value !== undefined);
  return stated.length ? Object.fromEntries(stated) : undefined;
}

function overscanOf({ overscan, overscanPercent }: Lbrn2LaserSettings): number | undefined {
  if (overscan === undefined) return finite(overscanPercent);
  return overscan ? finite(overscanPercent) ?? OVERSCAN_PERCENT : 0;
}

export function finite(value: unknown): number | undefined {
  return Number.isFinite(value) ? value as number : undefined;
}
