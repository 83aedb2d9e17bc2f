// The curve that CAD programs lay through fit points: cubic, smooth in its curvature, with the
// chords' lengths as its parameter, and unbent at an end that has no tangent.
import type { PathShape } from "../../../geometry/drawing.ts";
import { PathBuilder } from "../../../geometry/path_builder.ts";
import type { Vector } from "../file/record.ts";
import { lengthOf, project, type Space, unit } from "../space.ts";

/** Each round at least halves the error of every slope. */
const ROUNDS = 48;

/** How a curve through fit points ends. A tangent of the length 0 is none. */
export interface Ends {
  readonly closed: boolean;
  readonly startTangent: Vector;
  readonly endTangent: Vector;
}

/** The curve through points that are given as x, y and z in turn. A closed one ends at its start. */
export function fitPath(triples: readonly number[], ends: Ends, space: Space): PathShape {
  // A curve whose own points come round has a corner there, as the controls in real files show.
  const wraps = ends.closed && triples.slice(-3).some((value, i) => value !== triples[i]);
  const { kept, chords } = distinct(wraps ? triples.concat(triples.slice(0, 3)) : triples);
  const points = project(kept, space);
  const [start, end] = [ends.startTangent, ends.endTangent].map((tangent) =>
    lengthOf(tangent) === 0 ? [] : project(unit(tangent), { ...space, e: 0, f: 0 })
  );
  const [dx, dy] = [0, 1].map((axis) => {
    const rises = chords.map((chord, i) =>
      (points[2 * i + 2 + axis]! - points[2 * i + axis]!) / chord
    );
    return slopesOf(rises, chords, wraps, start![axis], end![axis]);
  }) as [number[], number[]];
  const path = new PathBuilder();
  path.moveTo(points[0]!, points[1]!);
  chords.forEach((chord, i) => {
    const [x0, y0, x, y] = points.slice(2 * i, 2 * i + 4) as [number, number, number, number];
    const reach = chord / 3;
    path.curveTo(
      x0 + dx[i]! * reach,
      y0 + dy[i]! * reach,
      x - dx[i + 1]! * reach,
      y - dy[i + 1]! * reach,
      x,
      y,
    );
  });
  return path.finish();
}

/** The points without those that repeat the one before, and the distances between them. */
function distinct(triples: readonly number[]): { kept: number[]; chords: number[] } {
  const kept = triples.slice(0, 3);
  const chords: number[] = [];
  for (let i = 3; i < triples.length; i += 3) {
    const [x, y, z] = triples.slice(i, i + 3) as [number, number, number];
    const chord = lengthOf([x - kept.at(-3)!, y - kept.at(-2)!, z - kept.at(-1)!]);
    if (chord < 1e-10) continue;
    kept.push(x, y, z);
    chords.push(chord);
  }
  return { kept, chords };
}

/** One coordinate's slope at each point, from its mean slope over each chord. */
function slopesOf(
  rises: readonly number[],
  chords: readonly number[],
  closed: boolean,
  start: number | undefined,
  end: number | undefined,
): number[] {
  const last = chords.length;
  const slopes = new Array<number>(last + 1).fill(0);
  const between = (before: number, after: number): number => {
    const fromBefore = chords[after]! * (3 * rises[before]! - slopes[before]!);
    const fromAfter = chords[before]! * (3 * rises[after]! - slopes[after + 1]!);
    return (fromBefore + fromAfter) / (2 * (chords[before]! + chords[after]!));
  };
  for (let round = 0; round < ROUNDS; round++) {
    slopes[0] = start ?? (closed ? between(last - 1, 0) : (3 * rises[0]! - slopes[1]!) / 2);
    for (let i = 1; i < last; i++) slopes[i] = between(i - 1, i);
    slopes[last] = end ?? (closed ? slopes[0]! : (3 * rises[last - 1]! - slopes[last - 1]!) / 2);
  }
  return slopes;
}
