import { optionError } from "../base/check_option.ts";
import { quote } from "../base/quote.ts";
import type { WarningHandler } from "../base/warnings.ts";
import { drawingOf } from "./assemble.ts";
import type { Drawing, LayerSettings } from "./drawing.ts";
import { defaultLayerName } from "./palette.ts";

const MOST_NAMED = 64;

/** Which of a drawing's layers are wanted. */
export interface LayerChoice {
  /**
   * Only these layers, by index or name. One that is hidden is then shown. Where pictures and
   * outlines share an index, `"images-0"` and `"layer-0"` tell them apart.
   */
  layers?: readonly (number | string)[];
  /** Only what the laser would run: no tool layers, none with output off, and hidden ones shown. */
  outputOnly?: boolean;
  /** Receives each warning. Without it, warnings are lost. */
  onWarning?: WarningHandler;
}

/** A drawing with only the chosen layers, all of them shown. */
export function selectLayers(drawing: Drawing, choice: LayerChoice): Drawing {
  if (!choice.layers && !choice.outputOnly) return drawing;
  checkChoiceOf(drawing.layers, choice);
  const { layers, outputOnly } = choice;
  const named = new Set(layers?.flatMap((word) => layersCalled(drawing.layers, word)));
  const chosen = drawing.layers.filter((layer) =>
    (!outputOnly || layer.output) && (!layers || named.has(layer) || layers.includes(idOf(layer)))
  );
  if (chosen.length === drawing.layers.length && chosen.every(({ visible }) => visible)) {
    return drawing;
  }
  return drawingOf(chosen.map((layer) => ({ ...layer, visible: true })));
}

export function isChosen(layer: LayerSettings, { layers, outputOnly }: LayerChoice): boolean {
  if (layers !== undefined && !Array.isArray(layers)) {
    throw optionError("layers", layers, "a list of indices and names");
  }
  return (!outputOnly || layer.output) &&
    (!layers || layers.some((word) => isNamedBy(layer, word)));
}

/** Warns of the choices that name no layer, and refuses if none of them does. */
export function checkChoiceOf(all: readonly LayerSettings[], choice: LayerChoice): void {
  const { layers = [], onWarning } = choice;
  if (!Array.isArray(layers)) throw optionError("layers", layers, "a list of indices and names");
  const unknown = layers.filter((word) => !all.some((layer) => isNamedBy(layer, word)));
  if (unknown.length > 0 && unknown.length === layers.length) {
    throw optionError("layers", layers.join(), `one of the file's, which are ${labelsOf(all)}`);
  }
  for (const word of unknown) {
    onWarning?.({ code: "unknown-layer", message: `The file has no layer ${quote(`${word}`)}` });
  }
}

/** How a message names a layer: `2 "Cut"`. */
export function labelOf({ index, name }: LayerSettings): string {
  return `${index} ${quote(name)}`;
}

/** Labels as a list for a message, which says how many more there are than it can name. */
export function listLabels(labels: readonly string[]): string {
  const more = labels.length > MOST_NAMED ? ` and ${labels.length - MOST_NAMED} more` : "";
  return labels.slice(0, MOST_NAMED).join(", ") + more;
}

export function labelsOf(layers: readonly LayerSettings[]): string {
  return listLabels([...new Set(layers.map(labelOf))]) || "none";
}

/** What tells an image layer from the vector layer with its index. It is the SVG's `id` too. */
export function idOf({ index, mode }: LayerSettings): string {
  return `${mode === "image" ? "images" : "layer"}-${index}`;
}

/**
 * The layers that a word means. A DXF's layers are often called "0" or "1", and get other indices,
 * so a name wins over an index. Only a number is an index first.
 */
export function layersCalled<T extends LayerSettings>(
  layers: readonly T[],
  word: number | string,
): T[] {
  const text = String(word).trim();
  return [
    layers.filter(({ index }) => index === word),
    layers.filter(({ name }) => name.trim() === text),
    layers.filter(({ name }) => name.trim().toLowerCase() === text.toLowerCase()),
    layers.filter((layer) => isNamedBy(layer, word)),
  ].find((found) => found.length > 0) ?? [];
}

function isNamedBy(layer: LayerSettings, choice: number | string): boolean {
  const word = String(choice).trim().toLowerCase();
  if (/^\d+$/.test(word) && Number(word) === layer.index) return true;
  return [layer.name.trim(), defaultLayerName(layer.index), idOf(layer)]
    .some((name) => name.toLowerCase() === word);
}
