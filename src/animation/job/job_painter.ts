import { escapeXml } from "../../base/escape_xml.ts";
import { Box } from "../../geometry/bounds.ts";
import { isOutline, type Path } from "../../geometry/drawing.ts";
import type { Matrix } from "../../geometry/matrix.ts";
import { PathBuilder } from "../../geometry/path_builder.ts";
import { overPictureIn, type PictureTest } from "../../geometry/see_through.ts";
import { Track } from "../../geometry/track.ts";
import type { Sweep, Trace } from "../../job/preview_steps.ts";
import { faded } from "../../png/alpha.ts";
import { type Image, wordsOf } from "../../png/image.ts";
import type { Still } from "../../png/paint_still.ts";
import type { PictureLayout } from "../../png/picture_layout.ts";
import { rootToCanvas } from "../../png/pictures/placing.ts";
import { type Rect, rectOf } from "../../svg/document/lengths.ts";
import { writeCompound } from "../../svg/writer/elements.ts";
import { writeShapes } from "../../svg/writer/layer.ts";
import { pageOf } from "../../svg/writer/page.ts";
import { Sketch, type Tile } from "./sketch.ts";
import {
  GHOST_OPACITY,
  lengthOf,
  type Slot,
  sweepPaintOf,
  timelineOf,
  traceWidthOf,
} from "./timeline.ts";

/** A mitred corner reaches this many lines' widths beyond its path. */
const MITER_REACH = 2;
/** Each stretch of a line starts this far back, so that no seam shows. */
const OVERLAP_PIXELS = 1;
const TOLERANCE_PIXELS = 0.1;

/** Plays a job on one image, and paints only what is done between one frame and the next. */
export class JobPainter {
  readonly image: Image;
  readonly #layout: PictureLayout;
  readonly #slots: Slot[];
  readonly #toCanvas: Matrix;
  readonly #isOverPicture: PictureTest;
  /** What the current frame has yet to paint, and where it has painted. */
  #sketch = new Sketch();
  #changed = new Box();
  /** The step that is under way, and how much of it is done. */
  #index = 0;
  #done = 0;
  #tracks = new Map<Path, Track>();
  #swept: Tile | undefined;

  /** It starts with a ghost of `piece`, which is the layout as it looks when the job is done. */
  constructor(layout: PictureLayout, piece: Still) {
    const share = Math.round(255 * GHOST_OPACITY);
    const ghost = wordsOf(piece.image.pixels).map((pixel) => pixel && faded(pixel, share));
    this.image = { ...piece.image, pixels: new Uint8Array(ghost.buffer) };
    this.#layout = layout;
    this.#slots = timelineOf(layout.drawing.layers);
    this.#toCanvas = rootToCanvas(piece.scene, piece.canvas);
    this.#isOverPicture = overPictureIn(layout.drawing.layers);
  }

  /** Goes on to a share of the loop, and gives the pixels that may have changed, if any may. */
  async advanceTo(moment: number): Promise<Rect | undefined> {
    this.#changed = new Box();
    for (let slot; (slot = this.#slots[this.#index]) && slot.from < moment; this.#index++) {
      const { step, from, to } = slot;
      const done = Math.min(1, (moment - from) / (to - from));
      if ("cuts" in step) this.#trace(step, done);
      else if (this.#done === 0 && done === 1) this.#fill(step);
      else await this.#sweep(step, done);
      this.#done = done < 1 ? done : 0;
      if (done < 1) break;
      this.#tracks.clear();
    }
    this.#lay(await this.#paintSketch());
    return this.#changed.isEmpty ? undefined : rectOf(this.#changed);
  }

  #trace(trace: Trace, done: number): void {
    const mmPerPixel = 1 / this.#toCanvas.a;
    const fromMm = this.#done * lengthOf(trace);
    const toMm = done * lengthOf(trace);
    const stretches = trace.cuts.filter(({ lengthMm }) => lengthMm > fromMm).map((cut) => {
      if (fromMm === 0 && toMm >= cut.lengthMm) return cut.path;
      const track = this.#tracks.get(cut.path) ??
        new Track(cut.path, TOLERANCE_PIXELS * mmPerPixel);
      this.#tracks.set(cut.path, track);
      const stretch = new PathBuilder();
      const ratio = track.length / cut.lengthMm;
      track.trace(stretch, ratio * fromMm - OVERLAP_PIXELS * mmPerPixel, ratio * toMm);
      return stretch.finish();
    });
    const { drawing, svgOptions } = this.#layout;
    const width = traceWidthOf(trace.layer, svgOptions, pageOf(drawing, svgOptions));
    for (const path of stretches) this.#sketch.cover(new Box().addPath(path), MITER_REACH * width);
    writeCompound(
      this.#sketch.out,
      stretches.map(({ verbs, points }) => ({ kind: "path", verbs, points })),
      ` fill="none" stroke="${escapeXml(trace.layer.color)}" stroke-width="${width}"`,
    );
  }

  #fill({ layer, shapes, box }: Sweep): void {
    const sketch = this.#sketch;
    const paint = sweepPaintOf(layer, this.#layout.svgOptions, this.#isOverPicture);
    sketch.cover(box, MITER_REACH * layer.strokeWidthMm);
    sketch.isRich ||= !shapes.every(isOutline);
    writeShapes(sketch.out.text(`<g${paint.layer}>`), shapes, paint);
    sketch.out.ascii("</g>");
  }

  /** The shapes are painted once, and then uncovered from the bottom up. */
  async #sweep(sweep: Sweep, done: number): Promise<void> {
    if (this.#done === 0) {
      this.#lay(await this.#paintSketch());
      this.#fill(sweep);
      this.#swept = await this.#paintSketch();
    }
    const tile = this.#swept;
    if (!tile) return;
    const { minY, maxY } = sweep.box;
    const { d, f } = this.#toCanvas;
    const rowAt = (share: number): number => {
      const row = Math.round(d * (maxY - share * (maxY - minY)) + f) - tile.y;
      return Math.max(0, Math.min(tile.height, row));
    };
    // The first and the last stretch take in the tile's margins.
    this.#lay(tile, done < 1 ? rowAt(done) : 0, this.#done > 0 ? rowAt(this.#done) : tile.height);
  }

  async #paintSketch(): Promise<Tile | undefined> {
    const sketch = this.#sketch;
    this.#sketch = new Sketch();
    return await sketch.paint(this.#toCanvas, this.image);
  }

  /** Lays a tile's rows from `top` up to `bottom` over the image. */
  #lay(tile: Tile | undefined, top = 0, bottom = tile?.height ?? 0): void {
    if (!tile) return;
    const source = wordsOf(tile.pixels);
    const target = wordsOf(this.image.pixels);
    for (let row = top; row < bottom; row++) {
      const y = tile.y + row;
      const [first, end] = layRow(
        source,
        row * tile.width,
        tile.width,
        target,
        y * this.image.width + tile.x,
      );
      if (end > first) this.#changed.addPoint(tile.x + first, y).addPoint(tile.x + end, y + 1);
    }
  }
}

/** Gives the stretch of the row that is not clear. */
function layRow(
  source: Int32Array,
  from: number,
  width: number,
  target: Int32Array,
  to: number,
): [first: number, end: number] {
  let first = width;
  let end = 0;
  for (let x = 0; x < width; x++) {
    const pixel = source[from + x]!;
    if (pixel === 0) continue;
    target[to + x] = pixel + faded(target[to + x]!, 255 - (pixel >>> 24));
    first = Math.min(first, x);
    end = x + 1;
  }
  return [first, end];
}
