import { Box } from "../../geometry/bounds.ts";
import { cuts, type Layer } from "../../geometry/drawing.ts";
import { isClosed } from "../../geometry/subpaths.ts";
import { hasTabs, subpathsIn } from "../outlines.ts";
import { distance, startOf } from "../point.ts";
import { type Fault, millimetres } from "./finding.ts";
import { joinFor, nearLoopsOf } from "./near_loops.ts";

/** The open paths of a fill layer. */
export function findOpenShapes(layer: Layer): Fault | undefined {
  const open = layer.shapes
    .filter((shape) => shape.kind === "path" && !(cuts(layer) && hasTabs(shape)))
    .flatMap(subpathsIn).filter((subpath) => !isClosed(subpath));
  if (open.length === 0) return;
  const gapsMm = nearLoopsOf(open)
    .flatMap((loop) => loop.map(({ entry }, i) => distance(loop.at(i - 1)!.exit, entry)));
  const gapMm = gapsMm.length > 0 ? joinFor(gapsMm.reduce((a, b) => Math.max(a, b))) : undefined;
  const hint = gapMm ? `; ends that are within ${millimetres(gapMm)} could be joined` : "";
  const verb = cuts(layer) ? "fill" : "run";
  const what = open.length === 1 ? "an open path" : `${open.length} open paths`;
  return {
    code: "open-shape",
    layer,
    statement: `is a fill with ${what}, which LightBurn would not ${verb}${hint}`,
    ...gapMm !== undefined && { gapMm },
    places: open.map((path) => ({ ...startOf(path), bounds: new Box().addPath(path) })),
  };
}
