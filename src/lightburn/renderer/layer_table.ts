import { byStacking } from "../../geometry/assemble.ts";
import { Box } from "../../geometry/bounds.ts";
import { cuts, type Layer, type LayerSettings, type Shape } from "../../geometry/drawing.ts";
import { fieldsOfRuns, runsOf } from "../../geometry/runs.ts";
import { checkChoiceOf, isChosen, labelOf } from "../../geometry/select_layers.ts";
import type { Lbrn2CutSetting } from "../parser/project.ts";
import { quote } from "../../base/quote.ts";
import type { WarningCode, WarningHandler } from "../../base/warnings.ts";
import { basicSettingsOf, isImageSetting, settingsOf, tabSizeOf } from "./layer_settings.ts";
import type { StoredTabs } from "./not_applied.ts";
import type { DrawingOptions } from "./options.ts";
import { activeSettingsOf, isKnownType } from "./run_settings.ts";

/** A layer while its shapes are being collected. */
export interface OpenLayer {
  readonly source: Lbrn2CutSetting;
  readonly settings: LayerSettings;
  /** Whether the options let it into the drawing. */
  readonly chosen: boolean;
  readonly tabSizeMm: number;
  readonly shapes: Shape[];
  readonly box: Box;
  /** How many of the shapes have tabs stored with them. */
  tabbedCount: number;
  /** What remains to cut of each shape that had gaps left in it. */
  readonly pieces: Map<Shape, Shape[]>;
}

/** A project's layers, by index, with the caller's choice among them. */
export class LayerTable {
  readonly #vectors = new Map<number, OpenLayer>();
  readonly #images = new Map<number, OpenLayer>();
  readonly #options: DrawingOptions;

  constructor(settings: readonly Lbrn2CutSetting[], options: DrawingOptions) {
    this.#options = options;
    for (const setting of settings) this.#open(setting);
  }

  /** A picture and a vector shape with one index are on different layers. */
  get(index: number, isPicture: boolean): OpenLayer {
    return (isPicture ? this.#images : this.#vectors).get(index) ??
      this.#open({ index, name: "", type: isPicture ? "Image" : "Cut" });
  }

  /** The layers that got shapes, from the bottom to the top, and the box around those shown. */
  finish(warn: WarningHandler): { layers: Layer[]; box: Box } {
    const all = [...this.#images.values(), ...this.#vectors.values()];
    checkChoiceOf(all.map(({ settings }) => settings), this.#options);
    const layers: Layer[] = [], shown = new Box(), hidden = new Box();
    for (const layer of all.filter(({ shapes }) => shapes.length > 0)) {
      const { source, settings, shapes } = layer;
      const visible = settings.visible || Boolean(this.#options.outputOnly || this.#options.layers);
      const whole = { ...settingsOf(source, storedTabsOf(layer), settings), visible, shapes };
      warnOfLayer(whole, source, warn);
      (visible ? shown : hidden).addBounds(layer.box);
      layers.push(...withGaps(whole, layer.pieces));
    }
    layers.sort(byStacking);
    return { layers, box: shown.isEmpty ? hidden : shown };
  }

  #open(source: Lbrn2CutSetting): OpenLayer {
    const settings = basicSettingsOf(source);
    const chosen = isChosen(settings, this.#options);
    const tabSizeMm = cuts(settings) ? tabSizeOf(source) : 0;
    const layer = {
      source,
      settings,
      chosen,
      tabSizeMm,
      shapes: [],
      box: new Box(),
      tabbedCount: 0,
      pieces: new Map(),
    };
    (isImageSetting(source) ? this.#images : this.#vectors).set(source.index, layer);
    return layer;
  }
}

function storedTabsOf({ tabbedCount, shapes }: OpenLayer): StoredTabs {
  if (tabbedCount === 0) return "none";
  return tabbedCount < shapes.length ? "some" : "all";
}

function warnOfLayer(layer: Layer, source: Lbrn2CutSetting, warn: WarningHandler): void {
  const say = (code: WarningCode, what: string): void =>
    warn({ code, message: `Layer ${labelOf(layer)} ${what}` });
  if (!layer.visible && layer.output) {
    say("hidden-layer-runs", "is hidden, but the laser would still run it");
  }
  for (const { type } of activeSettingsOf(source).filter((run) => !isKnownType(run))) {
    say("unsupported-feature", `has the unknown type ${quote(`${type}`)}, and is drawn as lines`);
  }
  for (const setting of layer.notApplied ?? []) {
    say("setting-not-applied", `has a setting that is not applied to the drawing: ${setting}`);
  }
}

/** A fill needs its outlines whole, so a layer that also cuts them with gaps becomes two. */
function withGaps(layer: Layer, pieces: Map<Shape, Shape[]>): Layer[] {
  if (pieces.size === 0) return [layer];
  const shapes = layer.shapes.flatMap((shape) => pieces.get(shape) ?? shape);
  if (layer.mode === "line") return [{ ...layer, shapes }];
  const { runs: _runs, ...common } = layer;
  const half = (mode: "fill" | "line"): Layer => ({
    ...common,
    ...fieldsOfRuns(runsOf(layer).filter((run) => run.mode === mode)),
  });
  return [half("fill"), { ...half("line"), shapes }];
}
