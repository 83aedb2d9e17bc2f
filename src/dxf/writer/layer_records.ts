import type { Layer } from "../../geometry/drawing.ts";
import { defaultLayerName } from "../../geometry/palette.ts";
import { rgbOf } from "../../geometry/rgb.ts";
import { nearestColorIndex } from "../color_index.ts";
import type { DxfVersion } from "./options.ts";

/** What a name may not hold, and how long it may be. */
const NAME_RULES = {
  "R12": { illegal: /[^\p{L}\p{M}\p{N}$_-]|[^\0-\uffff]/gu, length: 31 },
  "2000": { illegal: /[<>/\\":;?*|,=`^\p{C}\p{Zl}\p{Zp}]|[^\0-\uffff]/gu, length: 255 },
};
/** Old readers take no longer line. */
const MAX_LINE = 255;
/** CAD programs never plot this layer. */
const RESERVED = "DEFPOINTS";

/** A layer as the DXF lists it. */
export interface LayerRecord {
  readonly layer: Layer;
  /** Legal, in ASCII, and unlike any other in either case. */
  readonly name: string;
  /** A colour number that no other layer has, while the 255 last. */
  readonly color: number;
}

export function recordsOf(layers: readonly Layer[], version: DxfVersion): LayerRecord[] {
  const { illegal, length } = NAME_RULES[version];
  const names = new Set([RESERVED]);
  const colors = new Set<number>();
  const lastCopies = new Map<string, number>();
  return layers.map((layer) => {
    const legal = layer.name.trim().replace(illegal, "_") || defaultLayerName(layer.index);
    const plain = shortened(legal, "", length);
    let name = plain;
    let copy = lastCopies.get(plain) ?? 1;
    while (names.has(name.toUpperCase())) name = shortened(legal, `_${++copy}`, length);
    lastCopies.set(plain, copy);
    names.add(name.toUpperCase());
    const color = nearestColorIndex(rgbOf(layer.color) ?? [0, 0, 0], colors);
    colors.add(color);
    return { layer, name: escaped(name), color };
  });
}

function shortened(name: string, suffix: string, length: number): string {
  let kept = name.slice(0, length - suffix.length);
  while (escaped(kept).length + suffix.length > MAX_LINE) kept = kept.slice(0, -1);
  return kept.trimEnd() + suffix;
}

/** Spells what is not ASCII as AutoCAD does, so that no code page matters. */
function escaped(name: string): string {
  return name.replace(
    /[^ -~]/g,
    (char) => `\\U+${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`,
  );
}
