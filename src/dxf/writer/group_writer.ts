import { checkLimit } from "../../base/limits.ts";
import { TextBuffer } from "../../base/text_buffer.ts";
import type { EllipseShape } from "../../geometry/drawing.ts";
import { DXF_LIMITS } from "../limits.ts";
import { BULGE_DECIMALS } from "./fit_arcs.ts";
import type { Polyline } from "./polyline.ts";

const LENGTH_DECIMALS = 4;
/** Lengths are written to 0.0001 mm. */
export const STEPS_PER_MM = 10_000;

/** Group codes and values in turn, as lines. Each line's break goes before it. */
export function groups(...lines: readonly (string | number)[]): string {
  // A joined string is in one piece, which is faster to copy from than one made with `+`.
  return ["", ...lines].join("\r\n");
}

/** Where the file's origin lies in the drawing. */
export interface Origin {
  readonly x: number;
  readonly y: number;
}

/** Writes a DXF's groups, and turns the drawing's Y down into its Y up. */
export class GroupWriter {
  readonly #out = new TextBuffer(BULGE_DECIMALS, { inOnePiece: true });
  readonly #origin: Origin;
  #points = 0;

  constructor(origin: Origin) {
    this.#origin = origin;
  }

  /** Adds what {@linkcode groups} gave. Where that ends in a code and "", a number follows. */
  add(text: string): this {
    this.#out.ascii(text);
    return this;
  }

  /** As {@linkcode add}, for groups that every entity repeats. */
  repeat(groups: Uint8Array): this {
    this.#out.bytes(groups);
    return this;
  }

  whole(value: number): this {
    this.#out.whole(value);
    return this;
  }

  length(mm: number): this {
    this.#out.rounded(Math.round(mm * STEPS_PER_MM), LENGTH_DECIMALS);
    return this;
  }

  /** Adds a point under the codes 10 and 20. */
  point(x: number, y: number): this {
    checkLimit(++this.#points, DXF_LIMITS.writtenVertices, "vertices in a DXF");
    this.add("\r\n10\r\n").length(x - this.#origin.x);
    return this.add("\r\n20\r\n").length(this.#origin.y - y);
  }

  /** Adds a centre and a radius, which is never rounded to 0. */
  circle({ cx, cy, rx }: EllipseShape): this {
    return this.point(cx, cy).add("\r\n40\r\n").length(Math.max(rx, 1 / STEPS_PER_MM));
  }

  /** Adds each vertex after the groups `before`, with its bulge if it has one or `always`. */
  vertices({ vertices }: Polyline, before = "", always = false): this {
    for (let i = 0; i < vertices.length; i += 3) {
      if (before) this.add(before);
      this.point(vertices[i]!, vertices[i + 1]!);
      if (always || vertices[i + 2]) this.#out.ascii("\r\n42\r\n").number(-vertices[i + 2]!);
    }
    return this;
  }

  toString(): string {
    return this.#out.toString();
  }
}
