// A layer's shapes, made to look under its even-odd rule as they did in the SVG.
import type { WarningHandler } from "../../base/warnings.ts";
import { Box } from "../../geometry/bounds.ts";
import { clusterBoxes } from "../../geometry/clusters.ts";
import { fills, isOutline, type Layer, type Shape } from "../../geometry/drawing.ts";
import { rgbOf } from "../../geometry/rgb.ts";
import { labelOf } from "../../geometry/select_layers.ts";
import { CurveMemory, FLATNESS_MM } from "./curve_memory.ts";
import type { MarkedLayer } from "./layers.ts";
import type { Mark } from "./mark.ts";
import { isWhite } from "./paint.ts";
import { isSmaller, type Region, TooIntricate, unite } from "./polygons.ts";
import { type Coat, joinPaths, solidAreas, traceArea } from "./solid_areas.ts";
import { toPath } from "../../geometry/primitives.ts";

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

/** Two of these layers whose fills overlap, if any do. White ones have made room for themselves. */
export function overlappingFills(layers: readonly Layer[]): [Layer, Layer] | undefined {
  const inked = layers
    .filter((layer) => fills(layer) && layer.visible && !isWhite(rgbOf(layer.color)!));
  if (inked.length < 2) return;
  const members = inked.flatMap((layer) =>
    layer.shapes.filter(isOutline).map((shape) => ({ layer, shape }))
  );
  for (const cluster of clusterBoxes(members.map(({ shape }) => new Box().addShape(shape)))) {
    const near = cluster.map((i) => members[i]!);
    const met = [...new Set(near.map(({ layer }) => layer))];
    if (met.length < 2) continue;
    try {
      const regions = met.map((layer) => {
        const paths = near.filter((member) => member.layer === layer)
          .map(({ shape }) => toPath(shape));
        return traceArea({ shape: joinPaths(paths), rule: "evenodd" }, new CurveMemory()).region;
      });
      const pair = overlappingPair(regions);
      if (pair) return [met[pair[0]]!, met[pair[1]]!];
    } catch (error) {
      if (!(error instanceof TooIntricate)) throw error;
    }
  }
}

function overlappingPair(regions: readonly Region[]): [number, number] | undefined {
  for (let upper = 1; upper < regions.length; upper++) {
    for (let lower = 0; lower < upper; lower++) {
      const pair = [regions[lower]!, regions[upper]!];
      if (isSmaller(unite(pair), pair.flat(), FLATNESS_MM)) return [lower, upper];
    }
  }
}
