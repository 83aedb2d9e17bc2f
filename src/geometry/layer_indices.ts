import { layerColor } from "./palette.ts";
import { type Rgb, rgbDistance, rgbOf } from "./rgb.ts";

/** The layers that can be run. The next two are tool layers. */
export const PALETTE_LAYERS = 30;
const FIRST_BEYOND = 32;
const PALETTE = Array.from({ length: PALETTE_LAYERS }, (_, index) => rgbOf(layerColor(index))!);

/** The index of the palette's colour that is nearest, of those that are not taken. */
export function nearestIndex(color: Rgb, taken?: ReadonlySet<number>): number | undefined {
  let best: number | undefined, least = Infinity;
  PALETTE.forEach((entry, index) => {
    const distance = taken?.has(index) ? Infinity : rgbDistance(color, entry);
    if (distance < least) [best, least] = [index, distance];
  });
  return best;
}

/**
 * An index of its own for each layer, from its colour. The colours nearest to one of the palette's
 * choose first, and of equal ones the earlier. When the palette is used up, indices go on from 32.
 */
export function indicesFor(colors: readonly Rgb[], reserved: Iterable<number> = []): number[] {
  const taken = new Set(reserved), indices: number[] = [];
  const misfits = colors.map((color) => rgbDistance(color, PALETTE[nearestIndex(color)!]!));
  const order = colors.map((_, i) => i).sort((a, b) => misfits[a]! - misfits[b]!);
  // A layer that misses its first choice must not take another's.
  for (const i of order) {
    const index = nearestIndex(colors[i]!)!;
    if (!taken.has(index)) taken.add(indices[i] = index);
  }
  let beyond = FIRST_BEYOND;
  for (const i of order) {
    while (taken.has(beyond)) beyond++;
    taken.add(indices[i] ??= nearestIndex(colors[i]!, taken) ?? beyond);
  }
  return indices;
}
