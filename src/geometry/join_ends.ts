import { checkRange } from "../base/check_option.ts";
import { drawingOf } from "./assemble.ts";
import type { Drawing, Layer, Path, PathShape, Shape, ShapeBase } from "./drawing.ts";
import { continueWith } from "./join_paths.ts";
import { Junctions, type Trail } from "./join_trails.ts";
import { PathBuilder } from "./path_builder.ts";
import { isClosed, subpathsOf } from "./subpaths.ts";

const MAX_TOLERANCE_MM = 1000;
/** Close ends are joined before far ones, so that segments shorter than the tolerance stay in line. */
const SHARES_OF_TOLERANCE = [1 / 4096, 1 / 16, 1];

/** What {@linkcode joinEnds} made, and what it did. */
export interface Joined {
  /** The drawing with its paths joined; the one given, if no ends met. */
  readonly drawing: Drawing;
  /** How many pairs of ends were made one, those that closed a path included. */
  readonly joints: number;
  /** How many paths were closed. */
  readonly closed: number;
  /** The widest gap that was shut. */
  readonly widestGapMm: number;
}

type Tally = Record<"joints" | "closed" | "widestGapMm", number>;

/** One subpath, with the index in its layer of the first shape that it was made from. */
interface Piece extends Path, ShapeBase {
  readonly owner: number;
}

export function checkJoin(toleranceMm: number | undefined): void {
  checkRange("join", toleranceMm, 0, MAX_TOLERANCE_MM);
}

/**
 * Joins the open paths of each layer whose ends are at most `toleranceMm` apart, and closes those
 * that come round. A gap is shut by moving one of its ends, so nothing moves by more than the
 * tolerance. Where three or more ends meet, loops are closed first. A doubled segment is never
 * joined to its double. Nor are paths with different shares of the power joined, or tabs shut.
 * A path keeps the groups that all of its parts share. 0 joins nothing.
 */
export function joinEnds(drawing: Drawing, toleranceMm: number): Joined {
  checkJoin(toleranceMm);
  const tally = { joints: 0, closed: 0, widestGapMm: 0 };
  if (toleranceMm === 0) return { drawing, ...tally };
  const layers = drawing.layers.map((layer) => joinLayer(layer, toleranceMm, tally));
  if (tally.joints === 0) return { drawing, ...tally };
  return { drawing: { ...drawing, layers, bounds: drawingOf(layers).bounds }, ...tally };
}

function joinLayer(layer: Layer, toleranceMm: number, tally: Tally): Layer {
  const jointsBefore = tally.joints;
  const loops: Piece[] = [];
  const openByPower = new Map<number | undefined, Piece[]>();
  layer.shapes.forEach((shape, owner) => {
    if (!hasEnds(shape)) return;
    const { groups, powerScalePercent } = shape;
    if (!openByPower.has(powerScalePercent)) openByPower.set(powerScalePercent, []);
    const open = openByPower.get(powerScalePercent)!;
    subpathsOf(shape).forEach(({ verbs, points }, i) => {
      const tabs = i === 0 ? shape.tabs : undefined;
      (verbs.at(-1) === "Z" ? loops : open).push({ verbs, points, groups, tabs, owner });
    });
  });
  const rest = [...openByPower.values()].flatMap((open) => join(open, loops, toleranceMm, tally));
  if (tally.joints === jointsBefore) return layer;
  return { ...layer, shapes: shapesWith(loops.concat(rest), layer.shapes) };
}

/** Gives the pieces that stay open, and adds those that close to `loops`. */
function join(all: Piece[], loops: Piece[], toleranceMm: number, tally: Tally): Piece[] {
  let open = all;
  for (const share of SHARES_OF_TOLERANCE) {
    const pieces = open;
    const junctions = new Junctions(pieces, toleranceMm * share);
    open = [];
    for (const trail of junctions.trails()) {
      count(trail, junctions, tally);
      (trail.closed ? loops : open).push(pieceAlong(trail, pieces));
    }
  }
  return open;
}

/** The gaps that are tabs were left on purpose. */
function hasEnds(shape: Shape): shape is PathShape {
  return shape.kind === "path" && !shape.tabbed && !isClosed(shape);
}

function count({ entries, closed }: Trail, junctions: Junctions, tally: Tally): void {
  for (let i = closed ? 0 : 1; i < entries.length; i++) {
    tally.joints++;
    const gapMm = junctions.gap(entries.at(i - 1)! ^ 1, entries[i]!);
    tally.widestGapMm = Math.max(tally.widestGapMm, gapMm);
  }
  if (closed) tally.closed++;
}

function pieceAlong({ entries, closed }: Trail, pieces: readonly Piece[]): Piece {
  const first = pieces[entries[0]! >> 1]!;
  if (entries.length === 1 && !closed) return first;
  const path = new PathBuilder();
  const { verbs, points } = path;
  let { groups, owner } = first;
  let tabs: number[] | undefined;
  const start = entries[0]! & 1 ? first.points.length - 2 : 0;
  path.moveTo(first.points[start]!, first.points[start + 1]!);
  for (const entry of entries) {
    const piece = pieces[entry >> 1]!;
    continueWith(path, piece, entry % 2 === 1);
    groups = sharedGroups(groups, piece.groups);
    owner = Math.min(owner, piece.owner);
    for (const value of piece.tabs ?? []) (tabs ??= []).push(value);
  }
  if (closed) {
    // The close draws a last line by itself, but a last curve has to end on the start.
    points.length -= 2;
    if (verbs.at(-1) === "L") verbs.pop();
    else points.push(points[0]!, points[1]!);
    path.close();
  }
  return { verbs, points, groups, tabs, owner };
}

function sharedGroups(a: ShapeBase["groups"], b: ShapeBase["groups"]): ShapeBase["groups"] {
  if (a === b || !a) return a;
  const depth = a.findIndex((id, i) => id !== b?.[i]);
  return depth < 0 ? a : a.slice(0, depth);
}

/** The shapes in their order, with each that had ends replaced by the pieces that it now owns. */
function shapesWith(pieces: readonly Piece[], shapes: readonly Shape[]): Shape[] {
  const owned = new Array<Piece[] | undefined>(shapes.length);
  for (const piece of pieces) (owned[piece.owner] ??= []).push(piece);
  const result: Shape[] = [];
  shapes.forEach((shape, i) => {
    if (owned[i]) result.push(shapeOf(owned[i], shape));
    else if (!hasEnds(shape)) result.push(shape);
  });
  return result;
}

function shapeOf(pieces: readonly Piece[], { powerScalePercent }: Shape): PathShape {
  const path = new PathBuilder();
  for (const piece of pieces) path.append(piece);
  const groups = pieces.map((piece) => piece.groups).reduce(sharedGroups);
  const tabs = pieces.flatMap((piece) => piece.tabs ?? []);
  return {
    ...path.finish(),
    ...groups?.length ? { groups } : {},
    ...tabs.length ? { tabs } : {},
    ...powerScalePercent === undefined ? {} : { powerScalePercent },
  };
}
