import type { Bounds } from "../../geometry/drawing.ts";
import { norm } from "../../geometry/matrix.ts";
import type { Chord } from "../../geometry/track.ts";

/** A straight step from a point. */
export type Step = Pick<Chord, "x" | "y" | "dx" | "dy">;

const MAX_BANDS = 1024;

/** The edges of an even-odd area, sorted into level bands so that few are looked at for a point. */
export class EdgeIndex {
  readonly #bands: Step[][];
  readonly #top: number;
  readonly #bandHeight: number;
  readonly #reach: number;

  /** A point within `reach` of an edge counts as inside. */
  constructor(edges: readonly Step[], { minY, maxY }: Bounds, reach: number) {
    const count = Math.min(MAX_BANDS, Math.ceil(Math.sqrt(edges.length)) || 1);
    this.#bands = Array.from({ length: count }, () => []);
    this.#top = minY;
    this.#bandHeight = (maxY - minY) / count;
    this.#reach = reach;
    for (const edge of edges) {
      for (const band of this.#bandsOver(edge.y, edge.y + edge.dy)) band.push(edge);
    }
  }

  holds(x: number, y: number): boolean {
    let inside = false;
    for (const edge of this.#bands[this.#bandAt(y)]!) {
      const [px, py] = [x - edge.x, y - edge.y];
      const { dx, dy } = edge;
      const t = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy)));
      if (norm(px - t * dx, py - t * dy) <= this.#reach) return true;
      if (py < 0 !== py < dy && px < dx * py / dy) inside = !inside;
    }
    return inside;
  }

  /** The shares of a step, in order, at which it crosses an edge or passes close by one's end. */
  crossingsOf({ x, y, dx, dy }: Step): number[] {
    const shares = new Set<number>();
    for (const band of this.#bandsOver(y, y + dy)) {
      for (const edge of band) {
        const [px, py] = [edge.x - x, edge.y - y];
        const turn = dx * edge.dy - dy * edge.dx;
        const share = (px * edge.dy - py * edge.dx) / turn;
        if (!(share > 0 && share < 1)) continue;
        const along = (px * dy - py * dx) / turn;
        const slack = this.#reach / norm(edge.dx, edge.dy);
        if (along >= -slack && along <= 1 + slack) shares.add(share);
      }
    }
    return [...shares].sort((a, b) => a - b);
  }

  /** Whether the box around any edge overlaps a box. */
  comesNear({ minX, minY, maxX, maxY }: Bounds): boolean {
    return this.#bandsOver(minY, maxY).some((band) =>
      band.some(({ x, y, dx, dy }) =>
        Math.max(x, x + dx) >= minX && Math.min(x, x + dx) <= maxX &&
        Math.max(y, y + dy) >= minY && Math.min(y, y + dy) <= maxY
      )
    );
  }

  #bandsOver(y0: number, y1: number): Step[][] {
    const first = this.#bandAt(Math.min(y0, y1) - this.#reach);
    return this.#bands.slice(first, this.#bandAt(Math.max(y0, y1) + this.#reach) + 1);
  }

  #bandAt(y: number): number {
    const band = Math.floor((y - this.#top) / this.#bandHeight) || 0;
    return Math.max(0, Math.min(this.#bands.length - 1, band));
  }
}
