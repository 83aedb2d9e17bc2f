// A drawing's layers: one for each colour on each of the file's layers, with hatches apart.
import type { WarningHandler } from "../../base/warnings.ts";
import { STROKE_WIDTH_MM } from "../../geometry/assemble.ts";
import type { Layer, Shape } from "../../geometry/drawing.ts";
import { indicesFor } from "../../geometry/layer_indices.ts";
import { hexOf, type Rgb } from "../../geometry/rgb.ts";
import type { LayerNote } from "../layer_note.ts";
import type { Color, FileLayer } from "./file_layers.ts";
import { uniteHatches } from "./unite_hatches.ts";

/** The shapes that become one layer. */
interface Part {
  readonly source: FileLayer;
  readonly mode: "line" | "fill";
  readonly color: Color;
  readonly shapes: Shape[];
}

/** Fills are run before cuts, which may let a part drop. */
export async function layersOf(
  sources: readonly FileLayer[],
  outlines: boolean,
  warn: WarningHandler,
): Promise<Layer[]> {
  const parts = [...partsOf(sources, "fill"), ...partsOf(sources, "line")];
  const settings = settingsOf(parts);
  const layers: Layer[] = [];
  for (const [priority, part] of parts.entries()) {
    const { mode, ...own } = settings.get(part)!;
    const layer: Layer = {
      ...own,
      mode: outlines && mode !== "tool" ? "line" : mode,
      visible: part.source.visible,
      priority,
      strokeWidthMm: STROKE_WIDTH_MM,
      passes: 1,
      shapes: part.shapes,
    };
    layers.push(part.mode === "fill" ? await uniteHatches(layer, warn) : layer);
  }
  return layers;
}

function partsOf(sources: readonly FileLayer[], mode: Part["mode"]): Part[] {
  return sources.flatMap((source) =>
    [...mode === "fill" ? source.fills : source.lines]
      .map(([color, shapes]) => ({ source, mode, color, shapes }))
  );
}

/** A layer that we wrote is what it was. Any other gets the free index nearest to its colour. */
function settingsOf(parts: readonly Part[]): Map<Part, LayerNote> {
  const settings = new Map<Part, LayerNote>();
  const taken = new Set<number>();
  for (const part of parts) {
    const { original, color } = part.source;
    if (!original || part.color !== color || taken.has(original.index)) continue;
    settings.set(part, original);
    taken.add(original.index);
  }
  const others = parts.filter((part) => !settings.has(part)).sort((a, b) => rankOf(a) - rankOf(b));
  const indices = indicesFor(others.map(({ color }) => channelsOf(color)), taken);
  others.forEach((part, i) => {
    const { source: { name, visible, plotted }, mode } = part;
    const color = hexOf(channelsOf(part.color));
    settings.set(part, { index: indices[i]!, name, color, mode, output: visible && plotted });
  });
  return settings;
}

/** Where two want the same index, a shown layer gets it before a hidden one, and a cut before a fill. */
function rankOf({ source, mode }: Part): number {
  return (source.visible ? 0 : 2) + (mode === "fill" ? 1 : 0);
}

function channelsOf(color: Color): Rgb {
  return [color >> 16, color >> 8 & 255, color & 255];
}
