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
import { fillBoxOf, grown, isEmpty, isWithin, mapped, overlapOf, paintBoxOf } from "./boxes.ts";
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
import { uprightLayer } from "./upright_layer.ts";

/** Where a node is painted. All bounds are in the pixels of the canvas, or of a pattern's tile. */
interface Surface {
  readonly toPixels: Matrix;
  /** What can be seen, or feeds a filter. */
  readonly visible: Bounds;
  /** Where a layer may lie. */
  readonly reach: Bounds;
  /** Whether a clip, mask or filter around it may be measured by the box of what it holds. */
  readonly isMeasured: boolean;
}

const IDLE = nodeOf("feOffset", { "color-interpolation-filters": "sRGB" });
/** For antialiasing, and for lines that are drawn a pixel wide though they are thinner. */
const FRINGE_PX = 2;

/** Gives equal definitions equal ids, so that equal stills have equal texts. */
export class Definitions {
  readonly #ids = new Map<string, string>();

  /** The `url()` of a definition, and its markup. */
  define(name: string, attributes: Attributes, inner: string): [url: string, markup: string] {
    const key = tag(name, attributes, inner);
    let id = this.#ids.get(key);
    if (!id) this.#ids.set(key, id = `still:${this.#ids.size}`);
    return [`url(#${id})`, tag(name, { ...attributes, id }, inner)];
  }
}

const plainTexts = new WeakMap<Node, string>();

/** Writes one still. Without a canvas, every layer is written as it is. */
export class LayerWriter {
  readonly #definitions: Definitions;
  readonly #canvas: Size;
  #filterSteps = 0;

  constructor(definitions: Definitions, canvas: Size = { width: 0, height: 0 }) {
    this.#definitions = definitions;
    this.#canvas = canvas;
  }

  write(node: Node, toPixels?: Matrix): string {
    return this.#write(node, toPixels && this.#surfaceOf(this.#canvas, toPixels));
  }

  #surfaceOf({ width, height }: Size, toPixels: Matrix): Surface {
    const visible = boundsOf({ x: 0, y: 0, width, height });
    return { toPixels, visible, reach: this.#reachFrom(visible), isMeasured: false };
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
    const { clipBounds, filters } = node.layer!;
    const { toPixels, visible, reach } = surface;
    const box = grown(mapped(paintBoxOf(node), toPixels), FRINGE_PX);
    let seen = overlapOf(box, overlapOf(visible, reach));
    if (clipBounds) seen = overlapOf(seen, grown(mapped(clipBounds, toPixels), FRINGE_PX));
    const toUser = invert(toPixels);
    if (isEmpty(seen) || !Number.isFinite(toUser.a + toUser.d)) return this.#unseen(node, surface);

    const holdsLayers = Boolean(node.layer!.mask) || node.children.some(isLayeredNode);
    const near = overlapOf(reach, grown(visible, ...this.#spareAround(visible)));
    const room = filters && !holdsLayers ? reach : near;
    const isMeasured = surface.isMeasured ||
      Boolean(filters || node.attributes["clip-path"] || node.attributes.mask);
    const paint = (extent: Bounds, region?: Rect): string => {
      const inner = { visible: filters ? extent : seen, reach: this.#reachFrom(extent) };
      if (filters) this.#count(filters, extent, toPixels);
      return this.#element(node, { toPixels, isMeasured, ...inner }, region);
    };
    if (isWithin(box, room)) return paint(box);

    const own = paintBoxOf(node);
    const regionFor = (pixels: Bounds): Bounds =>
      filters ? overlapOf(own, mapped(pixels, toUser)) : mapped(pixels, toUser);
    // A filter needs what lies around the view too, but turning a box makes it grow.
    let region = regionFor(filters ? overlapOf(box, room) : seen);
    if (!isWithin(mapped(region, toPixels), grown(room, 1))) region = regionFor(seen);
    if (isEmpty(region)) return this.#unseen(node, surface);
    const extent = mapped(region, toPixels);
    const isTurned = toPixels.b !== 0 || toPixels.c !== 0;
    if (
      isTurned && node.children.some(isLayeredNode) && !filters &&
      !isWithin(seen, this.#reachFrom(extent))
    ) {
      const upright = this.#layer(uprightLayer(node, toPixels, region), {
        ...surface,
        toPixels: IDENTITY,
      });
      return tag("g", {}, upright, multiply(node.matrix ?? IDENTITY, toUser));
    }
    return paint(extent, rectOf(region));
  }

  /** How far a layer may reach past what is seen, so that layers on it can still cover that. */
  #spareAround({ minX, minY, maxX, maxY }: Bounds): [x: number, y: number] {
    const spare = (side: number, used: number): number =>
      Math.max(0, Math.min(side, 2 * side - used) / 2 - FRINGE_PX);
    return [spare(this.#canvas.width, maxX - minX), spare(this.#canvas.height, maxY - minY)];
  }

  /** Keeps what others may refer to, and the room that it takes in its group's box. */
  #unseen(node: Node, { isMeasured }: Surface): string {
    const kept = holdsIds(node) ? tag("defs", {}, this.#write(node, undefined)) : "";
    const box = isMeasured ? fillBoxOf(node) : undefined;
    if (!box || isEmpty(box)) return kept;
    const hidden = { ...rectOf(box), visibility: "hidden", fill: "black", stroke: "none" };
    return kept + tag("rect", hidden, "", node.matrix);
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
      before += markup;
      return url;
    };
    if (clip) attributes["clip-path"] = define(clip.name, clip.attributes, this.#inner(clip));
    if (mask && surface) {
      const inside = { ...surface, toPixels: multiply(surface.toPixels, mask.matrix) };
      attributes.mask = define("mask", mask.node.attributes, this.#inner(mask.node, inside));
    }
    for (const tile of surface ? node.tiles ?? [] : []) {
      const inner = this.#inner(tile.node, this.#surfaceOfTile(tile, surface!));
      attributes[tile.property] = define(tile.node.name, tile.node.attributes, inner);
    }
    if (filters || region) {
      const area = { ...region ?? filters!.region, filterUnits: "userSpaceOnUse" };
      attributes.filter = (filters?.chain ?? [[IDLE]]).map((primitives) => {
        const turned = primitives.map((each) => turnedWith(each, surface?.toPixels ?? IDENTITY));
        return define("filter", area, this.#inner(nodeOf("filter", {}, turned)));
      }).join(" ");
    }
    return before + tag(node.name, attributes, this.#inner(node, surface), node.matrix);
  }

  #inner({ children }: Node, surface?: Surface): string {
    let text = "";
    for (const child of children) text += this.#write(child, surface);
    return text;
  }

  #surfaceOfTile({ size, matrix }: Tile, { toPixels }: Surface): Surface {
    const { a, b, c, d } = multiply(toPixels, matrix);
    const scale = { ...IDENTITY, a: Math.hypot(a, c), d: Math.hypot(b, d) };
    return this.#surfaceOf({ width: size.width * scale.a, height: size.height * scale.d }, scale);
  }
}

function holdsIds({ attributes, children }: Node): boolean {
  return attributes.id !== undefined ||
    children.some((child) => typeof child !== "string" && holdsIds(child));
}
