import { checkChoice, checkRange, checkWhole, optionError } from "../base/check_option.ts";
import type { Layer } from "../geometry/drawing.ts";
import { layerColor } from "../geometry/palette.ts";
import { rgbOf } from "../geometry/rgb.ts";
import { checkObject, checkSizes, checkSwitches, checkText } from "./check_values.ts";
import { readColor } from "./color.ts";
import type { LayerNumbers } from "./layer_numbers.ts";

/** A laser's layer. */
export interface LayerOptions {
  /** Its name. A second `pushLayer` with the same one adds to the same layer. */
  name: string;
  /** What the laser does with its shapes. The default is `line`. */
  mode?: "line" | "fill" | "fill+line" | "image";
  /** In mm a second, whatever the context's unit. */
  speed?: number;
  /** In percent. */
  power?: number;
  /** How many times it is run. The default is 1. */
  passes?: number;
  /** Whether the laser runs it. The default is true. */
  output?: boolean;
  /** For shapes that have no colour. The default is the first free one of LightBurn's palette. */
  color?: string;
}

const KEYS = ["name", "mode", "speed", "power", "passes", "output", "color"] as const;
const MAX_PASSES = 10_000;

export function checkLayerOptions(options: LayerOptions): void {
  checkObject("the layer", options, KEYS);
  checkText("name", options.name);
  checkChoice("mode", options.mode, ["line", "fill", "fill+line", "image"]);
  checkSizes({ speed: options.speed });
  checkRange("power", options.power, 0, 100);
  checkWhole("passes", options.passes, 1, MAX_PASSES);
  checkSwitches({ output: options.output });
}

/** Refuses to open a layer again with other settings than it was made with. */
export function checkSameLayer(first: LayerOptions, again: LayerOptions): void {
  const made: LayerOptions = { mode: "line", passes: 1, output: true, ...first };
  for (const key of KEYS) {
    if (again[key] === undefined || again[key] === made[key]) continue;
    const expected = `what the layer of that name has (${made[key] ?? "none"}), or another name`;
    throw optionError(key, again[key], expected);
  }
}

export function layerOf(options: LayerOptions, numbers: LayerNumbers, lineWidth: number): Layer {
  const color = options.color === undefined ? undefined : readColor("color", options.color).paint;
  if (color === "none") throw optionError("color", options.color, "one that can be seen");
  const { index, priority } = numbers.next(color === undefined ? undefined : rgbOf(color));
  return {
    index,
    name: options.name,
    color: color ?? layerColor(index),
    mode: options.mode ?? "line",
    visible: true,
    output: options.output ?? true,
    priority,
    strokeWidthMm: lineWidth,
    speedMmPerSecond: options.speed,
    powerPercent: options.power,
    passes: options.passes ?? 1,
    shapes: [],
  };
}
