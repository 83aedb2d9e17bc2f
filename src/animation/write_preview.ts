import type { Drawing, Layer } from "../geometry/drawing.ts";
import { writeCompound } from "../svg/writer/elements.ts";
import { escapeXml } from "../base/escape_xml.ts";
import { paintOf, writeShapes } from "../svg/writer/layer.ts";
import { checkSvgOptions, DEFAULT_PRECISION, type SvgOptions } from "../svg/writer/options.ts";
import { openPage, pageOf } from "../svg/writer/page.ts";
import { formatNumber, TextBuffer } from "../base/text_buffer.ts";
import type { Sweep, Trace } from "../job/preview_steps.ts";
import { overPictureIn, type PictureTest } from "../geometry/see_through.ts";
import {
  GHOST_OPACITY,
  lengthOf,
  sweepPaintOf,
  timelineOf,
  traceWidthOf,
  WORKING_SHARE,
} from "./job/timeline.ts";

/** Writes an SVG that plays the job in a loop. A viewer without SMIL shows the finished piece. */
export function writePreview(drawing: Drawing, options: SvgOptions, seconds: number): string {
  checkSvgOptions(options);
  return new PreviewWriter(drawing, options, seconds).write();
}

class PreviewWriter {
  readonly #drawing: Drawing;
  readonly #options: SvgOptions;
  readonly #isOverPicture: PictureTest;
  readonly #loop: string;
  readonly #out: TextBuffer;

  constructor(drawing: Drawing, options: SvgOptions, seconds: number) {
    this.#drawing = drawing;
    this.#options = options;
    this.#isOverPicture = overPictureIn(drawing.layers);
    this.#loop = `dur="${formatNumber(seconds, 6)}s" repeatCount="indefinite"`;
    this.#out = new TextBuffer(options.precision ?? DEFAULT_PRECISION);
  }

  write(): string {
    const out = this.#out, { layers } = this.#drawing, page = pageOf(this.#drawing, this.#options);
    openPage(out, page);
    out.text(`<g id="job" display="none">${this.#switch("inline", "none", WORKING_SHARE)}\n`);
    out.text(`<use xlink:href="#piece" opacity="${GHOST_OPACITY}"/>\n`);
    timelineOf(layers).forEach(({ step, from, to }, i) => {
      out.text(`<g display="none">${this.#switch("none", "inline", from)}\n`);
      if ("cuts" in step) {
        this.#trace(step, from, to, traceWidthOf(step.layer, this.#options, page));
      } else this.#sweep(step, from, to, `sweep-${i}`);
      out.ascii("</g>\n");
    });
    out.text(
      `</g>\n<g id="finished">${this.#switch("none", "inline", WORKING_SHARE)}\n<g id="piece">\n`,
    );
    for (const layer of layers) {
      const paint = paintOf(layer, this.#options, this.#isOverPicture);
      out.text(`<g id="${this.#idOf(layer)}"${paint.layer}>\n`);
      writeShapes(out, layer.shapes, paint);
      out.ascii("</g>\n");
    }
    return out.ascii("</g>\n</g>\n</svg>\n").toString();
  }

  #trace(trace: Trace, from: number, to: number, widthMm: number): void {
    const { layer, cuts } = trace;
    // Dashes start anew on each subpath. The extra allows for viewers that measure curves otherwise.
    const length = formatNumber(1.002 * lengthOf(trace) + 0.01, 3);
    const width = formatNumber(widthMm, 4);
    this.#out.text(
      `<g fill="none" stroke="${
        escapeXml(layer.color)
      }" stroke-width="${width}" stroke-dasharray="${length}">` +
        `${this.#ramp("stroke-dashoffset", length, "0", from, to)}\n`,
    );
    writeCompound(
      this.#out,
      cuts.map(({ path }) => ({ kind: "path", verbs: path.verbs, points: path.points })),
      "",
    );
    this.#out.ascii("</g>\n");
  }

  #sweep({ layer, shapes, box }: Sweep, from: number, to: number, id: string): void {
    const [x, top, bottom, width, height] = [
      box.minX,
      box.minY,
      box.maxY,
      box.maxX - box.minX,
      box.maxY - box.minY,
    ]
      .map((value) => formatNumber(value, 3));
    const out = this.#out.text(
      `<clipPath id="${id}"><rect x="${x}" y="${top}" width="${width}" height="${height}">` +
        `${this.#ramp("y", bottom!, top!, from, to)}</rect></clipPath>\n`,
    );
    const paint = sweepPaintOf(layer, this.#options, this.#isOverPicture);
    out.text(`<g clip-path="url(#${id})"${paint.layer}>\n`);
    // Where the layer has nothing else, it is not written twice: pictures are large.
    if (layer.mode !== "fill+line" && shapes.length === layer.shapes.length) {
      out.text(`<use xlink:href="#${this.#idOf(layer)}"/>\n`);
    } else writeShapes(out, shapes, paint);
    out.ascii("</g>\n");
  }

  #idOf(layer: Layer): string {
    return `piece-${this.#drawing.layers.indexOf(layer)}`;
  }

  #switch(before: string, after: string, at: number): string {
    return `<animate attributeName="display" values="${before};${after}" keyTimes="0;${
      formatNumber(at, 6)
    }"` +
      ` calcMode="discrete" ${this.#loop}/>`;
  }

  #ramp(attribute: string, before: string, after: string, from: number, to: number): string {
    return `<animate attributeName="${attribute}" values="${before};${before};${after};${after}"` +
      ` keyTimes="0;${formatNumber(from, 6)};${formatNumber(to, 6)};1" ${this.#loop}/>`;
  }
}
