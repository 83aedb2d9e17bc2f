// AutoCAD's 255 numbered colours.
import { type Rgb, rgbDistance, rgbOf } from "../geometry/rgb.ts";

/** White on a dark screen and black on paper. Here it is black. */
const FOREGROUND = 7;
const NAMED = ["red", "yellow", "lime", "cyan", "blue", "magenta"].map((name) => rgbOf(name)!);
const BRIGHTNESS = [255, 165, 127, 76, 38];
const FIRST_GREYS = [0, 128, 192];
const LAST_GREYS = [51, 91, 132, 173, 214, 255];

const COLORS: readonly Rgb[] = [
  ...NAMED,
  ...FIRST_GREYS.map(grey),
  ...Array.from({ length: 240 }, (_, i) => onWheel(i)),
  ...LAST_GREYS.map(grey),
];

function grey(level: number): Rgb {
  return [level, level, level];
}

/** The wheel has 24 hues, each in five brightnesses, each of them full and pale. */
function onWheel(step: number): Rgb {
  const hue = Math.floor(step / 10);
  const brightness = BRIGHTNESS[step % 10 >> 1]!;
  const channel = (peak: number): number => {
    const away = Math.abs((hue - peak + 36) % 24 - 12);
    const share = Math.max(0, Math.min(1, 2 - away / 4));
    return Math.floor(brightness * (step % 2 ? (1 + share) / 2 : share));
  };
  return [channel(0), channel(8), channel(16)];
}

/** The colour with a number from 1 to 255. */
export function colorOfIndex(index: number): Rgb | undefined {
  return COLORS[index - 1];
}

/** The number of the nearest colour that is not taken, or of the nearest if all are. */
export function nearestColorIndex(color: Rgb, taken: ReadonlySet<number>): number {
  let best = FOREGROUND;
  let least = Infinity;
  for (let index = 1; index <= COLORS.length; index++) {
    const distance = rgbDistance(color, COLORS[index - 1]!);
    if (distance >= least || taken.has(index) && taken.size < COLORS.length) continue;
    best = index;
    least = distance;
  }
  return best;
}
