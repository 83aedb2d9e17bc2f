// A layer's runs under LightBurn's names: the first on the layer itself, the others as sub-layers.
import type { LayerSettings } from "../../geometry/drawing.ts";
import { type LayerRun, runsOf } from "../../geometry/runs.ts";
import { isSwitchedOn, readRuns } from "../renderer/run_settings.ts";

/** The settings of a layer or of a sub-layer. One that is `undefined` is not written. */
export type Settings = Record<string, string | number | boolean | undefined>;

const TYPES = { line: "Cut", fill: "Scan", image: "Image" };
const SCAN_OPTIONS = { groups: "byGroup", shapes: "individual" };

/** What the layer's project had stored, changed only where the layer's fields now say otherwise. */
export function settingsOfRuns(layer: LayerSettings, holdsPictures: boolean): Settings[] {
  const stored: Settings[] = layer.projectSettings?.map((settings) => ({ ...settings })) ?? [];
  if (layer.mode === "tool") {
    const [own, ...subLayers] = stored;
    return [{ ...own, type: holdsPictures ? "Image" : "Tool" }, ...subLayers];
  }
  const runs = runsOf(layer);
  const storedRuns = stored.filter(isOn).flatMap((settings) => readRuns(settings, holdsPictures));
  const isSameKind = (stored[0]?.type === "Image") === holdsPictures && stored[0]?.type !== "Tool";
  if (isSameKind && JSON.stringify(runs.map(spell)) === JSON.stringify(storedRuns.map(spell))) {
    return stored;
  }
  return fitToRuns(stored.flatMap(splitFillAndLine), runs, holdsPictures, layer.output);
}

function isOn(settings: Settings, position: number): boolean {
  return isSwitchedOn(settings, position > 0);
}

/** `Scan+Cut` is from before sub-layers, and cannot give its two runs settings of their own. */
function splitFillAndLine(settings: Settings): Settings[] {
  if (settings.type !== "Scan+Cut") return [settings];
  return [{ ...settings, type: "Scan" }, { ...settings, type: "Cut", doOutput: undefined }];
}

/** Each run takes over stored settings of its mode. Those that are switched off stay in place. */
function fitToRuns(
  stored: Settings[],
  runs: LayerRun[],
  holdsPictures: boolean,
  output: boolean,
): Settings[] {
  const runOf = (settings: Settings): LayerRun => readRuns(settings, holdsPictures)[0]!;
  // With every run switched off, the layer's fields tell of the first.
  const used = stored.some(isOn) ? stored.filter(isOn) : stored.slice(0, 1);
  const free = new Set(used);
  const take = (fits: (settings: Settings) => boolean): Settings | undefined => {
    const found = [...free].find(fits);
    if (found) free.delete(found);
    return found;
  };
  const fitted = runs.map(({ mode }) => take((settings) => runOf(settings).mode === mode))
    .map((found) => found ?? take(() => true) ?? {})
    .map((settings, i) => withRun(settings, runOf(settings), runs[i]!));
  if (output) fitted.forEach((settings) => delete settings.suboutput);
  stored.forEach((settings, position) => {
    if (!used.includes(settings)) fitted.splice(position, 0, settings);
  });
  return fitted;
}

function withRun(stored: Settings, before: LayerRun, after: LayerRun): Settings {
  const old = spell(before);
  const { type, ...values } = spell(after);
  const changes = Object.entries(values).filter(([name, value]) => value !== old[name]);
  const settings: Settings = { ...stored, ...Object.fromEntries(changes), type };
  // A link to a material library would bring the old values back, and so would a picture's dpi.
  if (changes.length > 0) delete settings.LinkPath;
  if (values.interval !== old.interval) delete settings.dpi;
  if (values.maxPower !== old.maxPower && Number(stored.minPower) > Number(values.maxPower)) {
    settings.minPower = values.maxPower;
  }
  return settings;
}

/** A run by LightBurn's names. Like LightBurn, it leaves out what is usual. */
function spell({ mode, scan = {}, ...run }: LayerRun): Settings {
  const { overscanPercent } = scan;
  return {
    type: mode === "fill" && scan.followsOutline ? "Offset" : TYPES[mode],
    maxPower: run.powerPercent,
    speed: run.speedMmPerSecond,
    numPasses: run.passes === 1 ? undefined : run.passes,
    interval: run.intervalMm,
    angle: scan.angleDegrees || undefined,
    crossHatch: scan.crossHatch || undefined,
    bidir: scan.oneWay ? false : undefined,
    overscan: overscanPercent === undefined ? undefined : overscanPercent > 0,
    overscanPercent: overscanPercent || undefined,
    scanOpt: scan.separately && SCAN_OPTIONS[scan.separately],
    floodFill: scan.flood || undefined,
  };
}
