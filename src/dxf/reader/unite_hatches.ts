import type { WarningHandler } from "../../base/warnings.ts";
import { isOutline, type Layer } from "../../geometry/drawing.ts";
import { labelOf } from "../../geometry/select_layers.ts";

/** Unites a layer's hatches where they overlap. Left apart, they would cancel in its even-odd fill. */
export async function uniteHatches(layer: Layer, warn: WarningHandler): Promise<Layer> {
  if (layer.shapes.length < 2) return layer;
  const { solidAreas } = await import("../../svg/reader/solid_areas.ts");
  const coats = layer.shapes.filter(isOutline).map((shape) => ({
    shape,
    rule: "evenodd" as const,
  }));
  let isExact = true;
  const shapes = solidAreas(coats, () => isExact = false);
  if (!isExact) {
    const cause = "its hatches are too intricate to unite, so they cancel where they overlap";
    warn({ code: "not-kept", message: `Layer ${labelOf(layer)}: ${cause}` });
  }
  return { ...layer, shapes };
}
