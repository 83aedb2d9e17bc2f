// A layer's shapes, made to look under its even-odd rule as they did in the SVG.
import type { WarningHandler } from "../../base/warnings.ts";
import { fills, isOutline, type Layer, type Shape } from "../../geometry/drawing.ts";
import { rgbOf } from "../../geometry/rgb.ts";
import { labelOf } from "../../geometry/select_layers.ts";
import type { MarkedLayer } from "./layers.ts";
import type { Mark } from "./mark.ts";
import { isWhite } from "./paint.ts";
import { type Coat, solidAreas } from "./solid_areas.ts";

/** Each layer with its shapes. `all` is every mark of the document, in the order of painting. */
export function withShapes(
  layers: readonly MarkedLayer[],
  all: readonly Mark[],
  warn: WarningHandler,
): Layer[] {
  const levels = new Map<Mark, number>();
  for (const { settings, marks } of layers.filter(({ colors }) => colors.length > 0)) {
    for (const mark of marks) if (mark.opaque) levels.set(mark, settings.priority);
  }
  return layers.map((layer) => {
    const { settings, marks, colors } = layer;
    if (!fills(settings)) return { ...settings, shapes: marks.map(({ shape }) => shape) };
    const isErasable = settings.visible && !isWhite(rgbOf(settings.color)!);
    // A fill on a lower layer would be lost under this one, so it makes room for itself as white does.
    const isLower = (mark: Mark): boolean =>
      colors.length > 0 && (levels.get(mark) ?? Infinity) < settings.priority;
    const erases = (mark: Mark): boolean => isErasable && (Boolean(mark.erases) || isLower(mark));
    return { ...settings, shapes: filledShapesOf(layer, all, erases, warn) };
  });
}

function filledShapesOf(
  { settings, marks }: MarkedLayer,
  all: readonly Mark[],
  erases: (mark: Mark) => boolean,
  warn: WarningHandler,
): Shape[] {
  const own = new Set(marks.filter(({ mode, shape }) => mode === "fill" && isOutline(shape)));
  const coats: Coat[] = [];
  for (const mark of all) {
    const { shape, rule } = mark;
    if (!isOutline(shape)) continue;
    if (own.has(mark)) coats.push({ shape, rule });
    else if (coats.length > 0 && erases(mark)) coats.push({ shape, rule, erases: true });
  }
  let isExact = true;
  const areas = solidAreas(coats, () => isExact = false);
  if (!isExact && settings.output) {
    const message = `Layer ${labelOf(settings)} has fills that are too intricate to unite; ` +
      "where they overlap they cancel, and white over them is burnt too";
    warn({ code: "not-kept", message });
  }
  const kept = new Set(areas);
  if (
    settings.mode === "fill+line" && coats.some(({ shape, erases }) => !erases && !kept.has(shape))
  ) {
    const message = `Layer ${labelOf(settings)} has fills that overlap; ` +
      "they are united, and only the line around them is cut";
    warn({ code: "not-kept", message });
  }
  return [...areas, ...marks.filter((mark) => !own.has(mark)).map(({ shape }) => shape)];
}
