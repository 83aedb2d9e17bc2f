// Which open paths follow which. Path `p` has the ends `2p` (its start) and `2p + 1`, so `end >> 1`
// is an end's path, and `end ^ 1` is that path's other end.
import type { Path, ShapeBase } from "./drawing.ts";
import { nodesOf } from "./join_nodes.ts";
import { norm } from "./matrix.ts";

/** Where more ends than this meet, only the first are weighed, which keeps the work linear. */
const MOST_WEIGHED = 8;
const NONE = -1;

/** Paths that follow one another. */
export interface Trail {
  /** The end by which each path is entered. */
  readonly entries: readonly number[];
  readonly closed: boolean;
}

/** The ends of open paths, and the places where they meet. */
export class Junctions {
  readonly #paths: readonly (Path & ShapeBase)[];
  readonly #reach: number;
  readonly #ends: Float64Array;
  readonly #nodes: Int32Array;
  /** Each path's innermost group. */
  readonly #groups: number[];
  /** Lists of the ends at each node, from which those of taken paths are dropped when met. */
  readonly #firstAtNode: Int32Array;
  readonly #nextAtNode: Int32Array;
  readonly #taken: Uint8Array;

  /** Each path is one open subpath. Ends meet if they are no more than `reach` apart. */
  constructor(paths: readonly (Path & ShapeBase)[], reach: number) {
    this.#paths = paths;
    this.#reach = reach;
    const ends = this.#ends = new Float64Array(4 * paths.length);
    paths.forEach(({ points }, i) => {
      ends[4 * i] = points[0]!;
      ends[4 * i + 1] = points[1]!;
      ends[4 * i + 2] = points[points.length - 2]!;
      ends[4 * i + 3] = points[points.length - 1]!;
    });
    this.#groups = paths.map(({ groups }) => groups?.at(-1) ?? NONE);
    this.#nodes = nodesOf(ends, reach);
    this.#firstAtNode = new Int32Array(2 * paths.length);
    this.#nextAtNode = new Int32Array(2 * paths.length);
    this.#taken = new Uint8Array(paths.length);
  }

  /** The distance between two ends. */
  gap(a: number, b: number): number {
    const ends = this.#ends;
    return norm(ends[2 * a]! - ends[2 * b]!, ends[2 * a + 1]! - ends[2 * b + 1]!);
  }

  /** Puts every path in one trail. Loops come first, so that no branch can keep one from closing. */
  trails(): Trail[] {
    const all = this.#paths.map((_, i) => i);
    const specks = all.filter((path) => this.#isSpeck(path));
    const trails: Trail[] = specks.map((path) => ({ entries: [2 * path], closed: false }));
    this.#takeOnly(trails);
    const placeOfNode = new Int32Array(2 * all.length).fill(NONE);
    for (const path of all) {
      if (!this.#taken[path]) this.#findLoops(path, placeOfNode, trails);
    }
    this.#takeOnly(trails);
    for (const path of all) {
      if (this.#taken[path]) continue;
      this.#taken[path] = 1;
      const after = this.#follow(2 * path + 1);
      const before = this.#follow(2 * path).map((entry) => entry ^ 1).reverse();
      trails.push({ entries: before.concat(2 * path, after), closed: false });
    }
    return trails;
  }

  /** Frees every path but those of `trails`. */
  #takeOnly(trails: readonly Trail[]): void {
    this.#taken.fill(0);
    for (const { entries } of trails) for (const entry of entries) this.#taken[entry >> 1] = 1;
    this.#firstAtNode.fill(NONE);
    for (let end = this.#nodes.length - 1; end >= 0; end--) {
      this.#nextAtNode[end] = this.#firstAtNode[this.#nodes[end]!]!;
      this.#firstAtNode[this.#nodes[end]!] = end;
    }
  }

  /** Walks on from a path, cuts off a loop where it meets itself, and backs out of dead ends. */
  #findLoops(path: number, placeOfNode: Int32Array, loops: Trail[]): void {
    const nodes = this.#nodes;
    const walk: number[] = [];
    this.#taken[path] = 1;
    for (let entry = 2 * path; true; entry = this.#takeNext(walk.at(-1)! ^ 1)) {
      if (entry === NONE) placeOfNode[nodes[walk.pop()!]!] = NONE;
      else {
        placeOfNode[nodes[entry]!] = walk.push(entry) - 1;
        const place = placeOfNode[nodes[entry ^ 1]!]!;
        if (place !== NONE && this.gap(walk[place]!, entry ^ 1) <= this.#reach) {
          const entries = walk.splice(place);
          for (const passed of entries) placeOfNode[nodes[passed]!] = NONE;
          loops.push({ entries, closed: true });
        }
      }
      if (walk.length === 0) return;
    }
  }

  #follow(exit: number): number[] {
    const entries: number[] = [];
    for (let at = this.#takeNext(exit); at !== NONE; at = this.#takeNext(at ^ 1)) entries.push(at);
    return entries;
  }

  /** Takes the path that goes on from `exit`: of its group if possible, and near it in order. */
  #takeNext(exit: number): number {
    const node = this.#nodes[exit]!;
    const group = this.#groups[exit >> 1];
    let best = NONE;
    let least = Infinity;
    let previous = NONE;
    let weighed = 0;
    for (let end = this.#firstAtNode[node]!; end !== NONE; end = this.#nextAtNode[end]!) {
      if (this.#taken[end >> 1]) {
        if (previous === NONE) this.#firstAtNode[node] = this.#nextAtNode[end]!;
        else this.#nextAtNode[previous] = this.#nextAtNode[end]!;
        continue;
      }
      if (++weighed > MOST_WEIGHED) break;
      previous = end;
      const isStranger = this.#groups[end >> 1] !== group;
      const cost = Math.abs(end - exit) + (isStranger ? this.#nodes.length : 0);
      if (cost >= least || this.gap(exit, end) > this.#reach || this.#retraces(exit, end)) continue;
      best = end;
      least = cost;
    }
    if (best !== NONE) this.#taken[best >> 1] = 1;
    return best;
  }

  /** Whether two paths are the same when followed from these ends. They enclose nothing. */
  #retraces(a: number, b: number): boolean {
    if (this.#nodes[a ^ 1] !== this.#nodes[b ^ 1]) return false;
    const first = this.#paths[a >> 1]!.points;
    const second = this.#paths[b >> 1]!.points;
    if (first.length !== second.length) return false;
    for (let i = 2; i < first.length - 2; i += 2) {
      const j = (a ^ b) & 1 ? first.length - 2 - i : i;
      if (norm(first[i]! - second[j]!, first[i + 1]! - second[j + 1]!) > this.#reach) return false;
    }
    return true;
  }

  /** Whether a path's ends meet only because it is tiny, or a line there and back. */
  #isSpeck(path: number): boolean {
    if (this.#nodes[2 * path] !== this.#nodes[2 * path + 1]) return false;
    const { points } = this.#paths[path]!;
    return points.length <= 6 ||
      points.every((value, i) => Math.abs(value - points[i % 2]!) <= this.#reach);
  }
}
