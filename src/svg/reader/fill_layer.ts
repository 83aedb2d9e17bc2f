// A layer's shapes, made to look under its even-odd rule as they did in the SVG.
import type { WarningHandler } from "../../base/warnings.ts";
import { fills, isOutline, type Shape } from "../../geometry/drawing.ts";
import { rgbOf } from "../../geometry/rgb.ts";
import { labelOf } from "../../geometry/select_layers.ts";
import type { MarkedLayer } from "./layers.ts";
import type { Mark } from "./mark.ts";
import { isWhite } from "./paint.ts";
import { type Coat, solidAreas } from "./solid_areas.ts";

/** `all` is every mark of the document, in the order of painting. */
export function shapesOf(layer: MarkedLayer, all: readonly Mark[], warn: WarningHandler): Shape[] {
  const { settings, marks } = layer;
  if (!fills(settings)) return marks.map(({ shape }) => shape);
  const isArea = ({ mode, shape }: Mark): boolean => mode === "fill" && isOutline(shape);
  const own = new Set(marks.filter(isArea));
  const isErasable = settings.visible && !isWhite(rgbOf(settings.color)!);
  const coats: Coat[] = [];
  for (const mark of isErasable ? all : own) {
    const { shape, rule } = mark;
    if (!isOutline(shape)) continue;
    if (own.has(mark)) coats.push({ shape, rule });
    else if (mark.erases && coats.length > 0) coats.push({ shape, rule, erases: true });
  }
  let isExact = true;
  const areas = solidAreas(coats, () => isExact = false);
  if (!isExact && settings.output) {
    const message = `Layer ${labelOf(settings)} has fills that are too intricate to unite; ` +
      "where they overlap they cancel, and white over them is burnt too";
    warn({ code: "not-kept", message });
  }
  return [...areas, ...marks.filter((mark) => !own.has(mark)).map(({ shape }) => shape)];
}
