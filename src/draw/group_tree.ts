import { ConversionError } from "../base/errors.ts";
import { checkLimit, LIMITS } from "../base/limits.ts";
import { quote } from "../base/quote.ts";
import type { Layer } from "../geometry/drawing.ts";
import { idOf } from "../geometry/select_layers.ts";
import { paintOf } from "../svg/writer/layer.ts";
import { dataOf } from "../svg/writer/layer_data.ts";
import type { Definitions } from "./definitions.ts";
import { checkLayerOptions, checkSameLayer, layerOf, type LayerOptions } from "./layer.ts";
import { LayerNumbers } from "./layer_numbers.ts";
import { formatAttributes } from "./markup.ts";

/** A place in the order of drawing. Its markup is missing while it is being worked out. */
export interface Slot {
  markup?: string;
}

interface Group {
  /** What a message calls it. */
  readonly label: string;
  readonly attributes: string;
  readonly children: (Group | Slot)[];
  readonly layer?: Layer;
}

/** What has been drawn, in its groups and layers. */
export class GroupTree {
  readonly numbers: LayerNumbers = new LayerNumbers();
  readonly #definitions: Definitions;
  readonly #top: Group["children"] = [];
  readonly #open: Group[] = [];
  readonly #layers = new Map<string, { options: LayerOptions; group: Group }>();

  constructor(definitions: Definitions) {
    this.#definitions = definitions;
  }

  /** The layer that is being drawn on. */
  get layer(): Layer | undefined {
    return this.#open[0]?.layer;
  }

  add(child: Group | Slot): void {
    (this.#open.at(-1)?.children ?? this.#top).push(child);
  }

  pushGroup(id: string | undefined): void {
    checkLimit(this.#open.length + 1, LIMITS.groupDepth, "groups inside each other");
    if (id !== undefined) this.#definitions.claim(id);
    const label = id === undefined ? "a group" : `the group ${quote(id)}`;
    const group = { label, attributes: formatAttributes({ id }), children: [] };
    this.add(group);
    this.#open.push(group);
  }

  pushLayer(options: LayerOptions, lineWidth: number): void {
    checkLayerOptions(options);
    this.#checkClosed(`start the layer ${quote(options.name)}`);
    const known = this.#layers.get(options.name);
    if (known) checkSameLayer(known.options, options);
    this.#open.push(known?.group ?? this.#addLayer(options, lineWidth));
  }

  popGroup(): void {
    if (!this.#open.pop()) throw unbalanced("end a group: none is open");
  }

  popLayer(): void {
    if (!this.layer) throw unbalanced("end a layer: none is open");
    if (this.#open.length > 1) this.#checkClosed("end the layer");
    this.#open.pop();
  }

  toString(): string {
    this.#checkClosed("write the SVG");
    return write(this.#top);
  }

  #addLayer(options: LayerOptions, lineWidth: number): Group {
    const layer = layerOf(options, this.numbers, lineWidth);
    const names = formatAttributes({
      id: this.#definitions.fresh(idOf(layer)),
      "inkscape:groupmode": "layer",
      "inkscape:label": layer.name,
    });
    const attributes = names + dataOf(layer) + paintOf(layer, {}).layer;
    const group = { label: `the layer ${quote(layer.name)}`, attributes, children: [], layer };
    this.#layers.set(layer.name, { options: { ...options }, group });
    this.add(group);
    return group;
  }

  #checkClosed(action: string): void {
    const open = this.#open.at(-1);
    if (open) throw unbalanced(`${action}: ${open.label} is still open`);
  }
}

/** The error for a call that is out of its turn. */
export function unbalanced(what: string): ConversionError {
  return new ConversionError("invalid-option", `Cannot ${what}`);
}

function write(children: Group["children"]): string {
  return children.map((child) => {
    if ("children" in child) return `<g${child.attributes}>\n${write(child.children)}</g>\n`;
    if (child.markup === undefined) throw unbalanced("write the SVG: a drawSvg was not awaited");
    return child.markup && `${child.markup}\n`;
  }).join("");
}
