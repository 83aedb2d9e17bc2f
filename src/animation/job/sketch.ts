import { TextBuffer } from "../../base/text_buffer.ts";
import { Box } from "../../geometry/bounds.ts";
import type { Bounds } from "../../geometry/drawing.ts";
import type { Matrix } from "../../geometry/matrix.ts";
import { render } from "../../png/engine.ts";
import type { Image } from "../../png/image.ts";
import type { Size } from "../../png/page_size.ts";
import { paintStill } from "../../png/paint_still.ts";

/** Pixels for a part of the canvas, with the place of their top left corner. */
export interface Tile extends Image {
  readonly x: number;
  readonly y: number;
}

const DECIMALS = 5;

/** Some shapes of a drawing, which are painted on no more of the canvas than they cover. */
export class Sketch {
  /** Takes their markup, in mm. */
  readonly out: TextBuffer = new TextBuffer(DECIMALS);
  /** Set where it has a picture or text, which the rasteriser cannot be given as it stands. */
  isRich = false;
  readonly #box = new Box();

  /** Makes room for what lies within `marginMm` of some bounds. */
  cover({ minX, minY, maxX, maxY }: Bounds, marginMm: number): void {
    if (minX > maxX) return;
    this.#box.addPoint(minX - marginMm, minY - marginMm).addPoint(maxX + marginMm, maxY + marginMm);
  }

  /** `toCanvas` only scales and shifts. It gives nothing if no pixel is touched. */
  async paint(toCanvas: Matrix, canvas: Size): Promise<Tile | undefined> {
    const { a, d, e, f } = toCanvas;
    const x = Math.max(0, Math.floor(a * this.#box.minX + e) - 1);
    const y = Math.max(0, Math.floor(d * this.#box.minY + f) - 1);
    const width = Math.min(canvas.width, Math.ceil(a * this.#box.maxX + e) + 1) - x;
    const height = Math.min(canvas.height, Math.ceil(d * this.#box.maxY + f) + 1) - y;
    if (!(width > 0 && height > 0)) return;
    const svg =
      '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"' +
      ` width="${width}" height="${height}">` +
      `<g transform="matrix(${a} 0 0 ${d} ${e - x} ${f - y})">${this.out}</g></svg>`;
    const pixels = this.isRich ? (await paintStill(svg, {})).image.pixels : await render(svg, []);
    return { x, y, width, height, pixels };
  }
}
