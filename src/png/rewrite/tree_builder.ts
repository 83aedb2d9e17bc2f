// Turns a document as it stands into nodes: each <use>, viewport and marker spelled out.
import { checkLimit, LIMITS } from "../../base/limits.ts";
import { IDENTITY, invert, type Matrix, multiply } from "../../geometry/matrix.ts";
import {
  elementAtUrl,
  linkedElement,
  ownValueOf,
  type SvgDocument,
  type SvgElement,
  valueOf,
} from "../../svg/document/element.ts";
import { instanceOf } from "../../svg/document/instances.ts";
import { lengthOn, rectOf } from "../../svg/document/lengths.ts";
import { markersOn } from "../../svg/document/markers.ts";
import { fillBoxOf as elementBoxOf, placementOf } from "../../svg/document/placement.ts";
import { textBoxOf } from "../../svg/document/text_box.ts";
import { attributesOf, inheritedFrom } from "./attributes.ts";
import { fillBoxOf } from "./boxes.ts";
import { contextPaintOf, type Host } from "./context_paint.ts";
import { crispStroke, isCrisp } from "./crisp_strokes.ts";
import { dashUnitOf, scaledDashes } from "./dashes.ts";
import { definitionOf } from "./definitions.ts";
import { filtersOf } from "./filters.ts";
import type { NodeCache } from "./node_cache.ts";
import {
  type Attributes,
  type Layer,
  type Mask,
  type Node,
  nodeOf,
  type Tile,
  unitsOf,
} from "./node.ts";
import {
  hasNonScalingStroke,
  isEven,
  meanScaleOf,
  strokeOnScreen,
  unscaledStroke,
} from "./non_scaling_stroke.ts";
import { placedGradient, placedPattern } from "./paint_servers.ts";
import { shapeClipOf } from "./shape_clips.ts";
import { decorated, directed, spanDecorationOf, textPartAttributes } from "./text_parts.ts";
import { clippedTo, fittedInto, overflows, viewportRectOf } from "./viewports.ts";

/** What the elements around one pass on to it. */
interface Scope {
  /** To the px in which a stroke that does not scale is measured. */
  readonly toScreen: Matrix;
  readonly host?: Host;
  /** Whether an element around it passes on something that is rewritten, such as markers. */
  readonly inherits?: boolean;
  /** Set where it is only there to be referred to, or to clip, and no group can stand for it. */
  readonly isDefinition?: boolean;
}

const SHAPE = /^(?:path|rect|circle|ellipse|line|polyline|polygon)$/;
const NOT_WRITTEN = /^(?:style|script|title|desc|metadata|set|animate\w*|html:.*|flowRoot)$/;
const TEXT_PART = /^(?:tspan|textPath|tref|a)$/;
const EFFECTS = ["opacity", "clip-path", "mask", "style", "id"];
const GEOMETRY = ["x", "y", "width", "height", "viewBox", "preserveAspectRatio", "overflow"];
const PAINTS = ["fill", "stroke"] as const;

/** Builds the nodes of one still. */
export class TreeBuilder {
  readonly #document: SvgDocument;
  readonly #cache: NodeCache;
  readonly #pixelRatio: number;
  /** What is being shown, masked with or painted with, and so cannot be again further in. */
  readonly #open = new Set<SvgElement>();
  #instances = 0;
  #depth = 0;
  /** Counts the nodes that differ from what the rasteriser would make of their element. */
  #rewrites = 0;

  constructor(document: SvgDocument, cache: NodeCache, pixelRatio: number) {
    this.#pixelRatio = pixelRatio;
    this.#document = document;
    this.#cache = cache;
  }

  /** The root as a group. */
  build(toScreen: Matrix): Node {
    return this.#node(this.#document.root, { toScreen });
  }

  #node(element: SvgElement, scope: Scope): Node {
    if (element.original) checkLimit(++this.#instances, LIMITS.copies, "copies of elements");
    checkLimit(this.#depth++, LIMITS.svgDepth, "elements shown inside one another");
    const node = this.#cache.nodeFor(element, () => this.#element(element, scope));
    this.#depth--;
    return node;
  }

  #children({ children }: SvgElement, scope: Scope): Node[] {
    const nodes: Node[] = [];
    for (const child of children) {
      if (typeof child === "string" || NOT_WRITTEN.test(child.name)) continue;
      nodes.push(this.#node(child, scope));
    }
    return nodes;
  }

  #element(element: SvgElement, outer: Scope): Node {
    const { name } = element;
    const attributes = attributesOf(element);
    const { id } = element.attributes;
    if (id && this.#document.byId.get(id) === element) attributes.id = id;
    const matrix = isPlaced(element) ? placementOf(this.#document, element) : undefined;
    const isHidden = attributes.display === "none";
    const scope = matrix || isHidden || passesOn(element)
      ? {
        host: outer.host,
        toScreen: matrix ? multiply(outer.toScreen, matrix) : outer.toScreen,
        inherits: outer.inherits || passesOn(element),
        isDefinition: outer.isDefinition || isHidden,
      }
      : outer;
    let node: Node;
    if (SHAPE.test(name)) node = this.#shape(element, attributes, scope);
    else if (name === "text") node = this.#text(element, attributes, scope);
    else if (name === "use") node = this.#use(element, attributes, scope);
    else if (name === "image") node = this.#image(element, attributes, scope);
    else if (/^(?:g|a|switch)$/.test(name) || !element.parent) {
      node = this.#group(element, attributes, this.#children(element, scope));
    } else if (
      /^(?:svg|foreignObject)$/.test(name) || name === "symbol" && isShown(element, scope)
    ) {
      node = this.#group(element, attributes, [this.#viewport(element, scope)]);
    } else {
      const isPainted = name === "mask" || name === "pattern";
      const inner = this.#children(element, {
        toScreen: IDENTITY,
        isDefinition: !isPainted,
        inherits: true,
      });
      return definitionOf(this.#document, element, attributes, inner, matrix);
    }
    if (isHidden) return nodeOf("defs", {}, [node]);
    const layer = this.#layerOf(element, node, scope);
    if (!layer && !matrix) return node;
    return { ...node, matrix, layer, isLayered: node.isLayered || Boolean(layer) };
  }

  #group(element: SvgElement, attributes: Attributes, children: Node[]): Node {
    for (const name of GEOMETRY) if (name in attributes) attributes[name] = undefined;
    if (!("text-decoration" in attributes)) return nodeOf("g", attributes, children);
    return nodeOf("g", attributes, [decorated(nodeOf("g", {}, children), element)]);
  }

  #viewport(element: SvgElement, scope: Scope): Node {
    this.#rewrites++;
    const rect = viewportRectOf(element);
    const { matrix } = fittedInto(rect, element, []);
    const inside = { ...scope, toScreen: multiply(scope.toScreen, matrix!) };
    const content = fittedInto(rect, element, this.#children(element, inside));
    return overflows(element) ? content : clippedTo(rect, content);
  }

  #image(element: SvgElement, attributes: Attributes, scope: Scope): Node {
    // Its data may be swapped for a copy of the size that it is shown at.
    this.#cache.forget();
    if (element.attributes.href) return nodeOf("image", attributes, [], { source: element });
    return this.#group(element, attributes, [this.#viewport(element, scope)]);
  }

  #use(element: SvgElement, attributes: Attributes, scope: Scope): Node {
    const target = linkedElement(this.#document, element);
    if (!target || this.#isOpen(target, element)) return nodeOf("g", { id: attributes.id });
    if (scope.isDefinition) return nodeOf("use", attributes);
    const shift = { ...IDENTITY, e: lengthOn(element, "x"), f: lengthOn(element, "y") };
    const toScreen = multiply(scope.toScreen, shift);
    const shown = instanceOf(target, element);
    const host = { element, shown, toScreen, outer: scope.host };
    const rewrites = this.#rewrites;
    const node = this.#within(target, () => this.#node(shown, { ...scope, toScreen, host }));
    const shows = nodeOf("g", {}, [node], { matrix: shift });
    const hasEffects = hasLayer(element);
    if (rewrites === this.#rewrites && !node.isLayered && !hasEffects) {
      return nodeOf("use", attributes, [], { shows });
    }
    this.#rewrites++;
    if (!hasEffects) {
      return this.#group(element, { ...attributes, "xlink:href": undefined }, [shows]);
    }
    // Its clip, mask and filter move with its x and y.
    const content = this.#group(element, { ...attributes, "xlink:href": undefined }, [node]);
    const layer = this.#layerOf(element, content, { ...scope, toScreen });
    return nodeOf("g", {}, [
      nodeOf("g", content.attributes, content.children, { matrix: shift, layer }),
    ]);
  }

  #isOpen(target: SvgElement, user: SvgElement): boolean {
    for (let at: SvgElement | undefined = user; at; at = at.parent) {
      if ((at.original ?? at) === target) return true;
    }
    return this.#open.has(target);
  }

  #within<T>(element: SvgElement, build: () => T): T {
    this.#open.add(element);
    const built = build();
    this.#open.delete(element);
    return built;
  }

  #shape(element: SvgElement, attributes: Attributes, scope: Scope): Node {
    if (element.attributes.pathLength) {
      this.#rewrites++;
      Object.assign(attributes, scaledDashes(element, dashUnitOf(element)));
    }
    if (scope.isDefinition) return nodeOf(element.name, attributes, [], { source: element });
    const stroke = this.#screenStroke(element, attributes, scope);
    if (!scope.inherits && !stroke) {
      return nodeOf(element.name, attributes, [], { source: element });
    }
    if (!stroke && isCrisp(valueOf(element, "shape-rendering"))) {
      this.#rewrites++;
      this.#cache.forget();
      const scale = this.#pixelRatio * meanScaleOf(scope.toScreen);
      Object.assign(attributes, crispStroke(element, attributes["stroke-width"], scale));
    }
    const tiles = this.#paint(element, attributes, scope);
    const markers = this.#markers(element, scope);
    if (!stroke && !markers.length) {
      return nodeOf(element.name, attributes, [], { source: element, tiles });
    }
    // Drawn in parts, inside a group that has its effects and passes on its paint.
    const own = { ...attributes };
    for (const name of EFFECTS) own[name] = undefined;
    const part = (without: Attributes): Node =>
      nodeOf(element.name, { ...own, ...without }, [], { source: element, tiles });
    const parts: Record<string, Node[]> = {
      fill: [part({ stroke: "none" })],
      stroke: [stroke ?? part({ fill: "none" })],
      markers,
    };
    const stated = valueOf(element, "paint-order")?.match(/fill|stroke|markers/g) ?? [];
    const order = [...new Set([...stated, ...Object.keys(parts)])];
    const shared = { ...attributes, d: undefined, points: undefined };
    return this.#group(element, shared, order.flatMap((name) => parts[name]!));
  }

  /** Settles a stroke that does not scale. Gives it as a node of its own if it must be one. */
  #screenStroke(element: SvgElement, attributes: Attributes, scope: Scope): Node | undefined {
    if (!hasNonScalingStroke(element)) return;
    this.#rewrites++;
    this.#cache.forget();
    if (!isEven(scope.toScreen) && element.name !== "text") {
      return strokeOnScreen(element, scope.toScreen);
    }
    Object.assign(attributes, unscaledStroke(element, scope.toScreen));
  }

  #markers(shape: SvgElement, scope: Scope): Node[] {
    if (/hidden|collapse/.test(valueOf(shape, "visibility") ?? "")) return [];
    const placed = markersOn(this.#document, shape).filter(({ marker }) =>
      !this.#isOpen(marker, shape)
    );
    const inherited = new Map<SvgElement, Attributes>();
    return placed.map(({ marker, matrix, clip }) => {
      this.#rewrites++;
      this.#cache.touch(marker);
      if (!inherited.has(marker)) inherited.set(marker, inheritedFrom(marker, shape));
      const shown = instanceOf(marker, marker.parent);
      const host = { element: shape, shown, toScreen: scope.toScreen, outer: scope.host };
      const inside = { toScreen: multiply(scope.toScreen, matrix), host, inherits: true };
      const content = nodeOf("g", {}, this.#within(marker, () => this.#children(shown, inside)));
      const seen = clip ? clippedTo(clip, content) : content;
      return nodeOf("g", inherited.get(marker)!, [seen], { matrix, isMarker: true });
    });
  }

  /** Fills in the paints that come from a host. Gives the servers that must be written anew. */
  #paint(element: SvgElement, attributes: Attributes, scope: Scope): Tile[] | undefined {
    const tiles: Tile[] = [];
    for (const property of PAINTS) {
      const { value, from } = contextPaintOf(element, property, scope.host) ?? {};
      if (value) {
        this.#rewrites++;
        const color = from && valueOf(from.element, "color");
        attributes[property] = value === "currentColor" ? color ?? "black" : value;
      }
      const server = elementAtUrl(this.#document, value ?? valueOf(element, property));
      if (!server || this.#open.has(server) || !from && server.name !== "pattern") continue;
      const owner = from?.element ?? element;
      const painted = {
        element: owner,
        box: elementBoxOf(this.#document, from?.element.name === "use" ? from.shown : owner),
        matrix: from ? multiply(invert(scope.toScreen), from.toScreen) : IDENTITY,
      };
      this.#cache.touch(server);
      if (server.name.endsWith("Gradient")) {
        const node = placedGradient(this.#document, server, painted);
        tiles.push({ property, node, size: painted.box, matrix: IDENTITY });
      } else if (server.name === "pattern") {
        const tile = placedPattern(
          this.#document,
          server,
          painted,
          (holder) => this.#content(server, holder, scope),
        );
        if (from || tile.node.isLayered) tiles.push({ property, ...tile });
      }
    }
    return tiles.length ? tiles : undefined;
  }

  /** The content of a mask or pattern, for one element that has it. */
  #content(server: SvgElement, holder: SvgElement, { toScreen }: Scope): Node[] {
    const shown = instanceOf(holder, holder.parent);
    return this.#within(server, () => this.#children(shown, { toScreen, inherits: true }));
  }

  #text(element: SvgElement, attributes: Attributes, scope: Scope): Node {
    this.#rewrites++;
    const tiles = scope.inherits && scope.host
      ? this.#paint(element, attributes, scope)
      : undefined;
    this.#screenStroke(element, attributes, scope);
    const { children } = this.#textPart(element, attributes, scope);
    const extras = { source: element, tiles, textBox: () => textBoxOf(this.#document, element) };
    const lines = String(attributes["text-decoration"] ?? "");
    if (!lines.includes(" ") || scope.isDefinition) {
      return nodeOf("text", attributes, children, extras);
    }
    const own = { ...attributes };
    const effects = Object.fromEntries(EFFECTS.map((name) => [name, attributes[name]]));
    for (const name of EFFECTS) own[name] = undefined;
    const text = nodeOf("text", own, children, extras);
    return nodeOf("g", effects, [decorated(text, element)]);
  }

  #textPart(part: SvgElement, attributes: Attributes, scope: Scope): Node {
    Object.assign(attributes, textPartAttributes(part));
    if (part.name !== "text") attributes["text-decoration"] = spanDecorationOf(part);
    const children = part.children.flatMap((child): (Node | string)[] => {
      if (typeof child === "string") return [directed(child, part)];
      if (!TEXT_PART.test(child.name) || valueOf(child, "display") === "none") return [];
      const own = attributesOf(child);
      own.id = child.original ? undefined : child.attributes.id;
      if (scope.host) this.#paint(child, own, scope);
      return [this.#textPart(child, own, scope)];
    });
    return nodeOf(part.name, attributes, children);
  }

  /** `node` is the element without its effects. */
  #layerOf(element: SvgElement, node: Node, scope: Scope): Layer | undefined {
    const { attributes } = node;
    const isSettled = element.name === "use" && node.name === "g" && !("xlink:href" in attributes);
    if (isSettled || !hasLayer(element)) return;
    const filter = valueOf(element, "filter") ?? "none";
    const clipPath = String(attributes["clip-path"] ?? "none");
    // A browser passes over a link that leads nowhere.
    if (elementAtUrl(this.#document, clipPath)?.name !== "clipPath") {
      attributes["clip-path"] = undefined;
    }
    const mask = elementAtUrl(this.#document, String(attributes.mask));
    if (mask?.name !== "mask") attributes.mask = undefined;
    for (const [url] of filter.matchAll(/url\([^)]*\)/g)) {
      this.#cache.touch(elementAtUrl(this.#document, url));
    }
    return {
      ...!/^none$|url\(/.test(clipPath) && shapeClipOf(element, clipPath, node),
      mask: mask?.name === "mask" && !scope.isDefinition
        ? this.#mask(mask, node, scope)
        : undefined,
      filters: filter === "none" ? undefined : filtersOf(this.#document, element, filter, node),
    };
  }

  /** A copy of a mask for one element, if there are layers in it. */
  #mask(mask: SvgElement, masked: Node, scope: Scope): Mask | undefined {
    if (this.#open.has(mask)) return void (masked.attributes.mask = undefined);
    this.#cache.touch(mask);
    const content = this.#content(mask, mask, scope);
    const node = nodeOf(
      "mask",
      { ...attributesOf(mask), ...inheritedFrom(mask, undefined) },
      content,
    );
    if (!node.isLayered) return;
    const inBox = mask.attributes.maskContentUnits === "objectBoundingBox";
    return { node, matrix: inBox ? unitsOf(rectOf(fillBoxOf(masked))) : IDENTITY };
  }
}

function isPlaced({ name, attributes, style, motion }: SvgElement): boolean {
  return name !== "symbol" && Boolean(
    motion || attributes.transform || style.transform || style.translate || style.rotate ||
      style.scale || style["offset-path"],
  );
}

function isShown(element: SvgElement, { host }: Scope): boolean {
  return host?.shown === element;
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

function hasLayer(element: SvgElement): boolean {
  const differs = (property: string, plain: string): boolean =>
    (ownValueOf(element, property) ?? plain) !== plain;
  return differs("opacity", "1") || differs("clip-path", "none") || differs("mask", "none") ||
    differs("filter", "none") || differs("mix-blend-mode", "normal") ||
    differs("isolation", "auto");
}
