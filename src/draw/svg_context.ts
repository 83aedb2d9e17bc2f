import { gzipSync } from "fflate";
import { checkChoice, optionError } from "../base/check_option.ts";
import { ConversionError } from "../base/errors.ts";
import type { WarningHandler } from "../base/warnings.ts";
import { type Typesetter, typesetterOf } from "../fonts/fonts.ts";
import { fills } from "../geometry/drawing.ts";
import type { Rect } from "../svg/document/lengths.ts";
import { DEFAULT_FONT_PX } from "../svg/document/units.ts";
import {
  checkArguments,
  checkLengths,
  checkNumbers,
  checkObject,
  checkSizes,
  checkSwitches,
} from "./check_values.ts";
import { Definitions } from "./definitions.ts";
import { GroupTree, type Slot } from "./group_tree.ts";
import type { LayerOptions } from "./layer.ts";
import { element } from "./markup.ts";
import {
  checkShapeRendering,
  checkTitle,
  type Page,
  type ShapeRendering,
  type SvgContextOptions,
  UNITS,
  writePage,
} from "./page.ts";
import { pictureAttributes } from "./picture.ts";
import {
  checkSvgPlacement,
  type DrawImageOptions,
  type DrawSvgOptions,
  type Placement,
} from "./placement.ts";
import type { Point } from "./point.ts";
import { ellipseOf, type Geometry, lineOf, pathOf, polygonOf, rectOf } from "./shapes.ts";
import { type DefaultPaint, PAINT_KEYS, paintAttributes, type ShapeStyle } from "./style.ts";
import { type Block, layOut, measurementOf, type TextMeasurement } from "./text/lay_out.ts";
import { textMarkup } from "./text/text_markup.ts";
import {
  paragraphOf,
  paragraphOfText,
  type TextLayout,
  type TextStyle,
} from "./text/text_style.ts";
import { TransformStack } from "./transform_stack.ts";

const OPTION_KEYS = ["unit", "title", "shapeRendering", "drawTextAsPath", "fonts", "onWarning"];
const BASELINE_SHARES = { top: 0, middle: 0.5, bottom: 1 };

/**
 * An SVG that is drawn in code. The origin is the top left corner, and Y points down. A call with a
 * value that cannot be used throws a `ConversionError`, and draws nothing.
 *
 * @example
 * ```ts
 * import { assertStringIncludes } from "@std/assert";
 * import { SvgContext } from "@lbrn2/lbrn2-to-svg/draw";
 *
 * const tag = new SvgContext(60, 30, { unit: "mm" });
 * tag.pushLayer({ name: "Cut", speed: 8, power: 90 });
 * tag.drawRect(1, 1, 58, 28, { radius: 3 });
 * tag.popLayer();
 * assertStringIncludes(tag.toSvg(), 'data-speed="8" data-power="90"');
 * ```
 */
export class SvgContext {
  /** The page's width, in its unit. */
  readonly width: number;
  /** The page's height, in its unit. */
  readonly height: number;
  readonly #unit: Page["unit"];
  readonly #typesetter: Typesetter | undefined;
  readonly #warn: WarningHandler;
  readonly #definitions = new Definitions();
  readonly #tree = new GroupTree(this.#definitions);
  readonly #space = new TransformStack();
  #title: string | undefined;
  #shapeRendering: ShapeRendering = "auto";
  #drawTextAsPath = false;

  /** Makes an empty, transparent page. */
  constructor(width: number, height: number, options: SvgContextOptions = {}) {
    checkNumbers({ width, height });
    checkSizes({ width, height });
    checkObject("the options", options, OPTION_KEYS);
    const { unit = "px", fonts, onWarning } = options;
    checkChoice("unit", unit, Object.keys(UNITS));
    if (fonts !== undefined && !fonts?.typesetter) {
      throw optionError("fonts", fonts, "what `await loadFonts()` gives");
    }
    this.width = width;
    this.height = height;
    this.#unit = unit;
    this.#typesetter = fonts && typesetterOf(fonts);
    const given = new Set<string>();
    this.#warn = (warning) => {
      if (!given.has(warning.message)) onWarning?.(warning);
      given.add(warning.message);
    };
    this.title = options.title;
    this.shapeRendering = options.shapeRendering ?? "auto";
    this.drawTextAsPath = options.drawTextAsPath ?? false;
  }

  /** The document's title. */
  get title(): string | undefined {
    return this.#title;
  }

  set title(title: string | undefined) {
    checkTitle(title);
    this.#title = title;
  }

  /** What a viewer should favour at the edges of all shapes. */
  get shapeRendering(): ShapeRendering {
    return this.#shapeRendering;
  }

  set shapeRendering(shapeRendering: ShapeRendering) {
    checkShapeRendering(shapeRendering);
    this.#shapeRendering = shapeRendering;
  }

  /** Whether text from now on is drawn as outlines, which need no font in the viewer. */
  get drawTextAsPath(): boolean {
    return this.#drawTextAsPath;
  }

  set drawTextAsPath(drawTextAsPath: boolean) {
    checkSwitches({ drawTextAsPath });
    this.#drawTextAsPath = drawTextAsPath;
  }

  /** Draws a rectangle from its top left corner. */
  drawRect(x: number, y: number, width: number, height: number, style: ShapeStyle = {}): void {
    checkArguments("drawRect", arguments, 5);
    this.#drawShape(style, (radius) => rectOf({ x, y, width, height }, radius));
  }

  /** Draws the ellipse that fills a box. */
  drawEllipse(box: Rect, style: ShapeStyle = {}): void {
    checkArguments("drawEllipse", arguments, 2);
    this.#drawShape(style, () => ellipseOf(box));
  }

  /** Draws a line between two points. */
  drawLine(x1: number, y1: number, x2: number, y2: number, style: ShapeStyle = {}): void {
    checkArguments("drawLine", arguments, 5);
    this.#drawShape(style, () => lineOf({ x1, y1, x2, y2 }));
  }

  /** Draws an open line through two or more points. */
  drawPolyline(points: readonly Point[], style: ShapeStyle = {}): void {
    checkArguments("drawPolyline", arguments, 2);
    this.#drawShape(style, (radius) => polygonOf(points, true, radius));
  }

  /** Draws a closed shape through three or more points. */
  drawPolygon(points: readonly Point[], style: ShapeStyle = {}): void {
    checkArguments("drawPolygon", arguments, 2);
    this.#drawShape(style, (radius) => polygonOf(points, false, radius));
  }

  /** Draws SVG path data, such as `M0 0 h10 a5 5 0 0 1 0 10 z`. */
  drawPath(data: string, style: ShapeStyle = {}): void {
    checkArguments("drawPath", arguments, 2);
    this.#drawShape(style, () => pathOf(data));
  }

  /** Draws the bytes of a PNG, JPEG, GIF, WebP or BMP file. Its own size is one px to a pixel. */
  drawImage(bytes: Uint8Array, place: Placement, options: DrawImageOptions = {}): void {
    checkArguments("drawImage", arguments, 3);
    const attributes = pictureAttributes(bytes, place, options, UNITS[this.#unit].perPx);
    this.#tree.add({
      markup: element("image", { transform: this.#space.attribute, ...attributes }),
    });
  }

  /**
   * Draws another SVG, from its text or the bytes of an `.svg` or `.svgz` file. It takes its place in
   * the order of drawing at once, and must be awaited before the result is written.
   */
  drawSvg(
    svg: string | Uint8Array,
    place: Placement = { x: 0, y: 0 },
    options: DrawSvgOptions = {},
  ): Promise<void> {
    checkArguments("drawSvg", arguments, 3);
    if (typeof svg !== "string" && !(svg instanceof Uint8Array)) {
      throw optionError("the SVG", svg, "its text or its bytes");
    }
    checkSvgPlacement(place, options);
    return this.#placeSvg(svg, { ...place }, { ...options });
  }

  /** Draws text in one style, by default from the start of its baseline. Line breaks are kept. */
  drawText(text: string, x: number, y: number, style: TextStyle = {}): void {
    checkArguments("drawText", arguments, 4);
    checkNumbers({ x, y });
    const paragraph = paragraphOfText(text, style, this.#fontSize);
    const block = layOut(paragraph, this.#typesetter);
    const { baseline = "alphabetic" } = style;
    const above = baseline === "alphabetic"
      ? block.lines[0]!.baseline
      : BASELINE_SHARES[baseline] * block.height;
    this.#drawBlock(block, x - paragraph.alignment * block.width, y - above, paragraph.alignment);
  }

  /** Draws runs of text, wrapped and aligned, in a box whose top left corner is at x, y. */
  drawLayout(layout: TextLayout, x: number, y: number): void {
    checkArguments("drawLayout", arguments, 3);
    checkNumbers({ x, y });
    const paragraph = paragraphOf(layout, this.#fontSize);
    const block = layOut(paragraph, this.#typesetterTo("lay out text"));
    this.#drawBlock(block, x, y, paragraph.alignment);
  }

  /** Measures what {@linkcode drawText} would draw. */
  measureText(text: string, style: TextStyle = {}): TextMeasurement {
    checkArguments("measureText", arguments, 2);
    const paragraph = paragraphOfText(text, style, this.#fontSize);
    return measurementOf(layOut(paragraph, this.#typesetterTo("measure text")));
  }

  /** Measures what {@linkcode drawLayout} would draw. */
  measureLayout(layout: TextLayout): TextMeasurement {
    checkArguments("measureLayout", arguments, 1);
    const paragraph = paragraphOf(layout, this.#fontSize);
    return measurementOf(layOut(paragraph, this.#typesetterTo("measure text")));
  }

  /** Moves the origin, along the current axes. */
  translate(x: number, y: number): void {
    this.#space.translate(x, y);
  }

  /** Turns the axes clockwise about the current origin. */
  rotate(degrees: number): void {
    checkArguments("rotate", arguments, 1);
    this.#space.rotate(degrees);
  }

  /** Stretches the current axes, and with them lines and text. A negative factor mirrors. */
  scale(x: number, y: number = x): void {
    checkArguments("scale", arguments, 2);
    this.#space.scale(x, y);
  }

  /** Returns to the page's own space. */
  resetTransform(): void {
    this.#space.reset();
  }

  /** Remembers the current space, for {@linkcode restore}. */
  save(): void {
    this.#space.save();
  }

  /** Returns to the space that was saved last. */
  restore(): void {
    this.#space.restore();
  }

  /** Starts a group. No other element may have its id. */
  pushGroup(id?: string): void {
    checkArguments("pushGroup", arguments, 1);
    this.#tree.pushGroup(id);
  }

  /** Ends the group or layer that was started last. */
  popGroup(): void {
    this.#tree.popGroup();
  }

  /** Starts a laser's layer, or goes on with the one of that name. It can be in no group or layer. */
  pushLayer(layer: LayerOptions): void {
    checkArguments("pushLayer", arguments, 1);
    this.#tree.pushLayer(layer, UNITS[this.#unit].lineWidth);
  }

  /** Ends the layer. */
  popLayer(): void {
    this.#tree.popLayer();
  }

  /** The SVG as it stands. Every group and layer must have ended. */
  toSvg(): string {
    const { width, height, title, shapeRendering } = this;
    const page = { width, height, unit: this.#unit, title, shapeRendering };
    return writePage(page, `${this.#definitions}${this.#tree}`);
  }

  /** The bytes of an `.svg` file, or with `compressed` those of an `.svgz`. */
  toBytes(options: { compressed?: boolean } = {}): Uint8Array {
    checkObject("the options", options, ["compressed"]);
    checkSwitches(options);
    const bytes = new TextEncoder().encode(this.toSvg());
    return options.compressed ? gzipSync(bytes, { mtime: 0 }) : bytes;
  }

  get #fontSize(): number {
    return DEFAULT_FONT_PX * UNITS[this.#unit].perPx;
  }

  #typesetterTo(action: string): Typesetter {
    if (this.#typesetter) return this.#typesetter;
    const remedy = "make the SvgContext with the option `fonts: await loadFonts()`";
    throw new ConversionError("invalid-font", `Cannot ${action} without fonts: ${remedy}`);
  }

  #defaultPaint(kind: "open" | "closed" | "text"): DefaultPaint {
    const { layer } = this.#tree;
    const isFilled = layer ? fills(layer) && kind !== "open" : kind === "text";
    return {
      color: layer?.color ?? "black",
      fills: isFilled,
      outlines: !isFilled || layer?.mode === "fill+line",
      lineWidth: UNITS[this.#unit].lineWidth,
    };
  }

  #drawShape(style: ShapeStyle, shapeWith: (radius: number | undefined) => Geometry): void {
    checkObject("the style", style, [...PAINT_KEYS, "radius", "fillRule"]);
    checkLengths({ radius: style.radius });
    checkChoice("fillRule", style.fillRule, ["nonzero", "evenodd"]);
    const { name, attributes, isOpen } = shapeWith(style.radius);
    const paint = paintAttributes(
      style,
      this.#defaultPaint(isOpen ? "open" : "closed"),
      this.#definitions,
    );
    const isOnlyFilled = paint.stroke === "none" && style.lineColor === undefined;
    if (name === "line" && isOnlyFilled) {
      throw new ConversionError("invalid-option", "Cannot fill a line: give it a lineColor");
    }
    const placing = { "fill-rule": style.fillRule, transform: this.#space.attribute };
    this.#tree.add({ markup: element(name, { ...attributes, ...paint, ...placing }) });
  }

  #drawBlock(block: Block, x: number, y: number, alignment: number): void {
    const defaults = this.#defaultPaint("text");
    const content = textMarkup(block, {
      corner: { x, y },
      alignment,
      outliner: this.#drawTextAsPath ? this.#typesetterTo("outline text") : undefined,
      paint: (style, box) => paintAttributes(style, defaults, this.#definitions, box),
      warn: this.#warn,
    });
    this.#tree.add({ markup: inSpace(content, this.#space.attribute) });
  }

  async #placeSvg(
    svg: string | Uint8Array,
    place: Placement,
    options: DrawSvgOptions,
  ): Promise<void> {
    const slot: Slot = {};
    const transform = this.#space.attribute;
    const surroundings = {
      definitions: this.#definitions,
      unitsPerPx: UNITS[this.#unit].perPx,
      layerNumbers: this.#tree.layer ? undefined : this.#tree.numbers,
      warn: this.#warn,
    };
    this.#tree.add(slot);
    try {
      const { placeSvg } = await import("./place/place_svg.ts");
      slot.markup = inSpace(await placeSvg(svg, place, options, surroundings), transform);
    } finally {
      slot.markup ??= "";
    }
  }
}

function inSpace(content: string, transform: string | undefined): string {
  return content && transform ? element("g", { transform }, content) : content;
}
