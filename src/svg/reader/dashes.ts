import type { Note } from "../../base/findings.ts";
import { LIMITS } from "../../base/limits.ts";
import type { Path } from "../../geometry/drawing.ts";
import { PathBuilder } from "../../geometry/path_builder.ts";
import { subpathsOf } from "../../geometry/subpaths.ts";
import { Track } from "../../geometry/track.ts";
import { type SvgElement, valueOf } from "../document/element.ts";
import { lengthIn, lengthOn } from "../document/lengths.ts";

/** The lengths of dashes and gaps in turn, and how far into them a subpath starts. */
export interface Dashes {
  readonly lengths: readonly number[];
  readonly offset: number;
  /** The length that its author gives the whole path, in the unit of the others. */
  readonly pathLength: number | undefined;
}

const TOLERANCE_MM = 0.0001;
/** A dash shorter than this is meant as a dot, which only its round ends show. */
const DOT_MM = 0.001;

/** An element's dashes in its user units, or nothing if its stroke has no gaps. */
export function dashesOf(element: SvgElement): Dashes | undefined {
  const text = valueOf(element, "stroke-dasharray");
  if (!text || text === "none") return;
  const stated = text.trim().split(/[\s,]+/).filter(Boolean)
    .map((word) => lengthIn(word, element, "stroke-dasharray"));
  const lengths = stated.length % 2 ? [...stated, ...stated] : stated;
  const isUsable = lengths.every((length) => length >= 0 && length < Infinity);
  if (!isUsable || !lengths.some((length, i) => i % 2 === 1 && length > 0)) return;
  const pathLength = Number(element.attributes.pathLength);
  return {
    lengths,
    offset: lengthOn(element, "stroke-dashoffset"),
    pathLength: pathLength > 0 ? pathLength : undefined,
  };
}

/** The stretches of a path that its dashes show. The path itself if they are all of it. */
export function applyDashes(path: Path, dashes: Dashes, mmPerUnit: number, note: Note): Path {
  const subpaths = subpathsOf(path);
  const tracks = subpaths.map((subpath) => new Track(subpath, TOLERANCE_MM / mmPerUnit));
  const total = tracks.reduce((sum, { length }) => sum + length, 0);
  const scale = dashes.pathLength ? total / dashes.pathLength : 1;
  const lengths = dashes.lengths.map((length) => length * scale);
  const period = lengths.reduce((sum, length) => sum + length, 0);
  if (!((total / period + tracks.length) * lengths.length / 2 <= LIMITS.dashes)) {
    note("not-kept", "it has too many dashes, so its line is cut without gaps");
    return path;
  }
  if (lengths.every((length, i) => i % 2 === 1 || length * mmPerUnit < DOT_MM)) {
    note("not-kept", "its dots have no length, so its line is cut without gaps");
    return path;
  }

  const start = -((dashes.offset * scale % period + period) % period);
  const dashed = new PathBuilder();
  let hasGaps = false;
  tracks.forEach((track, index) => {
    const spans = spansOf(lengths, start, track.length);
    const isWhole = spans[0]?.[0] === 0 && spans[0][1] === track.length;
    if (isWhole) dashed.append(subpaths[index]!);
    else for (const [from, to] of spans) track.trace(dashed, from, to);
    hasGaps ||= !isWhole;
  });
  return hasGaps ? dashed : path;
}

function spansOf(lengths: readonly number[], start: number, end: number): [number, number][] {
  const spans: [number, number][] = [];
  for (let i = 0, from = start; from < end; i = (i + 1) % lengths.length) {
    const to = from + lengths[i]!;
    if (i % 2 === 0 && to > Math.max(0, from)) spans.push([Math.max(0, from), Math.min(to, end)]);
    from = to;
  }
  return spans;
}
