import { checkLimit, LIMITS } from "../../base/limits.ts";
import { quote } from "../../base/quote.ts";
import type { Typesetter } from "../../fonts/fonts.ts";
import type { Outline } from "../../geometry/drawing.ts";
import type { Matrix } from "../../geometry/matrix.ts";
import {
  childElements,
  elementAtUrl,
  linkedElement,
  ownValueOf,
  type SvgDocument,
  type SvgElement,
  textContent,
  valueOf,
} from "../document/element.ts";
import { instanceOf } from "../document/instances.ts";
import { markersOn } from "../document/markers.ts";
import { Clip } from "./clip.ts";
import { type ChildDrawer, ClipPaths } from "./clip_paths.ts";
import { closedArea } from "./closed_area.ts";
import { type Context, hide, rootContext } from "./context.ts";
import { CONTAINERS, COPIED, NESTED } from "./copies.ts";
import type { ElementNotes } from "./element_notes.ts";
import { placeShape, SHAPES, userPathOf } from "./shape_outline.ts";
import { BrokenElement, type Mark } from "./mark.ts";
import { applyMask } from "./masks.ts";
import { opacityOf } from "./paint.ts";
import { Painter } from "./painter.ts";
import { singleTileOf } from "./pattern_tile.ts";
import type { Pictures } from "./pictures.ts";
import { framed, mapped, shiftOf, transformOf, viewportIn } from "./placing.ts";
import { SourceLayers } from "./source_layer.ts";
import { drawText } from "./text/draw_text.ts";

/** What a walk needs besides the document. */
export interface WalkerTools {
  readonly pictures: Pictures;
  readonly typesetter: Typesetter | undefined;
  readonly notes: ElementNotes;
}

/** What holds text that only a browser or only Inkscape lays out. */
const FLOWED = new Set(["foreignObject", "flowRoot"]);
const DRAWN = new Set([...SHAPES, ...CONTAINERS, ...FLOWED, "use", "image", "text"]);

/** Goes through an SVG in the order in which it is painted, and collects its marks. */
export class Walker {
  readonly #document: SvgDocument;
  readonly #tools: WalkerTools;
  readonly #painter: Painter;
  readonly #layers: SourceLayers;
  readonly #clipPaths: ClipPaths;
  readonly #drawer: ChildDrawer = (parent, context) => this.#drawChildren(parent, context);
  #visits = 0;
  #groups = 0;

  constructor(document: SvgDocument, tools: WalkerTools) {
    this.#document = document;
    this.#tools = tools;
    this.#painter = new Painter(document);
    this.#layers = new SourceLayers(document);
    this.#clipPaths = new ClipPaths(document, this.#drawer);
  }

  /** `matrix` leads from the root's user units to mm. With `outlines`, fills are lines too. */
  walk(matrix: Matrix, outlines: boolean): Mark[] {
    const context = rootContext(matrix, outlines);
    this.#visit(this.#document.root, context);
    return context.marks;
  }

  /** `use` is given for the element that a `<use>` draws. */
  #visit(element: SvgElement, outer: Context, use?: SvgElement): void {
    checkLimit(++this.#visits - this.#document.elements.length, LIMITS.copies, COPIED);
    if (!DRAWN.has(element.name) && !(use && element.name === "symbol")) return;
    checkLimit(outer.depth, LIMITS.svgDepth, NESTED);
    const isUnchosen = element.parent?.name === "switch" && isSwitchedOff(element);
    const shown = this.#show(element, outer);
    if (isUnchosen || shown.hidden && shown.inClip) return;
    try {
      const context = this.#enter(element, shown, shown.source !== outer.source);
      if (context) this.#draw(element, context, use);
    } catch (error) {
      if (!(error instanceof BrokenElement)) throw error;
      shown.note("broken-shape", `it is skipped: ${error.message}`);
    }
  }

  /** Settles an element's layer, and whether it is seen. */
  #show(element: SvgElement, outer: Context): Context {
    const layer = this.#layers.startedBy(element, outer.matrix);
    const opacity = outer.inClip ? 1 : opacityOf(element, "opacity");
    const context = {
      ...outer,
      source: layer && (layer.settings || !outer.source.settings) ? layer : outer.source,
      translucent: outer.translucent || opacity < 1,
      depth: outer.depth + 1,
      note: isInMask(outer) ? outer.note : this.#tools.notes.about(element),
    };
    // A layer of ours is hidden by its settings, which also say whether it is run.
    const isOff = isSwitchedOff(element) && !layer?.settings;
    // A child, or a span of a text, can turn `visibility` on again.
    const isInvisible = (SHAPES.has(element.name) || element.name === "image") &&
      !isVisible(element);
    return outer.hidden || isOff || isInvisible || opacity === 0 ? hide(context) : context;
  }

  /** Applies an element's transform, group and clip. Nothing if the transform flattens it. */
  #enter(element: SvgElement, shown: Context, startsLayer: boolean): Context | undefined {
    const { name, parent } = element;
    let context = parent ? mapped(shown, transformOf(this.#document, element)) : shown;
    const { a, b, c, d } = context.matrix;
    if (a * d - b * c === 0) return;
    if (name === "g" && !startsLayer || opensViewport(element)) context = this.#group(context);
    if ((valueOf(element, "filter") || "none") !== "none") {
      context.note("not-kept", "its filter is not applied, so its plain shapes are burnt");
    }
    if (name === "use") context = mapped(context, shiftOf(element));
    return this.#clipPaths.apply(
      element,
      applyMask(this.#document, element, context, this.#drawer),
    );
  }

  #draw(element: SvgElement, context: Context, use: SvgElement | undefined): void {
    const { name } = element;
    if (SHAPES.has(name)) this.#drawShape(element, context);
    else if (name === "use") this.#drawUse(element, context);
    else if (name === "image") this.#drawImage(element, context);
    else if (name === "text") this.#drawText(element, context);
    else if (!FLOWED.has(name)) {
      const inner = opensViewport(element) ? viewportIn(element, use, context) : context;
      if (inner) this.#drawChildren(element, inner);
    } else if (textContent(element).trim()) {
      context.note("unsupported-feature", "its flowed text is left out; convert it to paths");
    }
  }

  #drawChildren(parent: SvgElement, context: Context): void {
    for (const child of childElements(parent)) this.#visit(child, context);
  }

  #drawShape(element: SvgElement, context: Context): void {
    const shape = placeShape(element, context.matrix);
    if (!shape) return;
    const figure = { shape, inUserUnits: () => userPathOf(element, context.matrix)! };
    if (context.inClip) return this.#painter.addFigure(element, figure, context);
    const isTiled = this.#drawTile(element, shape, context);
    this.#painter.addFigure(element, figure, context, isTiled);
    for (const { marker, matrix, clip } of markersOn(this.#document, element)) {
      if (context.within.includes(marker)) continue;
      const hosts = [element, ...context.hosts];
      const inner = mapped({ ...context, hosts, within: [...context.within, marker] }, matrix);
      this.#drawChildren(marker, clip ? framed(inner, clip) : inner);
    }
  }

  /** Draws a shape's pattern if that does not repeat within it, and says whether it did. */
  #drawTile(element: SvgElement, shape: Outline, context: Context): boolean {
    const pattern = elementAtUrl(this.#document, valueOf(element, "fill"));
    if (pattern?.name !== "pattern" || context.within.includes(pattern)) return false;
    const tile = singleTileOf(this.#document, pattern, element);
    const area = closedArea(shape);
    if (!tile || !area) return false;
    const clips = [...context.clips, new Clip([area])];
    const inner = mapped({ ...context, clips, within: [...context.within, pattern] }, tile.matrix);
    this.#drawChildren(tile.content, opacityOf(element, "fill-opacity") ? inner : hide(inner));
    return true;
  }

  #drawUse(use: SvgElement, context: Context): void {
    const target = linkedElement(this.#document, use);
    if (!target) throw new BrokenElement(`${quote(use.attributes.href ?? "")} is not in the file`);
    this.#visit(instanceOf(target, use), { ...context, hosts: [use, ...context.hosts] }, use);
  }

  #drawImage(image: SvgElement, context: Context): void {
    const placed = context.inClip ? undefined : this.#tools.pictures.place(image, context);
    if (!placed) return;
    const isSliced = image.attributes.preserveAspectRatio?.includes("slice");
    this.#painter.addPicture(placed.shape, isSliced ? framed(context, placed.frame) : context);
  }

  #drawText(text: SvgElement, outer: Context): void {
    const parts = drawText(this.#document, text, this.#tools.typesetter, outer);
    const shared = parts.length > 1 ? this.#group(outer) : outer;
    for (const { element, content } of parts) {
      const opacity = shared.inClip ? 1 : opacityWithin(text, element);
      const shown = { ...shared, translucent: shared.translucent || opacity < 1 };
      const context = isVisible(element) && opacity > 0 ? shown : hide(shown);
      if (context.hidden && context.inClip) continue;
      if ("shape" in content) this.#painter.addFigure(element, content, context);
      else this.#painter.addUnsetText(element, content, context);
    }
  }

  /** A project's groups can nest only so deep, so deeper ones are dissolved. */
  #group(context: Context): Context {
    if (context.groups.length + 1 >= LIMITS.groupDepth) return context;
    return { ...context, groups: [...context.groups, ++this.#groups] };
  }
}

/** What is amiss in a mask is not burnt. It is told to the mask, which then is not applied. */
function isInMask({ within }: Context): boolean {
  return within.some(({ name }) => name === "mask");
}

/** What the spans from `span` up to their text leave of its opacity. */
function opacityWithin(text: SvgElement, span: SvgElement | undefined): number {
  if (!span || span === text) return 1;
  return opacityOf(span, "opacity") * opacityWithin(text, span.parent);
}

function opensViewport({ name, parent }: SvgElement): boolean {
  return name === "symbol" || name === "svg" && parent !== undefined;
}

function isSwitchedOff(element: SvgElement): boolean {
  return element.name !== "symbol" && ownValueOf(element, "display") === "none";
}

function isVisible(element: SvgElement): boolean {
  return !/^(?:hidden|collapse)$/.test(valueOf(element, "visibility") ?? "");
}
