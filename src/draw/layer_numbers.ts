import { checkLimit } from "../base/limits.ts";
import { nearestIndex, PALETTE_LAYERS } from "../geometry/layer_indices.ts";
import type { Rgb } from "../geometry/rgb.ts";

export interface LayerNumber {
  readonly index: number;
  readonly priority: number;
}

const MAX_LAYERS = 1000;
/** The two indices after the palette's are those of tool layers. */
const TOOL_LAYERS = 2;

/** Gives each layer of a page an index of its own, and the next turn in the job. */
export class LayerNumbers {
  readonly #taken = new Set<number>();
  readonly #placed = new Map<string, LayerNumber>();

  /** The index is the free one whose colour is nearest, or without a colour the first. */
  next(color?: Rgb): LayerNumber {
    return this.#take(color && nearestIndex(color, this.#taken));
  }

  /** For a placed SVG's layer, which keeps its index if it can. Those with one `key` are one layer. */
  forPlaced(key: string, index: number): LayerNumber {
    const number = this.#placed.get(key) ?? this.#take(this.#taken.has(index) ? undefined : index);
    this.#placed.set(key, number);
    return number;
  }

  #take(wanted: number | undefined): LayerNumber {
    const priority = this.#taken.size;
    checkLimit(priority + 1, MAX_LAYERS, "layers");
    let index = wanted ?? 0;
    while (this.#taken.has(index)) index += index === PALETTE_LAYERS - 1 ? 1 + TOOL_LAYERS : 1;
    this.#taken.add(index);
    return { index, priority };
  }
}
