// Turns a document as it stands into nodes.
import { checkLimit, LIMITS } from "../../base/limits.ts";
import { multiply } from "../../geometry/matrix.ts";
import {
  elementAtUrl,
  ownValueOf,
  type SvgDocument,
  type SvgElement,
} from "../../svg/document/element.ts";
import { placementOf } from "../../svg/document/placement.ts";
import { attributesOf } from "./attributes.ts";
import type { Builder, NodeMaker, Scope } from "./builder.ts";
import { isCrisp } from "./crisp_strokes.ts";
import { definitionNode } from "./definitions.ts";
import { layerOf } from "./effects.ts";
import { groupFor } from "./groups.ts";
import { type Node, nodeOf } from "./node.ts";
import type { NodeCache } from "./node_cache.ts";
import { shapeNode } from "./shapes.ts";
import { textNode } from "./texts.ts";
import { useNode } from "./uses.ts";
import { viewportNode } from "./viewports.ts";

const NOT_WRITTEN = /^(?:style|script|title|desc|metadata|set|animate\w*|html:.*|flowRoot)$/;

const groupNode: NodeMaker = (builder, element, attributes, scope) =>
  groupFor(element, attributes, builder.children(element, scope));

/** One without a link holds an SVG picture, or nothing. */
const imageNode: NodeMaker = (builder, element, attributes, scope) => {
  // Its data may be swapped for a copy of the size that it is shown at.
  builder.cache.forget();
  if (!element.attributes.href) return viewportNode(builder, element, attributes, scope);
  return nodeOf("image", attributes, [], { source: element });
};

const MAKERS = new Map<string, NodeMaker>([
  ...["path", "rect", "circle", "ellipse", "line", "polyline", "polygon"]
    .map((name) => [name, shapeNode] as const),
  ...["g", "a", "switch"].map((name) => [name, groupNode] as const),
  ["svg", viewportNode],
  ["foreignObject", viewportNode],
  ["image", imageNode],
  ["text", textNode],
  ["use", useNode],
]);

/** Builds the nodes of one still. */
export class TreeBuilder implements Builder {
  readonly document: SvgDocument;
  readonly cache: NodeCache;
  readonly pixelRatio: number;
  rewrites = 0;
  readonly #open = new Set<SvgElement>();
  readonly #shared = new Map<SvgElement, Node[]>();
  #copies = 0;
  #depth = 0;

  constructor(document: SvgDocument, cache: NodeCache, pixelRatio: number) {
    this.document = document;
    this.cache = cache;
    this.pixelRatio = pixelRatio;
  }

  node(element: SvgElement, scope: Scope): Node {
    if (element.original) checkLimit(++this.#copies, LIMITS.copies, "copies of elements");
    checkLimit(this.#depth++, LIMITS.svgDepth, "elements shown inside one another");
    const node = this.cache.nodeFor(element, () => this.#build(element, scope));
    this.#depth--;
    return node;
  }

  children({ children }: SvgElement, scope: Scope): Node[] {
    const nodes: Node[] = [];
    for (const child of children) {
      if (typeof child === "string" || NOT_WRITTEN.test(child.name)) continue;
      nodes.push(this.node(child, scope));
    }
    return nodes;
  }

  isOpen(target: SvgElement, user: SvgElement): boolean {
    for (let at: SvgElement | undefined = user; at; at = at.parent) {
      if ((at.original ?? at) === target) return true;
    }
    return this.#open.has(target);
  }

  sharedContent(holder: SvgElement, build: () => Node[]): Node[] {
    if (!this.#shared.has(holder)) this.#shared.set(holder, build());
    return this.#shared.get(holder)!;
  }

  within<T>(target: SvgElement, build: () => T): T {
    this.#open.add(target);
    const built = build();
    this.#open.delete(target);
    return built;
  }

  #build(element: SvgElement, outer: Scope): Node {
    const attributes = attributesOf(element);
    // Of several with one id, a browser finds the first and the rasteriser the last.
    const { id } = element.attributes;
    if (id && this.document.byId.get(id) === element) attributes.id = id;
    const make = makerFor(element, outer);
    if (!make) return definitionNode(this, element, attributes, outer);
    const matrix = isPlaced(element) ? placementOf(this.document, element) : undefined;
    this.cache.touch(matrix && elementAtUrl(this.document, element.style["offset-path"]));
    const isHidden = attributes.display === "none";
    const inherits = outer.inherits || passesOn(element);
    const scope = matrix || isHidden || inherits !== Boolean(outer.inherits)
      ? {
        host: outer.host,
        toScreen: matrix ? multiply(outer.toScreen, matrix) : outer.toScreen,
        inherits,
        isDefinition: outer.isDefinition || isHidden,
      }
      : outer;
    const node = make(this, element, attributes, scope);
    if (isHidden) return nodeOf("defs", {}, [node]);
    const layer = node.name === "g" && make === useNode
      ? undefined
      : layerOf(this, element, node, scope);
    if (!layer && !matrix) return node;
    return { ...node, matrix, layer, isLayered: node.isLayered || Boolean(layer) };
  }
}

function makerFor(element: SvgElement, { host }: Scope): NodeMaker | undefined {
  if (!element.parent) return groupNode;
  if (element.name === "symbol" && host?.shown === element) return viewportNode;
  return MAKERS.get(element.name);
}

function isPlaced({ name, attributes, style, motion }: SvgElement): boolean {
  return name !== "symbol" && Boolean(
    motion || attributes.transform || style.transform || style.translate || style.rotate ||
      style.scale || style["offset-path"],
  );
}

function passesOn(element: SvgElement): boolean {
  const isBorrowed = (paint = ""): boolean =>
    paint.startsWith("url(") || paint.startsWith("context-");
  return isBorrowed(ownValueOf(element, "fill")) || isBorrowed(ownValueOf(element, "stroke")) ||
    isCrisp(ownValueOf(element, "shape-rendering")) ||
    Boolean(
      ownValueOf(element, "marker-start") ?? ownValueOf(element, "marker-mid") ??
        ownValueOf(element, "marker-end"),
    );
}
