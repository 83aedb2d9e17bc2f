import { byStacking } from "../../geometry/assemble.ts";
import { Box } from "../../geometry/bounds.ts";
import { cuts, type Layer, type LayerSettings, type Shape } from "../../geometry/drawing.ts";
import { checkChoiceOf, isChosen, labelOf } from "../../geometry/select_layers.ts";
import type { Lbrn2CutSetting } from "../parser/project.ts";
import { quote } from "../../base/quote.ts";
import type { WarningHandler } from "../../base/warnings.ts";
import { isImageSetting, isKnownType, settingsOf, tabSizeOf } from "./layer_settings.ts";
import type { DrawingOptions } from "./options.ts";

/** A layer while its shapes are being collected. */
export interface OpenLayer {
  readonly source: Lbrn2CutSetting;
  readonly settings: LayerSettings;
  /** Whether the options let it into the drawing. */
  readonly chosen: boolean;
  readonly tabSizeMm: number;
  readonly shapes: Shape[];
  readonly box: Box;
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
      const { source, settings } = layer;
      const visible = settings.visible || Boolean(this.#options.outputOnly || this.#options.layers);
      if (!visible && settings.output) {
        const message = `Layer ${labelOf(settings)} is hidden, but the laser would still run it`;
        warn({ code: "hidden-layer-runs", message });
      }
      if (!isKnownType(source.type)) {
        const message = `Layer ${labelOf(settings)} has the unknown type ${
          quote(`${source.type}`)
        }, and is drawn as lines`;
        warn({ code: "unsupported-feature", message });
      }
      (visible ? shown : hidden).addBounds(layer.box);
      layers.push(...withGaps({ ...settings, visible, shapes: layer.shapes }, layer.pieces));
    }
    layers.sort(byStacking);
    return { layers, box: shown.isEmpty ? hidden : shown };
  }

  #open(source: Lbrn2CutSetting): OpenLayer {
    const settings = settingsOf(source);
    const chosen = isChosen(settings, this.#options);
    const tabSizeMm = cuts(settings) ? tabSizeOf(source) : 0;
    const layer = {
      source,
      settings,
      chosen,
      tabSizeMm,
      shapes: [],
      box: new Box(),
      pieces: new Map(),
    };
    (isImageSetting(source) ? this.#images : this.#vectors).set(source.index, layer);
    return layer;
  }
}

/** A fill needs its outlines whole, so a layer that also cuts them with gaps becomes two. */
function withGaps(layer: Layer, pieces: Map<Shape, Shape[]>): Layer[] {
  if (pieces.size === 0) return [layer];
  const shapes = layer.shapes.flatMap((shape) => pieces.get(shape) ?? shape);
  const cut: Layer = { ...layer, mode: "line", shapes };
  return layer.mode === "line" ? [cut] : [{ ...layer, mode: "fill" }, cut];
}
