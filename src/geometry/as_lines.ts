// What the option `outlines` makes of fills.
import { drawingOf } from "./assemble.ts";
import { type Drawing, fills, type LayerSettings } from "./drawing.ts";
import { fieldsOfRuns, runsOf } from "./runs.ts";

/** A layer that fills keeps the runs that cut, or else has its first run follow the outlines. */
export function asLines<T extends LayerSettings>(layer: T): T {
  if (!fills(layer)) return layer;
  const cutting = runsOf(layer).filter(({ mode }) => mode === "line");
  const fields = cutting.length ? fieldsOfRuns(cutting) : { mode: "line", intervalMm: undefined };
  return { ...layer, runs: undefined, ...fields };
}

export function fillsAsLines(drawing: Drawing): Drawing {
  return drawing.layers.some(fills) ? drawingOf(drawing.layers.map(asLines)) : drawing;
}
