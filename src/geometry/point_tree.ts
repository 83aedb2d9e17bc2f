const LEAF_SIZE = 8;
/** A node's best axis is judged by about this many of its points. */
const SAMPLE_SIZE = 12;

/** Tests the box whose least and greatest value on an axis are `low[at + axis]` and `high[at + axis]`. */
export type BoxTest = (low: Float64Array, high: Float64Array, at: number) => boolean;

/** How well points like the one at `points[at]` are split on an axis along which they spread so far. */
export type AxisScore = (spread: number, axis: number, points: Float64Array, at: number) => number;

/**
 * A k-d tree over points of any dimension, which can be taken out and put back. It is balanced
 * however they crowd. Node `n` has the children `2n` and `2n + 1`.
 */
export class PointTree {
  readonly #dimensions: number;
  /** In the order of the leaves, as are `#ids` and `#isIn`. */
  readonly #points: Float64Array;
  readonly #ids: Int32Array;
  readonly #isIn: Uint8Array;
  readonly #rowOfId: Int32Array;
  readonly #leafOfId: Int32Array;
  readonly #low: Float64Array;
  readonly #high: Float64Array;
  /** Whether a node has a point that is in. */
  readonly #isLive: Uint8Array;
  readonly #liveInLeaf: Uint8Array;
  #seed = 1;

  /** Takes over `points`, and reorders it. A point's id is its place in the first order. */
  constructor(points: Float64Array, dimensions: number, score: AxisScore = (spread) => spread) {
    const count = points.length / dimensions;
    let nodes = 2;
    while (nodes * LEAF_SIZE < 2 * count) nodes *= 2;
    this.#dimensions = dimensions;
    this.#points = points;
    this.#ids = new Int32Array(count).map((_, id) => id);
    this.#isIn = new Uint8Array(count).fill(1);
    this.#rowOfId = new Int32Array(count);
    this.#leafOfId = new Int32Array(count);
    this.#low = new Float64Array(nodes * dimensions).fill(Infinity);
    this.#high = new Float64Array(nodes * dimensions).fill(-Infinity);
    this.#isLive = new Uint8Array(nodes).fill(count > 0 ? 1 : 0);
    this.#liveInLeaf = new Uint8Array(nodes);
    this.#build(1, 0, count, score);
  }

  /** Puts a point back in, or takes it out of every search. */
  set(id: number, isIn: boolean): void {
    const row = this.#rowOfId[id]!;
    if (this.#isIn[row] === Number(isIn)) return;
    this.#isIn[row] = Number(isIn);
    const isLive = this.#isLive;
    let node = this.#leafOfId[id]!;
    this.#liveInLeaf[node]! += isIn ? 1 : -1;
    let state = this.#liveInLeaf[node]! > 0 ? 1 : 0;
    for (; node > 0 && isLive[node] !== state; node >>= 1) {
      isLive[node] = state;
      state |= isLive[node ^ 1]!;
    }
  }

  /**
   * The ids of the points that pass `test`, which must pass every box around such a point. It stops
   * soon after it has `most`.
   */
  search(test: BoxTest, most = Infinity): number[] {
    const found: number[] = [];
    this.#search(1, 0, this.#ids.length, test, most, found);
    return found;
  }

  /** The id of the point whose first two values are nearest to x and y, if any is in. */
  nearest(x: number, y: number): number | undefined {
    const best = { x, y, row: -1, squared: Infinity };
    this.#approach(1, 0, this.#ids.length, best);
    return this.#ids[best.row];
  }

  #search(node: number, from: number, to: number, test: BoxTest, most: number, ids: number[]) {
    const dimensions = this.#dimensions;
    if (!this.#isLive[node] || ids.length >= most) return;
    if (!test(this.#low, this.#high, node * dimensions)) return;
    if (to - from > LEAF_SIZE) {
      const middle = (from + to) >> 1;
      this.#search(2 * node, from, middle, test, most, ids);
      this.#search(2 * node + 1, middle, to, test, most, ids);
      return;
    }
    for (let row = from; row < to; row++) {
      if (!this.#isIn[row]) continue;
      if (test(this.#points, this.#points, row * dimensions)) ids.push(this.#ids[row]!);
    }
  }

  #approach(node: number, from: number, to: number, best: Nearest): void {
    const dimensions = this.#dimensions;
    if (to - from <= LEAF_SIZE) {
      for (let row = from; row < to; row++) {
        if (!this.#isIn[row]) continue;
        const squared = squaredGap(best, this.#points, this.#points, row * dimensions);
        if (squared >= best.squared) continue;
        best.squared = squared;
        best.row = row;
      }
      return;
    }
    const middle = (from + to) >> 1;
    const toFirst = this.#squaredGapTo(2 * node, best);
    const toSecond = this.#squaredGapTo(2 * node + 1, best);
    const startsWithFirst = toFirst <= toSecond;
    if (startsWithFirst && toFirst < best.squared) this.#approach(2 * node, from, middle, best);
    if (toSecond < best.squared) this.#approach(2 * node + 1, middle, to, best);
    if (!startsWithFirst && toFirst < best.squared) this.#approach(2 * node, from, middle, best);
  }

  #squaredGapTo(node: number, best: Nearest): number {
    if (!this.#isLive[node]) return Infinity;
    return squaredGap(best, this.#low, this.#high, node * this.#dimensions);
  }

  #build(node: number, from: number, to: number, score: AxisScore): void {
    const dimensions = this.#dimensions;
    if (to - from <= LEAF_SIZE) {
      this.#liveInLeaf[node] = to - from;
      for (let row = from; row < to; row++) {
        this.#rowOfId[this.#ids[row]!] = row;
        this.#leafOfId[this.#ids[row]!] = node;
        this.#grow(node, this.#points, this.#points, row * dimensions);
      }
      return;
    }
    const middle = (from + to) >> 1;
    this.#select(from, to - 1, middle, this.#bestAxis(from, to, score));
    this.#build(2 * node, from, middle, score);
    this.#build(2 * node + 1, middle, to, score);
    this.#grow(node, this.#low, this.#high, 2 * node * dimensions);
    this.#grow(node, this.#low, this.#high, (2 * node + 1) * dimensions);
  }

  #grow(node: number, low: Float64Array, high: Float64Array, at: number): void {
    for (let axis = 0; axis < this.#dimensions; axis++) {
      const own = node * this.#dimensions + axis;
      this.#low[own] = Math.min(this.#low[own]!, low[at + axis]!);
      this.#high[own] = Math.max(this.#high[own]!, high[at + axis]!);
    }
  }

  #bestAxis(from: number, to: number, score: AxisScore): number {
    const dimensions = this.#dimensions;
    const points = this.#points;
    const stride = Math.ceil((to - from) / SAMPLE_SIZE) | 1;
    const typical = this.#anyRow(from, to - 1) * dimensions;
    let best = 0;
    let greatest = 0;
    for (let axis = 0; axis < dimensions; axis++) {
      let min = points[typical + axis]!;
      let max = min;
      for (let row = from; row < to; row += stride) {
        min = Math.min(min, points[row * dimensions + axis]!);
        max = Math.max(max, points[row * dimensions + axis]!);
      }
      const own = score(max - min, axis, points, typical);
      if (own <= greatest) continue;
      best = axis;
      greatest = own;
    }
    return best;
  }

  /** Hoare's selection: no row before `rank` is left greater than it, and none after it less. */
  #select(first: number, last: number, rank: number, axis: number): void {
    const dimensions = this.#dimensions;
    const points = this.#points;
    while (first < last) {
      const pivot = points[this.#anyRow(first, last) * dimensions + axis]!;
      let up = first;
      let down = last;
      while (up <= down) {
        while (points[up * dimensions + axis]! < pivot) up++;
        while (points[down * dimensions + axis]! > pivot) down--;
        if (up <= down) this.#swap(up++, down--);
      }
      if (down < rank) first = up;
      if (rank < up) last = down;
    }
  }

  /** A choice that no pattern in a drawing lines up with, and that is the same on every run. */
  #anyRow(first: number, last: number): number {
    this.#seed = Math.imul(this.#seed, 0x2c9277b5) + 1 | 0;
    return first + (this.#seed >>> 4) % (last - first + 1);
  }

  #swap(a: number, b: number): void {
    const dimensions = this.#dimensions;
    const points = this.#points;
    for (let axis = 0; axis < dimensions; axis++) {
      const value = points[a * dimensions + axis]!;
      points[a * dimensions + axis] = points[b * dimensions + axis]!;
      points[b * dimensions + axis] = value;
    }
    const id = this.#ids[a]!;
    this.#ids[a] = this.#ids[b]!;
    this.#ids[b] = id;
  }
}

interface Nearest {
  readonly x: number;
  readonly y: number;
  row: number;
  squared: number;
}

function squaredGap({ x, y }: Nearest, low: Float64Array, high: Float64Array, at: number): number {
  const dx = Math.max(low[at]! - x, 0, x - high[at]!);
  const dy = Math.max(low[at + 1]! - y, 0, y - high[at + 1]!);
  return dx * dx + dy * dy;
}
