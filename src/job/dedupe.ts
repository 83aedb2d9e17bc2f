import { drawingOf } from "../geometry/assemble.ts";
import {
  cuts,
  type Drawing,
  fills,
  type Layer,
  type Path,
  type Shape,
} from "../geometry/drawing.ts";
import { PathBuilder } from "../geometry/path_builder.ts";
import { lengthOf } from "../geometry/segments.ts";
import { isClosed } from "../geometry/subpaths.ts";
import { type Doubled, findDoubles } from "./doubles/find_doubles.ts";
import { subpathsIn } from "./outlines.ts";

/** What {@linkcode dedupe} made, and what it did. */
export interface Deduped {
  /** The drawing without its double cuts; the one given, if none was removed. */
  readonly drawing: Drawing;
  /** How many stretches were removed. */
  readonly count: number;
  /** Their length in all. */
  readonly removedMm: number;
  /** The length of the double cuts that stay, since the layer would burn otherwise without them. */
  readonly leftMm: number;
}

type Tally = Record<"count" | "removedMm" | "leftMm", number>;

/** One subpath of a shape, and what takes its place. */
interface Line {
  readonly shape: Shape;
  readonly path: Path;
  rest?: readonly Path[];
}

/**
 * Removes the lines and curves that lie on others of their layer, so that each place is cut once.
 * An outline that loses a side is left open.
 */
export function dedupe(drawing: Drawing): Deduped {
  const tally = { count: 0, removedMm: 0, leftMm: 0 };
  const layers = drawing.layers.map((layer) => cuts(layer) ? dedupeLayer(layer, tally) : layer);
  if (tally.count === 0) return { drawing, ...tally };
  return { drawing: { ...drawing, layers, bounds: drawingOf(layers).bounds }, ...tally };
}

function dedupeLayer(layer: Layer, tally: Tally): Layer {
  const linesByShape = layer.shapes
    .map((shape) => subpathsIn(shape).map((path): Line => ({ shape, path })));
  const lines = linesByShape.flat();
  const kinds = byKind(lines);
  let mayHaveLeft = kinds.length > 1;
  for (const kind of kinds) {
    findDoubles(kind.map(({ path }) => path)).forEach((doubled, i) => {
      if (!doubled) return;
      if (mayShorten(kind[i]!, doubled, layer)) {
        kind[i]!.rest = doubled.rest;
        tally.count += doubled.stretches.length;
        tally.removedMm += doubledMm(doubled);
      } else mayHaveLeft = true;
    });
  }
  if (mayHaveLeft) {
    for (const doubled of findDoubles(lines.flatMap(pathsOf))) tally.leftMm += doubledMm(doubled);
  }
  return { ...layer, shapes: layer.shapes.flatMap((shape, i) => shapeOf(shape, linesByShape[i]!)) };
}

/** A line can stand in for another only if it has the same power and skips the same tabs. */
function byKind(lines: readonly Line[]): Line[][] {
  const kinds = new Map<string, Line[]>();
  for (const line of lines) {
    const key = `${line.shape.powerScalePercent ?? 100} ${line.shape.tabs ?? ""}`;
    if (kinds.has(key)) kinds.get(key)!.push(line);
    else kinds.set(key, [line]);
  }
  return [...kinds.values()];
}

function mayShorten({ shape, path }: Line, { isCopy }: Doubled, layer: Layer): boolean {
  // Every outline counts in an even-odd fill, a copy too, and an open path may yet be joined to one.
  if (fills(layer)) return false;
  // Tabs, a kerf offset and lead-ins are placed by the whole outline.
  const mustBeWhole = shape.tabs?.length || (isClosed(path) && layer.notApplied?.length);
  return isCopy || !mustBeWhole;
}

function doubledMm(doubled: Doubled | undefined): number {
  return doubled?.stretches.reduce((sum, stretch) => sum + lengthOf(stretch), 0) ?? 0;
}

function pathsOf({ path, rest }: Line): readonly Path[] {
  return rest ?? [path];
}

function shapeOf(shape: Shape, lines: readonly Line[]): Shape[] {
  if (!lines.some(({ rest }) => rest)) return [shape];
  const left = new PathBuilder();
  for (const path of lines.flatMap(pathsOf)) left.append(path);
  if (left.verbs.length === 0) return [];
  if (shape.kind === "path") return [{ ...shape, ...left.finish() }];
  const { groups, powerScalePercent } = shape;
  return [{
    ...left.finish(),
    ...groups && { groups },
    ...powerScalePercent !== undefined && { powerScalePercent },
  }];
}
