import { checkLimit, LIMITS } from "../../base/limits.ts";
import { quote } from "../../base/quote.ts";
import type { Typesetter } from "../../fonts/fonts.ts";
import { isOutline, type Outline } from "../../geometry/drawing.ts";
import { IDENTITY, type Matrix, multiply } from "../../geometry/matrix.ts";
import { placeRect } from "../../geometry/primitives.ts";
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
import { type Rect, viewBoxOf, viewportOf } from "../document/lengths.ts";
import { markersOn } from "../document/markers.ts";
import { fillBoxOf, placementOf, stepsOf } from "../document/placement.ts";
import { fitViewBox } from "../document/view_box.ts";
import { Clip } from "./clip.ts";
import type { Context } from "./context.ts";
import { CONTAINERS, COPIED, NESTED } from "./copies.ts";
import type { ElementNotes } from "./element_notes.ts";
import { placeShape, SHAPES, statedLength, statedSize, userPathOf } from "./geometry.ts";
import { BrokenElement, type Mark } from "./mark.ts";
import { opacityOf } from "./paint.ts";
import { hide, Painter } from "./painter.ts";
import type { Pictures } from "./pictures.ts";
import { solidAreas } from "./solid_areas.ts";
import { NO_LAYER, SourceLayers } from "./source_layer.ts";
import { drawText } from "./text/draw_text.ts";

/** What a walk needs besides the document. */
export interface WalkerTools {
  readonly pictures: Pictures;
  readonly typesetter: Typesetter | undefined;
  readonly notes: ElementNotes;
  readonly outlines: boolean;
}

const LEAVES = new Set([...SHAPES, "use", "image", "text"]);
/** What holds text that only a browser or only Inkscape lays out. */
const FLOWED = new Set(["foreignObject", "flowRoot"]);
const TRANSFORM_STEP = /\w+\s*\([^]*?\)+|^\s*none\s*$/g;

/** Goes through an SVG in the order in which it is painted, and collects its marks. */
export class Walker {
  readonly #document: SvgDocument;
  readonly #tools: WalkerTools;
  readonly #painter: Painter;
  readonly #layers: SourceLayers;
  /** Each clip as it was last placed. Many programs name one clip on every element. */
  readonly #lastClips = new Map<SvgElement, { placing: string; clip: Clip }>();
  #visits = 0;
  #groups = 0;

  constructor(document: SvgDocument, tools: WalkerTools) {
    this.#document = document;
    this.#tools = tools;
    this.#painter = new Painter(document, tools.outlines);
    this.#layers = new SourceLayers(document);
  }

  /** `matrix` leads from the root's user units to mm. */
  walk(matrix: Matrix): Mark[] {
    const marks: Mark[] = [];
    this.#visit(this.#document.root, {
      marks,
      matrix,
      clips: [],
      groups: [],
      source: NO_LAYER,
      hidden: false,
      translucent: false,
      inClip: false,
      within: [],
      depth: 0,
      note: () => {},
    });
    return marks;
  }

  /** `use` is given for the element that a `<use>` draws. */
  #visit(element: SvgElement, outer: Context, use?: SvgElement): void {
    const { name } = element;
    const isDrawn = LEAVES.has(name) || CONTAINERS.has(name) || FLOWED.has(name);
    if (!isDrawn && !(use && name === "symbol")) return;
    checkLimit(++this.#visits - this.#document.elements.length, LIMITS.copies, COPIED);
    checkLimit(outer.depth, LIMITS.svgDepth, NESTED);
    const shown = this.#show(element, outer);
    if (shown.hidden && (shown.inClip || element.parent?.name === "switch")) return;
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
    const { a, b, c, d } = outer.matrix;
    const layer = this.#layers.startedBy(element, Math.sqrt(Math.abs(a * d - b * c)));
    // A layer of ours is hidden by its settings, which also say whether it is run.
    const isOff = ownValueOf(element, "display") === "none" && !layer?.settings &&
      element.name !== "symbol";
    const opacity = outer.inClip ? 1 : opacityOf(element, "opacity");
    const isInvisible = isPaintedWhole(element) && !isVisible(element);
    const context = {
      ...outer,
      source: layer && (layer.settings || !outer.source.settings) ? layer : outer.source,
      translucent: outer.translucent || opacity < 1,
      depth: outer.depth + 1,
      note: this.#tools.notes.about(element),
    };
    return outer.hidden || isOff || opacity === 0 || isInvisible ? hide(context) : context;
  }

  /** Applies an element's transform, group and clip. Nothing if the transform flattens it. */
  #enter(element: SvgElement, shown: Context, startsLayer: boolean): Context | undefined {
    let context = shown;
    if (element.parent) {
      const matrix = multiply(shown.matrix, this.#placementOf(element));
      if (matrix.a * matrix.d === matrix.b * matrix.c) return;
      context = { ...shown, matrix };
      if (element.name === "g" ? !startsLayer : /^(?:svg|symbol)$/.test(element.name)) {
        context = this.#group(context);
      }
    }
    if (element.name === "use") context = shifted(context, element);
    if (isSet(element, "mask")) {
      context.note("not-kept", "its mask is not applied, so what the mask hides is burnt too");
      context = { ...context, translucent: true };
    }
    if (isSet(element, "filter")) {
      context.note("not-kept", "its filter is not applied, so its plain shapes are burnt");
    }
    return this.#clipped(element, element, context);
  }

  #draw(element: SvgElement, context: Context, use: SvgElement | undefined): void {
    const { name } = element;
    if (SHAPES.has(name)) this.#drawShape(element, context);
    else if (name === "use") this.#drawUse(element, context);
    else if (name === "image") this.#drawImage(element, context);
    else if (name === "text") this.#drawText(element, context);
    else if (FLOWED.has(name)) {
      if (textContent(element).trim()) {
        context.note("unsupported-feature", "its flowed text is left out; convert it to paths");
      }
    } else if (element.parent && (name === "svg" || name === "symbol")) {
      this.#drawViewport(element, context, use);
    } else this.#drawChildren(element, context);
  }

  #drawChildren(element: SvgElement, context: Context): void {
    for (const child of childElements(element)) this.#visit(under(child, element), context);
  }

  #drawShape(element: SvgElement, context: Context): void {
    const shape = placeShape(element, context.matrix);
    if (!shape) return;
    const inUserUnits = () => userPathOf(element, context.matrix)!;
    this.#painter.addFigure(element, { shape, inUserUnits }, context);
    if (context.inClip) return;
    for (const { marker, matrix, clip } of markersOn(this.#document, element)) {
      if (context.within.includes(marker)) continue;
      const inner = {
        ...context,
        matrix: multiply(context.matrix, matrix),
        host: element,
        within: [...context.within, marker],
      };
      this.#drawChildren(marker, clip ? framed(inner, clip) : inner);
    }
  }

  #drawUse(use: SvgElement, context: Context): void {
    const target = linkedElement(this.#document, use);
    if (!target) {
      throw new BrokenElement(`${quote(use.attributes.href ?? "")} is not in the file`);
    }
    this.#visit(under(target, use), { ...context, host: use }, use);
  }

  #drawViewport(element: SvgElement, context: Context, use: SvgElement | undefined): void {
    const outer = viewportOf(element);
    const side = (name: "width" | "height"): number =>
      (use && statedSize(use, name)) ?? statedSize(element, name) ?? outer[name];
    const [x = 0, y = 0] = [statedLength(element, "x"), statedLength(element, "y")];
    const frame = { x, y, width: side("width"), height: side("height") };
    const box = viewBoxOf(element);
    // In a root of no size, a viewport of 100% has none either, and frames nothing.
    const isSized = frame.width > 0 && frame.height > 0;
    if (!isSized && outer.width > 0 && outer.height > 0) return;
    const fitted = box && isSized
      ? fitViewBox(box, frame, element.attributes.preserveAspectRatio)
      : { ...IDENTITY, e: x, f: y };
    const overflows = !isSized || /visible|auto/.test(ownValueOf(element, "overflow") ?? "");
    const inner = overflows ? context : framed(context, frame);
    this.#drawChildren(element, { ...inner, matrix: multiply(context.matrix, fitted) });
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
      const context = isVisible(element) ? shared : hide(shared);
      if (context.hidden && context.inClip) continue;
      if ("shape" in content) this.#painter.addFigure(element, content, context);
      else this.#painter.addUnsetText(element, content, context);
    }
  }

  #group(context: Context): Context {
    if (context.groups.length + 1 >= LIMITS.groupDepth) return context;
    return { ...context, groups: [...context.groups, ++this.#groups] };
  }

  #placementOf(element: SvgElement): Matrix {
    const text = ownValueOf(element, "transform");
    if (
      text && (!stepsOf(element, "transform") || /[^\s,]/.test(text.replace(TRANSFORM_STEP, "")))
    ) {
      throw new BrokenElement(`its transform ${quote(text)} cannot be read`);
    }
    return placementOf(this.#document, element);
  }

  /** Adds the clip that `owner` names, which is `element` itself or a clip of it. */
  #clipped(element: SvgElement, owner: SvgElement, context: Context): Context {
    if (!isSet(owner, "clip-path")) return context;
    const value = valueOf(owner, "clip-path")!;
    const clipPath = elementAtUrl(this.#document, value);
    if (!value.startsWith("url(")) {
      context.note("not-kept", `its clip ${quote(value)} is not applied, so all of it is burnt`);
    }
    if (clipPath?.name !== "clipPath" || context.within.includes(clipPath)) return context;

    let matrix = multiply(context.matrix, this.#placementOf(clipPath));
    if (clipPath.attributes.clipPathUnits === "objectBoundingBox") {
      const { x, y, width, height } = fillBoxOf(this.#document, element);
      matrix = multiply(matrix, { ...IDENTITY, a: width, d: height, e: x, f: y });
    }
    const within = [...context.within, clipPath];
    const clip = this.#clipOf(clipPath, { ...context, matrix, within });
    const { clips } = this.#clipped(element, clipPath, { ...context, within });
    return { ...context, clips: clips.includes(clip) ? clips : [...clips, clip] };
  }

  #clipOf(clipPath: SvgElement, context: Context): Clip {
    const placing = Object.values(context.matrix).join();
    const last = this.#lastClips.get(clipPath);
    if (last?.placing === placing) return last.clip;
    const marks: Mark[] = [];
    const fresh = { marks, clips: [], groups: [], source: NO_LAYER, hidden: false, inClip: true };
    this.#drawChildren(clipPath, { ...context, ...fresh });
    const areas = marks.flatMap(({ shape, rule }) => isOutline(shape) ? { shape, rule } : []);
    const clip = new Clip(solidAreas(areas, () => {
      context.note("not-kept", "its clip is too intricate, so parts that overlap in it cancel");
    }));
    this.#lastClips.set(clipPath, { placing, clip });
    return clip;
  }
}

/** An element as a child of `parent`, from which it then inherits. */
function under(element: SvgElement, parent: SvgElement): SvgElement {
  return element.parent === parent ? element : { ...element, parent };
}

/** `visibility` is inherited, and a child or a span of text can turn it on again. */
function isPaintedWhole({ name }: SvgElement): boolean {
  return SHAPES.has(name) || name === "image";
}

function isVisible(element: SvgElement): boolean {
  return !/^(?:hidden|collapse)$/.test(valueOf(element, "visibility") ?? "");
}

function isSet(element: SvgElement, property: string): boolean {
  return (valueOf(element, property) || "none") !== "none";
}

function shifted(context: Context, use: SvgElement): Context {
  const [e = 0, f = 0] = [statedLength(use, "x"), statedLength(use, "y")];
  return { ...context, matrix: multiply(context.matrix, { ...IDENTITY, e, f }) };
}

/** Adds a clip to a rectangle in the context's user units. */
function framed(context: Context, { x, y, width, height }: Rect): Context {
  const middle = { ...IDENTITY, e: x + width / 2, f: y + height / 2 };
  const frame: Outline = placeRect(width, height, 0, multiply(context.matrix, middle));
  return { ...context, clips: [...context.clips, new Clip([frame])] };
}
