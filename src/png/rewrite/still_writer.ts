// Writes a document as it stands, in the plain SVG 1.1 that the rasteriser reads.
import { ConversionError } from "../../base/errors.ts";
import { IDENTITY, multiply } from "../../geometry/matrix.ts";
import type { SvgDocument, SvgElement } from "../../svg/document/element.ts";
import { boundsOf, type Rect } from "../../svg/document/lengths.ts";
import { fitViewBox } from "../../svg/document/view_box.ts";
import type { Canvas } from "../canvas.ts";
import { statedSize } from "../page_size.ts";
import { EVERYWHERE, grown, isWithin } from "./boxes.ts";
import { Definitions } from "./definition_ids.ts";
import { LayerWriter } from "./layers.ts";
import { NodeCache } from "./node_cache.ts";
import { nodeOf } from "./node.ts";
import { rectangleClip } from "./shape_clips.ts";
import { TreeBuilder } from "./tree_builder.ts";
import { fittedInto } from "./viewports.ts";

/** Writes stills of one document, and remembers what does not change between them. */
export class StillWriter {
  readonly #document: SvgDocument;
  readonly #page: Rect;
  readonly #cache: NodeCache;
  readonly #definitions = new Definitions();

  /** `animated` are the elements that may differ from one still to the next. */
  constructor(document: SvgDocument, animated: Iterable<SvgElement> = []) {
    const { width, height } = statedSize(document.root);
    this.#document = document;
    this.#page = { x: 0, y: 0, width: width || 100, height: height || 100 };
    this.#cache = new NodeCache(animated);
  }

  /** The page's content, in its px. With a canvas, it is fit to be painted on that. */
  content(canvas?: Canvas): string {
    try {
      return this.#content(canvas);
    } catch (cause) {
      // Groups and references may each be within their limit, and together exhaust the stack.
      if (!(cause instanceof RangeError) && (cause as Error).name !== "InternalError") throw cause;
      const message = "Cannot go on: the SVG's elements, with those that they refer to, are too " +
        "deeply nested or too many";
      throw new ConversionError("limit", message, { cause });
    }
  }

  #content(canvas: Canvas | undefined): string {
    const { root } = this.#document;
    const page = this.#page;
    const { zoom = 1, pixelRatio = zoom } = canvas ?? {};
    const scale = zoom / pixelRatio;
    const { matrix } = fittedInto(page, root, []);
    const toScreen = multiply({ ...IDENTITY, a: scale, d: scale }, matrix!);
    const builder = new TreeBuilder(this.#document, this.#cache, pixelRatio);
    let node = fittedInto(page, root, [builder.node(root, { toScreen })]);
    const writer = new LayerWriter(this.#definitions, canvas);
    if (!canvas) return writer.write(node);
    // Clipping takes time, and is needed only where the canvas shows more than the page.
    if (!isWithin(boundsOf(canvas.view), grown(boundsOf(page), 1 / canvas.zoom))) {
      node = nodeOf("g", {}, [node], { layer: rectangleClip(page), extent: EVERYWHERE });
    }
    const { width, height } = canvas;
    return writer.write(node, fitViewBox(canvas.view, { x: 0, y: 0, width, height }));
  }
}
