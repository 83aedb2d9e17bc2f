import type { Path } from "./drawing.ts";
import { norm } from "./matrix.ts";
import type { PathBuilder } from "./path_builder.ts";
import { firstWhere } from "./search.ts";
import { chordsOf, type Segment, segmentsOf, sliceSegment } from "./segments.ts";

/** A stretch this short is what rounding leaves at a corner. */
const NEGLIGIBLE = 1e-9;

/** A straight step along a track. */
export interface Chord {
  /** Where it starts. */
  readonly x: number;
  readonly y: number;
  /** The way from there to its end. */
  readonly dx: number;
  readonly dy: number;
  /** The distances along the track of its start and its end. */
  readonly from: number;
  readonly to: number;
  /** The segment that it follows, and its number among that one's `steps` chords. */
  readonly segment: Segment;
  readonly step: number;
  readonly steps: number;
}

/** A place on a track, and the unit vector of its direction there. */
export interface Pose {
  readonly x: number;
  readonly y: number;
  readonly cos: number;
  readonly sin: number;
}

/** A path, addressed by the distance along it. */
export class Track {
  /** In order, and none without length. */
  readonly chords: Chord[] = [];
  readonly length: number;

  constructor(path: Path, tolerance: number) {
    let from = 0;
    for (const segment of segmentsOf(path)) {
      const points = chordsOf(segment, tolerance);
      const steps = points.length / 2 - 1;
      for (let step = 0; step < steps; step++) {
        const x = points[2 * step]!;
        const y = points[2 * step + 1]!;
        const dx = points[2 * step + 2]! - x;
        const dy = points[2 * step + 3]! - y;
        const to = from + norm(dx, dy);
        if (to > from) this.chords.push({ x, y, dx, dy, from, to, segment, step, steps });
        from = to;
      }
    }
    this.length = from;
  }

  /** The pose at a distance from 0 to the length, on a track that has a length. */
  poseAt(distance: number): Pose {
    const index = firstWhere(this.chords, ({ to }) => to >= distance);
    const { x, y, dx, dy, from, to } = this.chords[index] ?? this.chords.at(-1)!;
    const cos = dx / (to - from);
    const sin = dy / (to - from);
    return { x: x + cos * (distance - from), y: y + sin * (distance - from), cos, sin };
  }

  /**
   * Adds the stretch of one subpath between two distances to `path`, with its curves kept. With
   * `goesOn`, it continues the subpath that `path` ends with.
   */
  trace(path: PathBuilder, from: number, to: number, goesOn = false): void {
    const { chords } = this;
    const end = firstWhere(chords, (chord) => chord.from >= to - NEGLIGIBLE);
    let first = firstWhere(chords, (chord) => chord.to > from + NEGLIGIBLE);
    while (first < end) {
      const { segment } = chords[first]!;
      let last = first;
      while (last + 1 < end && chords[last + 1]!.segment === segment) last++;
      const part = sliceSegment(
        segment,
        parameterAt(chords[first]!, from),
        parameterAt(chords[last]!, to),
      );
      if (!goesOn) path.moveTo(part[0]!, part[1]!);
      if (part.length === 4) path.lineTo(part[2]!, part[3]!);
      else path.curveTo(part[2]!, part[3]!, part[4]!, part[5]!, part[6]!, part[7]!);
      goesOn = true;
      first = last + 1;
    }
  }
}

/** The segment's parameter at the chord's point that is nearest to a distance along the track. */
function parameterAt({ from, to, step, steps }: Chord, distance: number): number {
  return (step + Math.max(0, Math.min(1, (distance - from) / (to - from)))) / steps;
}
