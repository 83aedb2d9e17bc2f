import { Box } from "../geometry/bounds.ts";
import type { Point } from "./point.ts";

const EDGES_IN_LEAF = 16;

/** A run of edges between two corners, given by their places in the list of x, y pairs. */
interface Chain {
  readonly box: Box;
  readonly from: number;
  readonly to: number;
  readonly halves?: readonly [Chain, Chain];
}

/** A polygon that tells quickly what is inside it, however many corners it has. */
export class Polygon {
  readonly #points: readonly number[];
  readonly #all: Chain;

  /** It is closed from the last of the x, y pairs to the first. */
  constructor(points: readonly number[]) {
    this.#points = points.concat(points.slice(0, 2));
    this.#all = this.#chain(0, points.length);
  }

  holds(point: Point): boolean {
    return this.#crossings(this.#all, point) % 2 === 1;
  }

  /** How often, but for an even number, a chain crosses the level line to the right of a point. */
  #crossings({ box, from, to, halves }: Chain, point: Point): number {
    const points = this.#points;
    const { x, y } = point;
    if (box.maxX < x || box.minY > y || box.maxY <= y) return 0;
    if (box.minX > x) return Number(points[from + 1]! > y !== points[to + 1]! > y);
    if (halves) return this.#crossings(halves[0], point) + this.#crossings(halves[1], point);
    let crossings = 0;
    for (let at = from; at < to; at += 2) {
      if (points[at + 1]! > y === points[at + 3]! > y) continue;
      const share = (y - points[at + 1]!) / (points[at + 3]! - points[at + 1]!);
      if (points[at]! + share * (points[at + 2]! - points[at]!) > x) crossings++;
    }
    return crossings;
  }

  #chain(from: number, to: number): Chain {
    if (to - from <= 2 * EDGES_IN_LEAF) {
      return { box: new Box().addPoints(this.#points.slice(from, to + 2)), from, to };
    }
    const middle = (from + to) >> 2 << 1;
    const halves = [this.#chain(from, middle), this.#chain(middle, to)] as const;
    return { box: new Box().addBounds(halves[0].box).addBounds(halves[1].box), from, to, halves };
  }
}
