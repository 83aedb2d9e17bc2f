// Writes a still's nodes, and keeps each layer where the rasteriser can paint it.
//
// The rasteriser cuts a layer to two canvases on every side of the corner of the layer that it lies
// on. It traps if nothing is left, and loses what is cut off. So a layer that cannot be seen is left
// out, and one that reaches far gets a filter that does nothing, whose region is then its extent.
import { escapeXml } from "../../base/escape_xml.ts";
import { checkLimit, LIMITS } from "../../base/limits.ts";
import type { Bounds } from "../../geometry/drawing.ts";
import { IDENTITY, invert, type Matrix, multiply } from "../../geometry/matrix.ts";
import { boundsOf, type Rect, rectOf } from "../../svg/document/lengths.ts";
import type { Size } from "../page_size.ts";
import { EVERYWHERE, grown, isEmpty, isWithin, mapped, overlapOf, paintBoxOf } from "./boxes.ts";
import type { Definitions } from "./definition_ids.ts";
import { stepsPerPixel } from "./filter_cost.ts";
import { turnedWith } from "./filter_primitives.ts";
import {
  type Attributes,
  type Filters,
  isLayeredNode,
  type Node,
  nodeOf,
  tag,
  type Tile,
} from "./node.ts";
import { scaleOf, uprightLayer } from "./upright_layer.ts";

/** Where a node is painted. All bounds are in the pixels of the canvas, or of a pattern's tile. */
interface Surface {
  readonly toPixels: Matrix;
  /** What can be seen, or feeds a filter. */
  readonly visible: Bounds;
  /** Where a layer may lie. */
  readonly reach: Bounds;
}

const IDLE = nodeOf("feOffset", { "color-interpolation-filters": "sRGB" });
/** For antialiasing, and for lines that are drawn a pixel wide though they are thinner. */
const FRINGE_PX = 2;

const plainTexts = new WeakMap<Node, string>();

/** Writes one still. Without a canvas, every layer is written as it is. */
export class LayerWriter {
  readonly #definitions: Definitions;
  readonly #canvas: Size;
  #filterSteps = 0;
  #defined = 0;

  constructor(definitions: Definitions, canvas: Size = { width: 0, height: 0 }) {
    this.#definitions = definitions;
    this.#canvas = canvas;
  }

  write(node: Node, toPixels?: Matrix): string {
    return this.#write(node, toPixels && this.#surfaceOf(this.#canvas, toPixels));
  }

  #surfaceOf({ width, height }: Size, toPixels: Matrix): Surface {
    const visible = boundsOf({ x: 0, y: 0, width, height });
    return { toPixels, visible, reach: this.#reachFrom(visible) };
  }

  #reachFrom({ minX, minY }: Bounds): Bounds {
    const corner = { minX, minY, maxX: minX, maxY: minY };
    const inside = (side: number): number => Math.max(side, 2 * side - 2 * FRINGE_PX);
    return grown(corner, inside(this.#canvas.width), inside(this.#canvas.height));
  }

  #write(node: Node | string, outer: Surface | undefined): string {
    if (typeof node === "string") return escapeXml(node);
    if (!node.isLayered) {
      if (!node.children.length) return tag(node.name, node.attributes, "", node.matrix);
      let text = plainTexts.get(node);
      if (text === undefined) plainTexts.set(node, text = this.#element(node, undefined));
      return text;
    }
    if (!outer || /^(?:defs|symbol|marker|mask|pattern|clipPath)$/.test(node.name)) {
      return this.#element(node, undefined);
    }
    const surface = { ...outer, toPixels: multiply(outer.toPixels, node.matrix ?? IDENTITY) };
    return node.layer ? this.#layer(node, surface) : this.#element(node, surface);
  }

  #layer(node: Node, surface: Surface): string {
    const { clipBounds, filters, mask } = node.layer!;
    const { toPixels, visible, reach } = surface;
    const toUser = invert(toPixels);
    const own = paintBoxOf(node);
    const box = grown(mapped(own, toPixels), FRINGE_PX);
    let seen = overlapOf(box, overlapOf(visible, reach));
    if (clipBounds) seen = overlapOf(seen, grown(mapped(clipBounds, toPixels), FRINGE_PX));
    if (isEmpty(seen) || !Number.isFinite(toUser.a + toUser.d)) return this.#unseen(node);

    const paint = (extent: Bounds, region?: Rect): string => {
      if (filters) this.#count(filters, extent, toPixels);
      const inner = { toPixels, visible: filters ? extent : seen, reach: this.#reachFrom(extent) };
      return this.#element(node, inner, region);
    };
    const holdsLayers = Boolean(mask?.isLayered) || node.children.some(isLayeredNode);
    const near = overlapOf(reach, grown(seen, ...this.#spareAround(seen)));
    const room = filters && !holdsLayers ? reach : near;
    if (isWithin(box, room)) {
      const { a, d } = scaleOf(toPixels);
      return paint(box, filters?.isLoose ? rectOf(grown(own, 1 / a, 1 / d)) : undefined);
    }

    // A filter needs what lies around the view too.
    const needed = filters ? overlapOf(box, room) : seen;
    // The rasteriser rounds a region's corner down and its size up, which may lose the last pixel.
    const wanted = { ...needed, maxX: needed.maxX + 1, maxY: needed.maxY + 1 };
    const region = overlapOf(mapped(wanted, toUser), filters ? own : EVERYWHERE);
    if (isEmpty(region)) return this.#unseen(node);
    const extent = mapped(region, toPixels);
    const isTurned = toPixels.b !== 0 || toPixels.c !== 0;
    const fits = isWithin(seen, this.#reachFrom(extent)) &&
      isWithin(extent, grown(reach, FRINGE_PX));
    if (fits || !isTurned || !filters && !holdsLayers) return paint(extent, rectOf(region));
    const scale = scaleOf(toPixels);
    const upright = this.#layer(uprightLayer(node, toPixels, region), {
      ...surface,
      toPixels: scale,
    });
    return tag("g", {}, upright, multiply(node.matrix ?? IDENTITY, multiply(toUser, scale)));
  }

  /** How far a layer may reach past what is seen, so that layers on it can still cover that. */
  #spareAround({ minX, minY, maxX, maxY }: Bounds): [x: number, y: number] {
    const spare = (side: number, used: number): number =>
      Math.max(0, Math.min(side, 2 * side - used) / 2 - FRINGE_PX);
    return [spare(this.#canvas.width, maxX - minX), spare(this.#canvas.height, maxY - minY)];
  }

  /** Keeps what others may refer to. */
  #unseen(node: Node): string {
    return holdsIds(node) ? tag("defs", {}, this.#write(node, undefined)) : "";
  }

  #count({ chain }: Filters, extent: Bounds, toPixels: Matrix): void {
    const { width, height } = rectOf(extent);
    for (const primitive of chain.flat()) {
      this.#filterSteps += width * height * stepsPerPixel(primitive, toPixels, width, height);
    }
    checkLimit(this.#filterSteps, LIMITS.filterSteps, "steps of filters; try a smaller picture");
  }

  /** `region` takes the place of the filters' own, and makes a filter if there is none. */
  #element(node: Node, surface: Surface | undefined, region?: Rect): string {
    const { clip, mask, filters } = node.layer ?? {};
    const attributes = node.layer || node.tiles ? { ...node.attributes } : node.attributes;
    let before = "";
    const define = (name: string, own: Attributes, inner: string): string => {
      const [url, markup] = this.#definitions.define(name, own, inner);
      // Masks that have masks in them multiply.
      checkLimit(
        this.#defined += markup.length,
        LIMITS.copiedCharacters,
        "characters of copied effects",
      );
      before += markup;
      return url;
    };
    if (clip) attributes["clip-path"] = define(clip.name, clip.attributes, this.#inner(clip));
    if (mask) attributes.mask = define("mask", mask.attributes, this.#inner(mask, surface));
    for (const tile of surface ? node.tiles ?? [] : []) {
      const inner = this.#inner(tile.node, this.#surfaceOfTile(tile, surface!));
      attributes[tile.property] = define(tile.node.name, tile.node.attributes, inner);
    }
    if (filters || region) {
      const area = { ...region ?? filters!.region, filterUnits: "userSpaceOnUse" };
      attributes.filter = (filters?.chain ?? [[IDLE]]).map((primitives) => {
        const turned = primitives.map((each) => {
          if (!each.shows || !surface) return turnedWith(each, surface?.toPixels ?? IDENTITY);
          const shown = this.#shownByFilter(each.shows, area, surface);
          const [url, markup] = this.#definitions.define("g", {}, shown);
          before += tag("defs", {}, markup);
          return nodeOf(each.name, { "xlink:href": url.slice("url(".length, -1) });
        });
        return define("filter", area, this.#inner(nodeOf("filter", {}, turned)));
      }).join(" ");
    }
    return before + tag(node.name, attributes, this.#inner(node, surface), node.matrix);
  }

  /** The rasteriser draws it on a canvas of its own, as large as the filter's region. */
  #shownByFilter(node: Node, region: Rect, { toPixels }: Surface): string {
    const scale = scaleOf(toPixels);
    const canvas = { width: region.width * scale.a, height: region.height * scale.d };
    return new LayerWriter(this.#definitions, canvas).write(node, scale);
  }

  #inner({ children }: Node, surface?: Surface): string {
    let text = "";
    for (const child of children) text += this.#write(child, surface);
    return text;
  }

  #surfaceOfTile({ size, matrix }: Tile, { toPixels }: Surface): Surface {
    const scale = scaleOf(multiply(toPixels, matrix));
    return this.#surfaceOf({ width: size.width * scale.a, height: size.height * scale.d }, scale);
  }
}

function holdsIds({ attributes, children }: Node): boolean {
  return attributes.id !== undefined ||
    children.some((child) => typeof child !== "string" && holdsIds(child));
}
