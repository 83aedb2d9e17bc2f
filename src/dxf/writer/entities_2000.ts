import { bytesOf } from "../../base/binary_text.ts";
import { type EllipseShape, fills, isOutline, type Layer } from "../../geometry/drawing.ts";
import { fillRegionsOf } from "../../geometry/fill_regions.ts";
import { exactFiguresOf, type Figure, isCircle, type Spline } from "./figures.ts";
import { groups, type GroupWriter } from "./group_writer.ts";
import type { LayerRecord } from "./layer_records.ts";

const FLAT = [210, 0, 220, 0, 230, 1];
const POLYLINE = bytesOf(groups(100, "AcDbPolyline", 90, ""));
const CIRCLE = groups(100, "AcDbCircle");
const ELLIPSE = groups(100, "AcDbEllipse");
const WHOLE_ELLIPSE = groups(41, 0, 42, 2 * Math.PI);
/** Flagged as planar but never as closed, which some programs take to mean periodic. */
const SPLINE = bytesOf(groups(100, "AcDbSpline", ...FLAT, 70, 8, 71, 3));
const AT_ORIGIN = [10, 0, 20, 0, 30, 0, ...FLAT];
const SOLID_HATCH = bytesOf(
  groups(100, "AcDbHatch", ...AT_ORIGIN, 2, "SOLID", 70, 1, 71, 0, 91, ""),
);
const EVEN_ODD = bytesOf(groups(75, 0, 76, 1, 98, 0));
const POLYLINE_LOOP = groups(92, 3, 72, "");
const ONE_EDGE_LOOP = groups(92, 1, 93, 1, 72, "");
const WHOLE_EDGE = groups(50, 0, 51, 360, 73, 1);
const SPLINE_EDGE = groups(4, 94, 3, 73, 0, 74, 0).trimStart();
const END_LOOP = groups(97, 0);

/** Writes one layer's entities in release 2000. */
export class Entities2000 {
  readonly #out: GroupWriter;
  readonly #layer: Layer;
  readonly #common: Uint8Array;
  readonly #nextHandle: () => number;

  constructor(out: GroupWriter, record: LayerRecord, nextHandle: () => number) {
    this.#out = out;
    this.#layer = record.layer;
    this.#common = bytesOf(groups(100, "AcDbEntity", 8, record.name, 62, record.color));
    this.#nextHandle = nextHandle;
  }

  /** A fill's outlines are written beside its hatches, since most laser software reads no hatch. */
  writeAll(): void {
    let lines = this.#layer.shapes;
    if (fills(this.#layer)) {
      const { regions, others } = fillRegionsOf(lines);
      lines = others;
      for (const region of regions) {
        const loops: Figure[] = [];
        for (const shape of region) for (const loop of exactFiguresOf(shape)) loops.push(loop);
        if (loops.length > 0) this.#hatch(loops);
        for (const loop of loops) this.#figure(loop);
      }
    }
    for (const shape of lines) {
      if (isOutline(shape)) { for (const figure of exactFiguresOf(shape)) this.#figure(figure); }
    }
  }

  #begin(type: string): GroupWriter {
    return this.#out.add("\r\n0\r\n").add(type).add("\r\n5\r\n").whole(this.#nextHandle())
      .repeat(this.#common);
  }

  #figure(figure: Figure): void {
    if (figure.kind === "polyline") {
      this.#begin("LWPOLYLINE").repeat(POLYLINE).whole(figure.count)
        .add("\r\n70\r\n").whole(Number(figure.closed)).vertices(figure);
    } else if (figure.kind === "spline") {
      this.#begin("SPLINE").repeat(SPLINE);
      this.#spline(figure, "\r\n72\r\n", "\r\n73\r\n");
    } else if (isCircle(figure)) this.#begin("CIRCLE").add(CIRCLE).circle(figure);
    else {
      this.#begin("ELLIPSE").add(ELLIPSE);
      this.#ellipse(figure).add(WHOLE_ELLIPSE);
    }
  }

  #hatch(loops: readonly Figure[]): void {
    const out = this.#begin("HATCH").repeat(SOLID_HATCH).whole(loops.length);
    for (const loop of loops) {
      if (loop.kind === "polyline") {
        const hasArcs = loop.hasArcs();
        out.add(POLYLINE_LOOP).whole(Number(hasArcs)).add("\r\n73\r\n1\r\n93\r\n")
          .whole(loop.count).vertices(loop, "", hasArcs);
      } else if (loop.kind === "spline") {
        out.add(ONE_EDGE_LOOP).add(SPLINE_EDGE);
        this.#spline(loop, "\r\n95\r\n", "\r\n96\r\n");
      } else if (isCircle(loop)) out.add(ONE_EDGE_LOOP).whole(2).circle(loop).add(WHOLE_EDGE);
      else {
        out.add(ONE_EDGE_LOOP).whole(3);
        this.#ellipse(loop).add(WHOLE_EDGE);
      }
      out.add(END_LOOP);
    }
    out.repeat(EVEN_ODD);
  }

  /** With three knots at each joint and four at each end, the controls are the curves' own. */
  #spline({ points }: Spline, knotCountCode: string, controlCountCode: string): void {
    const out = this.#out;
    const controls = points.length / 2;
    out.add(knotCountCode).whole(controls + 4).add(controlCountCode).whole(controls);
    for (let i = 0; i < controls + 4; i++) {
      const joint = Math.floor((Math.min(Math.max(i, 1), controls) - 1) / 3);
      out.add("\r\n40\r\n").whole(joint);
    }
    for (let i = 0; i < points.length; i += 2) out.point(points[i]!, points[i + 1]!);
  }

  #ellipse({ cx, cy, rx, ry }: EllipseShape): GroupWriter {
    // The ratio is multiplied by a length, so it needs more decimals than any other number.
    const ratio = Math.max(Math.min(rx, ry) / Math.max(rx, ry), 0.000001).toFixed(12);
    return this.#out.point(cx, cy)
      .add("\r\n11\r\n").length(rx > ry ? rx : 0).add("\r\n21\r\n").length(rx > ry ? 0 : ry)
      .add("\r\n40\r\n").add(ratio);
  }
}
