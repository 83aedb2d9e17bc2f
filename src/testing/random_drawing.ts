// Seeded drawings for property tests of the writers and readers.
import { drawingOf, STROKE_WIDTH_MM } from "../geometry/assemble.ts";
import type { Drawing, Layer, Outline, PathShape, Shape } from "../geometry/drawing.ts";
import { PALETTE_LAYERS } from "../geometry/layer_indices.ts";
import { layerColor } from "../geometry/palette.ts";
import { PathBuilder } from "../geometry/path_builder.ts";
import { fieldsOfRuns, type LayerRun, type ScanSettings } from "../geometry/runs.ts";
import { TINY_PNG } from "./projects.ts";
import { seeded } from "./random.ts";

const NAMES = ["Cut", "Träger für Tür", 'a<b>&"c"', "two\nlines", "(x) [y] \\z", "切割", "חיתוך"];
const RUN_LISTS: LayerRun["mode"][][] = [
  ["line"],
  ["line"],
  ["fill"],
  ["fill", "line"],
  ["line", "line", "fill"],
];
const SCANS: ScanSettings[] = [
  { angleDegrees: 45, crossHatch: true },
  { oneWay: true, overscanPercent: 4 },
  { separately: "groups", flood: true, overscanPercent: 0 },
  { followsOutline: true },
];

/** What a format cannot hold can be left out. */
export interface RandomDrawingOptions {
  /** Whether it may have a layer of pictures. The default is true. */
  pictures?: boolean;
  /** Whether layers may be hidden or switched off. The default is true. */
  hidden?: boolean;
}

/**
 * Up to five layers in colours of the palette, each with its own index, name and settings. They hold
 * open and closed paths, rectangles and ellipses, some in groups, within 400 mm of the origin.
 */
export function randomDrawing(seed: number, options: RandomDrawingOptions = {}): Drawing {
  const { pictures = true, hidden = true } = options;
  const dice = new Dice(seed);
  const firstIndex = dice.whole(0, PALETTE_LAYERS);
  const layers = dice.times(1, 5, (i): Layer => {
    const index = (firstIndex + 7 * i) % PALETTE_LAYERS;
    const isImage = pictures && i === 1 && dice.chance(0.5);
    const modes = isImage ? ["image" as const] : dice.pick(RUN_LISTS);
    return {
      index,
      name: `${dice.pick(NAMES)} ${i}`,
      color: layerColor(index),
      visible: !hidden || i === 0 || dice.chance(0.8),
      output: !hidden || dice.chance(0.8),
      priority: dice.whole(0, 4),
      strokeWidthMm: STROKE_WIDTH_MM,
      ...fieldsOfRuns(modes.map((mode) => randomRun(dice, mode))),
      ...dice.chance(0.2) ? { repeat: dice.whole(2, 200) } : {},
      shapes: inGroups(
        dice,
        dice.times(1, 6, () => (isImage ? randomPicture : randomOutline)(dice)),
      ),
    };
  });
  return drawingOf(layers);
}

class Dice {
  readonly between: (min: number, max: number) => number;

  constructor(seed: number) {
    // Seeds that follow one another would start alike.
    this.between = seeded(Math.imul(seed, 0x9e3779b1));
  }

  /** From `min` up to, and not with, `max`. */
  whole(min: number, max: number): number {
    return Math.floor(this.between(min, max));
  }

  chance(share: number): boolean {
    return this.between(0, 1) < share;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.whole(0, items.length)]!;
  }

  times<Item>(least: number, most: number, make: (i: number) => Item): Item[] {
    return Array.from({ length: this.whole(least, most + 1) }, (_, i) => make(i));
  }
}

function randomRun(dice: Dice, mode: LayerRun["mode"]): LayerRun {
  const scans = mode === "fill" ? SCANS : SCANS.filter((scan) => !scan.followsOutline);
  return {
    mode,
    speedMmPerSecond: dice.whole(10, 4000) / 10,
    powerPercent: dice.whole(1, 101),
    passes: dice.pick([1, 1, 2, 5]),
    intervalMm: mode === "line" ? undefined : dice.pick([0.05, 0.1, 0.254]),
    ...mode !== "line" && dice.chance(0.4) ? { scan: dice.pick(scans) } : {},
  };
}

/** Every layer draws on the same few groups, in the order of their numbers. */
function inGroups(dice: Dice, shapes: Shape[]): Shape[] {
  const nests = [[], [1], [1, 2], [1], [], [3], []];
  const places = shapes.map(() => dice.whole(0, nests.length)).sort();
  return shapes.map((shape, i) => {
    const groups = nests[places[i]!]!;
    return groups.length ? { ...shape, groups } : shape;
  });
}

function randomOutline(dice: Dice): Outline {
  const x = dice.between(-200, 200);
  const y = dice.between(-200, 200);
  const width = dice.between(1, 100);
  const height = dice.chance(0.3) ? width : dice.between(1, 100);
  const kind = dice.pick(["path", "path", "rect", "ellipse"] as const);
  if (kind === "path") return randomPath(dice, x, y, width);
  if (kind === "ellipse") return { kind, cx: x, cy: y, rx: width / 2, ry: height / 2 };
  const round = dice.pick([0, dice.between(0.05, 0.5)]);
  const rx = round * Math.min(width, height);
  return { kind, x, y, width, height, rx, ry: dice.pick([rx, round * height]) };
}

function randomPath(dice: Dice, left: number, top: number, sideMm: number): PathShape {
  const point = (): [number, number] => [
    left + dice.between(0, sideMm),
    top + dice.between(0, sideMm),
  ];
  const path = new PathBuilder();
  dice.times(1, 3, () => {
    const start = point();
    path.moveTo(...start);
    dice.times(2, 5, () => {
      if (dice.chance(0.5)) path.lineTo(...point());
      else path.curveTo(...point(), ...point(), ...point());
    });
    if (dice.chance(0.3)) return;
    if (dice.chance(0.5)) path.curveTo(...point(), ...point(), ...start);
    path.close();
  });
  return path.finish();
}

function randomPicture(dice: Dice): Shape {
  const turn = dice.pick([0, Math.PI / 2, dice.between(0, 2 * Math.PI)]);
  const mirror = dice.pick([1, 1, -1]);
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  const [e, f] = [dice.between(-200, 200), dice.between(-200, 200)];
  return {
    kind: "picture",
    width: dice.between(1, 100),
    height: dice.between(1, 100),
    matrix: { a: cos, b: sin, c: -sin * mirror, d: cos * mirror, e, f },
    mediaType: "image/png",
    base64: TINY_PNG,
  };
}
