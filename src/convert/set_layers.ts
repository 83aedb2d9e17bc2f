import {
  checkChoice,
  checkPositive,
  checkRange,
  checkWhole,
  optionError,
} from "../base/check_option.ts";
import { quote } from "../base/quote.ts";
import type { WarningHandler } from "../base/warnings.ts";
import { drawingOf } from "../geometry/assemble.ts";
import type { Drawing, Layer } from "../geometry/drawing.ts";
import { layerColor } from "../geometry/palette.ts";
import { rgbDistance, rgbOf } from "../geometry/rgb.ts";
import { fieldsOfRuns, type LayerRun, runsOf } from "../geometry/runs.ts";
import { idOf, labelOf, labelsOf, layersCalled } from "../geometry/select_layers.ts";
import type { LayerEdit } from "./options.ts";

const MAX_COUNT = 1_000_000;

/** A drawing with its layers set. It warns of an edit that names none, and refuses if all do. */
export function setLayers(
  drawing: Drawing,
  edits: readonly LayerEdit[],
  warn?: WarningHandler,
): Drawing {
  if (!Array.isArray(edits)) throw optionError("set", edits, "a list of layers' settings");
  let layers = drawing.layers;
  const unknown: string[] = [];
  for (const edit of edits) {
    checkEdit(edit);
    const named = layersNamed(layers, edit.layer);
    if (named.length === 0) unknown.push(`${edit.layer}`);
    for (const id of new Set(named.map(idOf))) {
      // A layer that fills, and cuts with tabs, is in two parts.
      const parts = named.filter((layer) => idOf(layer) === id);
      layers = [...layers.filter((layer) => !parts.includes(layer)), ...editParts(parts, edit)];
    }
  }
  if (unknown.length > 0 && unknown.length === edits.length) {
    const known = `one of the file's layers, which are ${labelsOf(layers)}`;
    throw optionError("set", unknown.join(), known);
  }
  for (const word of unknown) {
    warn?.({ code: "unknown-layer", message: `The file has no layer ${quote(word)} to set` });
  }
  return drawingOf(layers);
}

function checkEdit({ run, speed, power, passes, interval, mode }: LayerEdit): void {
  checkWhole("run", run, 1, MAX_COUNT);
  checkPositive("speed", speed);
  checkRange("power", power, 0, 100);
  checkWhole("passes", passes, 1, MAX_COUNT);
  checkPositive("interval", interval);
  checkChoice("mode", mode, ["line", "fill", "fill+line"]);
}

/** By name or index; else by its own colour; else by the colour that LightBurn will show it in. */
function layersNamed(layers: readonly Layer[], word: number | string): Layer[] {
  // A shell takes a word that starts with # for a comment, so it may be left out.
  const wanted = rgbOf(`${word}`.replace(/^[\da-f]{6}$/i, "#$&"));
  const is = (color: string): boolean => {
    const rgb = rgbOf(color);
    return Boolean(wanted && rgb && rgbDistance(wanted, rgb) === 0);
  };
  return [
    layersCalled(layers, word),
    layers.filter(({ color }) => is(color)),
    layers.filter(({ index }) => is(layerColor(index))),
  ].find((found) => found.length > 0) ?? [];
}

function editParts(parts: readonly Layer[], edit: LayerEdit): Layer[] {
  const edited = withMode(parts, edit.mode);
  let runsBefore = 0;
  const result = edited.map((layer) => {
    const at = (edit.run ?? 1) - 1 - runsBefore;
    runsBefore += Math.max(runsOf(layer).length, 1);
    const output = layer.mode !== "tool" && (edit.output ?? layer.output);
    return { ...withRunSet(layer, at, edit), output };
  });
  if (edit.run && edit.run > runsBefore) {
    const expected = `at most ${runsBefore}, the runs of layer ${labelOf(parts[0]!)}`;
    throw optionError("run", edit.run, expected);
  }
  return result;
}

/** Pictures and tool layers have one mode, and keep it. */
function withMode(parts: readonly Layer[], mode: LayerEdit["mode"]): readonly Layer[] {
  const layer = parts[0]!;
  if (!mode || layer.mode === "image" || layer.mode === "tool") return parts;
  if (parts.length > 1) return mode === "fill+line" ? parts : parts.filter((p) => p.mode === mode);
  if (layer.mode === mode) return parts;
  if (!layer.runs) return [{ ...layer, mode }];
  const all = runsOf(layer);
  const runs = (mode.split("+") as LayerRun["mode"][]).flatMap((wanted) => {
    const own = all.filter((run) => run.mode === wanted);
    return own.length ? own : { ...all[0]!, mode: wanted, scan: undefined };
  });
  return [withRuns(layer, runs)];
}

function withRunSet(layer: Layer, at: number, edit: LayerEdit): Layer {
  const set = <T extends LayerRun | Layer>(run: T): T => ({
    ...run,
    speedMmPerSecond: edit.speed ?? run.speedMmPerSecond,
    powerPercent: edit.power ?? run.powerPercent,
    passes: edit.passes ?? run.passes,
    intervalMm: edit.interval ?? run.intervalMm,
  });
  // A fill and its outline that share their settings go on sharing them, unless a run is named.
  if (!layer.runs && edit.run === undefined) return at === 0 ? set(layer) : layer;
  const runs = runsOf(layer);
  return runs[at] ? withRuns(layer, runs.with(at, set(runs[at]))) : layer;
}

function withRuns(layer: Layer, runs: readonly LayerRun[]): Layer {
  return { ...layer, runs: undefined, ...fieldsOfRuns(runs) };
}
