// Takes a project's layer settings over to another drawing, as importing into it would.
import { ConversionError } from "../base/errors.ts";
import type { WarningHandler } from "../base/warnings.ts";
import { drawingOf } from "../geometry/assemble.ts";
import type { Drawing, Layer, LayerSettings } from "../geometry/drawing.ts";
import { nearestIndex } from "../geometry/layer_indices.ts";
import { defaultLayerName } from "../geometry/palette.ts";
import { rgbOf } from "../geometry/rgb.ts";
import { labelsOf } from "../geometry/select_layers.ts";
import { parseLbrn2 } from "../lightburn/parser/parse_lbrn2.ts";
import { settingsOf } from "../lightburn/renderer/layer_settings.ts";
import type { Content } from "./source.ts";

export function takeSettings(drawing: Drawing, template: Content, warn?: WarningHandler): Drawing {
  const models = layersOfTemplate(template);
  const layers = drawing.layers.map((layer) => {
    const isSplit = drawing.layers.some((other) => other !== layer && isSameLayer(other, layer));
    const model = isSplit ? undefined : modelFor(layer, models);
    return model ? withSettings(layer, model) : layer;
  });
  const left = layers.filter((layer) => layer.output && drawing.layers.includes(layer));
  if (left.length > 0) {
    const message = `The template has no settings for the layers ${labelsOf(left)}`;
    warn?.({ code: "unknown-layer", message });
  }
  return drawingOf(layers);
}

export function layersOfTemplate(template: Content): LayerSettings[] {
  try {
    return parseLbrn2(template).LightBurnProject.CutSetting.map((setting) =>
      settingsOf(setting, "none")
    );
  } catch (error) {
    if (error instanceof ConversionError) error.message = `The template: ${error.message}`;
    throw error;
  }
}

/** A layer that fills, and cuts with tabs, is in two parts, and no one mode would suit both. */
function isSameLayer(a: Layer, b: Layer): boolean {
  return a.index === b.index && (a.mode === "image") === (b.mode === "image");
}

/**
 * The template's layer in the palette's colour that is nearest. Where another layer has that
 * colour's index, as a black fill beside black lines may, the mode must agree too.
 */
function modelFor(layer: Layer, models: readonly LayerSettings[]): LayerSettings | undefined {
  if (layer.mode === "tool") return;
  const rgb = rgbOf(layer.color), index = rgb && nearestIndex(rgb);
  return models.find((model) =>
    model.index === index && model.mode !== "tool" &&
    (layer.index === index && layer.mode !== "image"
      ? model.mode !== "image"
      : model.mode === layer.mode)
  );
}

function withSettings(layer: Layer, model: LayerSettings): Layer {
  const { index, color, visible, strokeWidthMm, shapes } = layer;
  const name = layer.name === defaultLayerName(index) && index === model.index
    ? model.name
    : layer.name;
  // What its source hid is never run, whatever the template says.
  const output = layer.output && model.output;
  return { ...model, index, name, color, visible, output, strokeWidthMm, shapes };
}
