import type { Path } from "../../geometry/drawing.ts";
import { PathBuilder } from "../../geometry/path_builder.ts";
import { type Segment, segmentsOf, sliceSegment } from "../../geometry/segments.ts";
import { isClosed } from "../../geometry/subpaths.ts";
import { type Cover, coversOf, roughLengthOf } from "./covers.ts";

/** A segment shorter than this has no direction to compare. */
const SPECK_MM = 1e-6;
/** A shorter stretch is within the beam's width, unless it is all of its subpath. */
const MIN_STRETCH_MM = 0.1;
/** Lines whose distance changes by more than this share of their length only touch or cross. */
const MAX_DRIFT = 0.001;

/** A subpath that lies on others, wholly or partly. */
export interface Doubled {
  /** The stretches that another subpath, or another part of this one, cuts too. */
  readonly stretches: readonly Path[];
  /** What is left without them. */
  readonly rest: readonly Path[];
  /** Whether all of it lies on one other subpath. */
  readonly isCopy: boolean;
}

/** A part of a subpath that is covered all along, or nowhere. */
interface Piece {
  readonly whole: Segment;
  readonly from: number;
  readonly to: number;
  cover?: Cover;
}

/**
 * Tells for each subpath where it repeats a cut. Without those stretches, every place is still cut
 * once. Of lines that are alike, that of a closed subpath stays, and else the earlier.
 */
export function findDoubles(subpaths: readonly Path[]): (Doubled | undefined)[] {
  const all = subpaths.map((_, i) => i);
  const ranked = all.filter((i) => isClosed(subpaths[i]!))
    .concat(all.filter((i) => !isClosed(subpaths[i]!)));
  const segments: Segment[] = [];
  const owners: number[] = [];
  const firsts = [0];
  for (const owner of ranked) {
    for (const segment of segmentsOf(subpaths[owner]!)) {
      if (roughLengthOf(segment) < SPECK_MM) continue;
      segments.push(segment);
      owners.push(owner);
    }
    firsts.push(segments.length);
  }
  const covers = coversOf(segments);
  const doubles = new Array<Doubled | undefined>(subpaths.length);
  ranked.forEach((owner, rank) => {
    const first = firsts[rank]!;
    const own = covers.slice(first, firsts[rank + 1]);
    if (!own.some(Boolean)) return;
    const pieces = Array.from(own, (list, i) => piecesOf(segments[first + i]!, list)).flat();
    doubles[owner] = doubledOf(pieces, isClosed(subpaths[owner]!), owners);
  });
  return doubles;
}

function piecesOf(whole: Segment, covers: Cover[] = []): Piece[] {
  const pieces: Piece[] = [];
  let from = 0;
  for (const cover of covers.sort((a, b) => a.from - b.from)) {
    if (cover.from > from) pieces.push({ whole, from, to: cover.from });
    pieces.push({ whole, from: cover.from, to: cover.to, cover });
    from = cover.to;
  }
  if (from < 1) pieces.push({ whole, from, to: 1 });
  return pieces;
}

function doubledOf(pieces: Piece[], closed: boolean, owners: number[]): Doubled | undefined {
  for (const stretch of stretchesOf(pieces, closed)) {
    const isAll = stretch.length === pieces.length;
    if (!stretch[0]!.cover || (isAll && closed) || runsAlong(stretch, isAll)) continue;
    for (const piece of stretch) if (!runsAlong([piece], false)) piece.cover = undefined;
  }
  const parts = stretchesOf(pieces, closed);
  const stretches = parts.filter(([piece]) => piece!.cover).map(pathOf);
  if (stretches.length === 0) return;
  const rest = parts.filter(([piece]) => !piece!.cover).map(pathOf);
  const ownerOf = ({ cover }: Piece): number | undefined => owners[cover!.by];
  const isCopy = rest.length === 0 && new Set(pieces.map(ownerOf)).size === 1;
  return { stretches, rest, isCopy };
}

/** Splits the pieces wherever a cover begins or ends. On a closed subpath they go on past the start. */
function stretchesOf(pieces: readonly Piece[], closed: boolean): Piece[][] {
  const stretches: Piece[][] = [];
  for (const piece of pieces) {
    const last = stretches.at(-1);
    if (last && !last[0]!.cover === !piece.cover) last.push(piece);
    else stretches.push([piece]);
  }
  const wraps = closed && stretches.length > 1 && stretches.length % 2 === 1;
  if (wraps) stretches[0] = stretches.pop()!.concat(stretches[0]!);
  return stretches;
}

/** Curves that are made of tiny lines have some within reach wherever they touch. */
function runsAlong(stretch: readonly Piece[], isAll: boolean): boolean {
  let lengthMm = 0;
  let nearMm = Infinity;
  let farMm = 0;
  for (const { whole, from, to, cover } of stretch) {
    lengthMm += roughLengthOf(sliceSegment(whole, from, to));
    nearMm = Math.min(nearMm, cover!.nearMm);
    farMm = Math.max(farMm, cover!.farMm);
  }
  return (isAll || lengthMm >= MIN_STRETCH_MM) && farMm - nearMm <= MAX_DRIFT * lengthMm;
}

function pathOf(stretch: readonly Piece[]): Path {
  const path = new PathBuilder();
  for (let i = 0; i < stretch.length; i++) {
    const { whole, from } = stretch[i]!;
    while (stretch[i + 1]?.whole === whole && stretch[i + 1]!.from === stretch[i]!.to) i++;
    const { to } = stretch[i]!;
    const p = to - from === 1 ? whole : sliceSegment(whole, from, to);
    if (path.verbs.length === 0) path.moveTo(p[0]!, p[1]!);
    if (p.length === 4) path.lineTo(p[2]!, p[3]!);
    else path.curveTo(p[2]!, p[3]!, p[4]!, p[5]!, p[6]!, p[7]!);
  }
  return path;
}
