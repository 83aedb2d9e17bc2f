// Settles which of the segments that lie on each other stays. The longest that is left goes first,
// and covers what lies on it. Whatever is shorter and overlaps it has an end on it, so only ends
// have to be looked up; and what stays never overlaps, so no end is covered more than twice.
import { norm } from "../../geometry/matrix.ts";
import { type Segment, sliceSegment } from "../../geometry/segments.ts";
import { EndIndex } from "./end_index.ts";
import { Heap } from "./heap.ts";
import { type Overlap, overlapOf, REACH_MM, type Side } from "./overlap.ts";

/** An end that this many segments have touched in vain is given up, which keeps the work linear. */
const MAX_MISSES = 32;

/** A part of a segment, by its parameters, that lies on a part of another that stays. */
export interface Cover extends Pick<Overlap, "nearMm" | "farMm"> {
  readonly from: number;
  readonly to: number;
  /** The other segment's index. */
  readonly by: number;
}

/** What is left of a segment. */
interface Remnant {
  readonly index: number;
  readonly segment: Segment;
  readonly from: number;
  readonly to: number;
  readonly lengthMm: number;
}

/** Each segment's covers, in no order. Of segments that are alike, the first stays. */
export function coversOf(segments: readonly Segment[]): (Cover[] | undefined)[] {
  return new Settlement(segments).settle();
}

class Settlement {
  readonly #segments: readonly Segment[];
  readonly #covers: (Cover[] | undefined)[];
  /** By segment; nothing once it is settled. */
  readonly #remnants: (Remnant | undefined)[];
  readonly #shortened = new Heap<Remnant>(longestFirst);
  readonly #index: EndIndex;
  /** A shortened segment stops at another's end, and is listed under that point of the index. */
  readonly #lodgers = new Map<number, number[]>();
  readonly #pointOfEnd: Int32Array;
  readonly #misses: Uint8Array;

  constructor(segments: readonly Segment[]) {
    this.#segments = segments;
    this.#covers = new Array(segments.length);
    this.#remnants = segments.map((_, index) => this.#remnantOf(index, 0, 1));
    this.#index = new EndIndex(segments);
    this.#pointOfEnd = new Int32Array(2 * segments.length).map((_, end) => end);
    this.#misses = new Uint8Array(2 * segments.length);
  }

  settle(): (Cover[] | undefined)[] {
    const shortened = this.#shortened;
    for (const whole of (this.#remnants as Remnant[]).slice().sort(longestFirst)) {
      while (shortened.first && longestFirst(shortened.first, whole) < 0) {
        this.#take(shortened.pop()!);
      }
      this.#take(whole);
    }
    while (shortened.first) this.#take(shortened.pop()!);
    return this.#covers;
  }

  #take(remnant: Remnant): void {
    while (this.#remnants[remnant.index] === remnant) {
      const ends = this.#endsAlong(remnant);
      const first = this.#firstTwin(remnant, ends);
      this.#keep(first, first === remnant ? ends : this.#endsAlong(first));
    }
  }

  /** Rounding must not decide between two copies, or each would lose some of its sides. */
  #firstTwin(remnant: Remnant, ends: readonly number[]): Remnant {
    let first = remnant;
    for (const end of ends) {
      const other = this.#remnants[end >> 1]!;
      if (other.index >= first.index || other.lengthMm < remnant.lengthMm - 2 * REACH_MM) continue;
      if (overlapOf(remnant.segment, 0, other.segment)?.until === 1) first = other;
    }
    return first;
  }

  #keep(kept: Remnant, ends: readonly number[]): void {
    this.#close(kept.index);
    for (const end of ends) {
      const other = this.#remnants[end >> 1];
      if (!other) continue;
      const overlap = overlapOf(other.segment, (end & 1) as Side, kept.segment);
      if (overlap) this.#cover(other, end, overlap, kept.index);
      else if (++this.#misses[end]! === MAX_MISSES) this.#move(end, -1);
    }
  }

  #cover({ index, from, to }: Remnant, end: number, overlap: Overlap, by: number): void {
    const { until, leavesAt, nearMm, farMm } = overlap;
    const covers = this.#covers[index] ??= [];
    if (leavesAt === undefined) {
      covers.push({ from, to, by, nearMm, farMm });
      return this.#close(index);
    }
    const edge = from + (to - from) * until;
    const isStart = end % 2 === 0;
    covers.push({ from: isStart ? from : edge, to: isStart ? edge : to, by, nearMm, farMm });
    const rest = this.#remnantOf(index, isStart ? edge : from, isStart ? to : edge);
    this.#remnants[index] = rest;
    this.#shortened.push(rest);
    this.#move(end, this.#pointOfEnd[2 * by + leavesAt]!);
  }

  /** The ends of the other unsettled segments that may lie on this one. */
  #endsAlong({ index, segment }: Remnant): number[] {
    const ends: number[] = [];
    for (const point of this.#index.along(segment)) {
      const lodgers = this.#lodgers.get(point)?.filter((end) => this.#isAt(end, point));
      if (lodgers?.length) {
        this.#lodgers.set(point, lodgers);
        for (const end of lodgers) if (end >> 1 !== index) ends.push(end);
      } else if (lodgers) this.#lodgers.delete(point);
      if (!this.#isAt(point, point)) this.#vacate(point);
      else if (point >> 1 !== index) ends.push(point);
    }
    return ends;
  }

  #isAt(end: number, point: number): boolean {
    return this.#pointOfEnd[end] === point && this.#remnants[end >> 1] !== undefined;
  }

  #close(index: number): void {
    this.#remnants[index] = undefined;
    this.#vacate(2 * index);
    this.#vacate(2 * index + 1);
  }

  /** Lists an end under another point, or under none for -1. */
  #move(end: number, point: number): void {
    this.#pointOfEnd[end] = point;
    if (point < 0) return;
    const lodgers = this.#lodgers.get(point);
    if (lodgers) lodgers.push(end);
    else this.#lodgers.set(point, [end]);
    this.#index.set(point, true);
  }

  #vacate(point: number): void {
    if (!this.#lodgers.has(point)) this.#index.set(point, false);
  }

  #remnantOf(index: number, from: number, to: number): Remnant {
    const whole = this.#segments[index]!;
    const segment = to - from === 1 ? whole : sliceSegment(whole, from, to);
    return { index, segment, from, to, lengthMm: roughLengthOf(segment) };
  }
}

function longestFirst(a: Remnant, b: Remnant): number {
  return b.lengthMm - a.lengthMm || a.index - b.index;
}

/** A curve's length lies between that of its chord and that of the way through its handles. */
export function roughLengthOf(segment: Segment): number {
  let sum = norm(segment.at(-2)! - segment[0]!, segment.at(-1)! - segment[1]!);
  for (let i = 2; i < segment.length; i += 2) {
    sum += norm(segment[i]! - segment[i - 2]!, segment[i + 1]! - segment[i - 1]!);
  }
  return sum / 2;
}
