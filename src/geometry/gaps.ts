import { Box } from "./bounds.ts";
import type { Path, PathShape } from "./drawing.ts";
import { norm } from "./matrix.ts";
import { PathBuilder } from "./path_builder.ts";
import { chordsOf, type Segment, segmentsOf, sliceSegment } from "./segments.ts";
import { isClosed, subpathsOf } from "./subpaths.ts";

const TOLERANCE_MM = 0.0001;

type Span = [from: number, to: number];

/**
 * Leaves a gap of `sizeMm`, measured along the path, around the place nearest to each of the x, y
 * pairs in `centres`. Returns each remaining piece as a path of its own.
 */
export function cutGaps(path: Path, centres: readonly number[], sizeMm: number): PathShape[] {
  const tracks = subpathsOf(path).map((subpath) => new Track(subpath));
  const gaps = tracks.map((): Span[] => []);
  for (let i = 0; i < centres.length; i += 2) {
    let best = { distance: Infinity, along: 0 }, owner: Span[] = [];
    tracks.forEach((track, index) => {
      const place = track.nearest(centres[i]!, centres[i + 1]!, best.distance);
      if (place.distance < best.distance) [best, owner] = [place, gaps[index]!];
    });
    owner.push([best.along - sizeMm / 2, best.along + sizeMm / 2]);
  }
  return tracks.flatMap((track, index) => track.without(gaps[index]!));
}

/** One subpath, addressed by the distance along it. */
class Track {
  readonly #path: Path;
  readonly #box: Box;
  /** Each segment with its chords' ends, and the distance along the track of each end. */
  readonly #parts: { segment: Segment; points: readonly number[]; marks: number[] }[];
  #length = 0;

  constructor(path: Path) {
    this.#path = path;
    this.#box = new Box().addPath(path);
    this.#parts = segmentsOf(path).map((segment) => {
      const points = chordsOf(segment, TOLERANCE_MM), marks = [this.#length];
      for (let i = 2; i < points.length; i += 2) {
        marks.push(
          this.#length += norm(points[i]! - points[i - 2]!, points[i + 1]! - points[i - 1]!),
        );
      }
      return { segment, points, marks };
    });
  }

  /** The place nearest to a point, if it is nearer than `within`. */
  nearest(x: number, y: number, within: number): { distance: number; along: number } {
    let best = { distance: within, along: 0 };
    const { minX, minY, maxX, maxY } = this.#box;
    if (Math.max(minX - x, x - maxX, minY - y, y - maxY) > within) return best;
    for (const { points, marks } of this.#parts) {
      for (let i = 0; i + 1 < marks.length; i++) {
        const px = x - points[2 * i]!, py = y - points[2 * i + 1]!;
        const dx = points[2 * i + 2]! - points[2 * i]!,
          dy = points[2 * i + 3]! - points[2 * i + 1]!;
        const t = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
        const distance = norm(px - t * dx, py - t * dy);
        if (distance < best.distance) {
          best = { distance, along: marks[i]! + t * (marks[i + 1]! - marks[i]!) };
        }
      }
    }
    return best;
  }

  /** What remains between the gaps, which all have one size. */
  without(gaps: Span[]): PathShape[] {
    if (gaps.length === 0) return [{ ...this.#path, kind: "path" }];
    gaps.sort((a, b) => a[0] - b[0]);
    const length = this.#length, closed = isClosed(this.#path);
    const end = closed ? gaps[0]![0] + length : length;
    const spans = gaps.map((gap, i): Span => [gap[1], gaps[i + 1]?.[0] ?? end]);
    if (!closed) spans.unshift([0, gaps[0]![0]]);
    return spans.filter(([from, to]) => to - from > TOLERANCE_MM).map(([from, to]) => {
      const piece = new PathBuilder();
      this.#trace(piece, from, to);
      // On a closed track a span can run on past the start.
      this.#trace(piece, from - length, to - length);
      return piece.finish();
    }).filter((piece) => piece.verbs.length > 0);
  }

  #trace(piece: PathBuilder, from: number, to: number): void {
    for (const { segment, marks } of this.#parts) {
      if (Math.min(to, marks.at(-1)!) - Math.max(from, marks[0]!) < 1e-9) continue;
      const p = sliceSegment(segment, parameterAt(marks, from), parameterAt(marks, to));
      if (piece.verbs.length === 0) piece.moveTo(p[0]!, p[1]!);
      if (p.length === 4) piece.lineTo(p[2]!, p[3]!);
      else piece.curveTo(p[2]!, p[3]!, p[4]!, p[5]!, p[6]!, p[7]!);
    }
  }
}

function parameterAt(marks: number[], along: number): number {
  const next = marks.findIndex((mark) => mark > along);
  if (next <= 0) return next === 0 ? 0 : 1;
  const within = (along - marks[next - 1]!) / (marks[next]! - marks[next - 1]!);
  return (next - 1 + within) / (marks.length - 1);
}
