import type { SvgDocument, SvgElement } from "../../svg/document/element.ts";
import { readLayerData } from "../../svg/writer/layer_data.ts";
import type { LayerNumbers } from "../layer_numbers.ts";
import type { Attributes } from "../markup.ts";

const LAYER_NOTE = /^(?:data-[\w-]+|inkscape:(?:groupmode|label))$/;

/** The attributes that mark an SVG's layers. Those with laser settings get numbers that are free. */
export function layerNotesOf(
  { elements }: SvgDocument,
  numbers: LayerNumbers,
): Map<SvgElement, Attributes> {
  const noted = elements.filter(({ parent, notes }) => parent && notes).map((element) => {
    const kept = Object.entries(element.notes!).filter(([name]) => LAYER_NOTE.test(name));
    const notes: Attributes = Object.fromEntries(kept);
    return { element, notes, layer: readLayerData((name) => element.notes![name]) };
  });
  const run = noted.filter(({ layer }) => layer && layer.mode !== "tool")
    .sort((a, b) => a.layer!.priority - b.layer!.priority);
  for (const { notes, layer } of run) {
    const key = JSON.stringify([notes["inkscape:label"], layer]);
    const { index, priority } = numbers.forPlaced(key, layer!.index);
    Object.assign(notes, { "data-layer": index, "data-priority": priority });
  }
  return new Map(noted.map(({ element, notes }) => [element, notes]));
}
