// Which layer each mark is on, and what that layer is.
import { asLines } from "../../geometry/as_lines.ts";
import { STROKE_WIDTH_MM } from "../../geometry/assemble.ts";
import type { LayerSettings } from "../../geometry/drawing.ts";
import { indicesFor, nearestIndex } from "../../geometry/layer_indices.ts";
import { defaultLayerName, layerColor } from "../../geometry/palette.ts";
import { hexOf, type Rgb, rgbDistance, rgbOf } from "../../geometry/rgb.ts";
import type { Mark } from "./mark.ts";
import { isWhite } from "./paint.ts";

/** A layer, and its marks in the order of painting. */
export interface MarkedLayer {
  readonly settings: LayerSettings;
  readonly marks: Mark[];
  /** The colours that went to it, as `#RRGGBB`. None for a layer that we wrote. */
  readonly colors: readonly string[];
}

/** A cut may let the part drop, so it comes last. */
const RUN_ORDER: readonly Mark["mode"][] = ["image", "fill", "line"];

/** Our own layers as they were, and for all other marks a layer to a colour and mode. */
export function layersOf(marks: readonly Mark[], outlines: boolean): MarkedLayer[] {
  const ours = new Map<LayerSettings, Mark[]>();
  const others = new Map<string, Mark[]>();
  const colorKeys = new Map<Rgb, string>();
  for (const mark of marks) {
    const { source: { settings }, color, mode, hidden } = mark;
    if (settings && !hidden && holds(settings, mark)) append(ours, settings, mark);
    else {
      if (!colorKeys.has(color)) colorKeys.set(color, `${isWhite(color)} ${nearestIndex(color)}`);
      append(others, `${hidden} ${mode} ${colorKeys.get(color)}`, mark);
    }
  }
  const restored = restoreLayers(ours, outlines);
  return [...restored, ...layersByColor([...others.values()], restored)];
}

function append<Key>(lists: Map<Key, Mark[]>, key: Key, mark: Mark): void {
  const list = lists.get(key);
  if (list) list.push(mark);
  else lists.set(key, [mark]);
}

/** Pictures and outlines never share a layer. */
function holds({ mode }: LayerSettings, mark: Mark): boolean {
  return mode === "tool" || (mode === "image") === (mark.mode === "image");
}

/** Two of our SVGs pasted together can have two layers of one number. The second then moves. */
function restoreLayers(ours: Map<LayerSettings, Mark[]>, outlines: boolean): MarkedLayer[] {
  const taken = new Set([...ours.keys()].map(({ index }) => index));
  const places = new Set<string>();
  const shownFirst = [...ours].sort(([a], [b]) => Number(b.visible) - Number(a.visible));
  return shownFirst.map(([stated, marks]) => {
    let settings = stated;
    const place = `${stated.index} ${stated.mode}`;
    if (places.has(place)) {
      const [index] = indicesFor([rgbOf(stated.color)!], taken);
      taken.add(index!);
      // Where a layer is shown, a part of it that is hidden was hidden in an editor.
      settings = { ...stated, index: index!, output: stated.output && stated.visible };
    }
    places.add(place);
    return { settings: outlines ? asLines(settings) : settings, marks, colors: [] };
  });
}

function layersByColor(lists: readonly Mark[][], restored: readonly MarkedLayer[]): MarkedLayer[] {
  const indices = indicesOf(lists, restored.map(({ settings }) => settings));
  const firstPriority =
    restored.reduce((last, { settings }) => Math.max(last, settings.priority), -1) + 1;
  // Fills stack as they were painted, but white has rubbed out all that it covered.
  const rank = (marks: Mark[]): number => {
    const { mode, color } = marks[0]!;
    if (mode === "line") return indices.get(marks)!;
    return isWhite(color) ? -1 : 0;
  };
  const step = ([first]: Mark[]): number => RUN_ORDER.indexOf(first!.mode);
  const inRunOrder = lists.slice().sort((a, b) => step(a) - step(b) || rank(a) - rank(b));
  return inRunOrder.map((marks, i) => {
    const { mode, hidden } = marks[0]!;
    const index = indices.get(marks)!;
    const color = mainColorOf(marks);
    const names = new Set(marks.map(({ source }) => source.name));
    const settings: LayerSettings = {
      index,
      name: (names.size === 1 ? marks[0]!.source.name : undefined) ?? defaultLayerName(index),
      // A white line would be seen in no preview, and cut by no printer driver.
      color: mode === "line" && isWhite(color) ? layerColor(index) : hexOf(color),
      mode,
      visible: !hidden,
      output: !hidden,
      priority: firstPriority + i,
      strokeWidthMm: STROKE_WIDTH_MM,
      passes: 1,
    };
    return { settings, marks, colors: distinctColorsOf(marks).map(hexOf) };
  });
}

/** Lines choose before fills, and what is seen before what is hidden. Pictures choose apart. */
function indicesOf(
  lists: readonly Mark[][],
  restored: readonly LayerSettings[],
): Map<Mark[], number> {
  const indices = new Map<Mark[], number>();
  for (const modes of [["image"], ["line", "fill"]]) {
    const taken = restored.filter(({ mode }) => (mode === "image") === modes.includes("image"))
      .map(({ index }) => index);
    for (const isHidden of [false, true]) {
      const choosing = modes.flatMap((wanted) =>
        lists.filter(([first]) => first!.mode === wanted && first!.hidden === isHidden)
      );
      indicesFor(choosing.map(mainColorOf), taken).forEach((index, i) => {
        indices.set(choosing[i]!, index);
        taken.push(index);
      });
    }
  }
  return indices;
}

/** Of the marks' colours, the one nearest to the palette's. */
function mainColorOf(marks: readonly Mark[]): Rgb {
  const colors = distinctColorsOf(marks);
  const ideal = rgbOf(layerColor(nearestIndex(colors[0]!)!))!;
  return colors.reduce((best, color) =>
    rgbDistance(color, ideal) < rgbDistance(best, ideal) ? color : best
  );
}

function distinctColorsOf(marks: readonly Mark[]): Rgb[] {
  const colors = [...new Set(marks.map(({ color }) => color))];
  return [...new Map(colors.map((color) => [hexOf(color), color])).values()];
}
