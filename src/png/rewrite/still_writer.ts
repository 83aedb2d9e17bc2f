// Writes a document as it stands, in the plain SVG 1.1 that the rasteriser reads.
import { IDENTITY, type Matrix } from "../../geometry/matrix.ts";
import { lengthOf } from "../../geometry/segments.ts";
import { escapeXml } from "../../base/escape_xml.ts";
import { formatNumber } from "../../base/text_buffer.ts";
import type { Canvas } from "../canvas.ts";
import { type SvgDocument, type SvgElement, valueOf } from "../../svg/document/element.ts";
import { numbersIn } from "../../svg/document/lengths.ts";
import { outlineOf } from "../../svg/document/outline.ts";
import { placementOf, TRANSFORM_PROPERTIES } from "../../svg/document/placement.ts";

const NOT_DRAWN = /^(?:style|script|title|desc|metadata|foreignObject|set|animate\w*)$/;
const HOLDS_TEXT = /^(?:text|tspan|textPath|tref|a)$/;
/** CSS can set these, but the rasteriser reads them from attributes alone. */
const GEOMETRY = /^(?:[cr]?[xy]|r|width|height|d)$/;
const SETTLED = /^(?:--|animation|transition|transform|translate$|rotate$|scale$)/;
/** The root's attributes that make its viewport, and do not pass to what it holds. */
const VIEWPORT = /^(?:x|y|width|height|viewBox|preserveAspectRatio|overflow)$/;

/** Writes stills of one document, and remembers the text of what does not change between them. */
export class StillWriter {
  readonly #document: SvgDocument;
  readonly #changing = new Set<SvgElement>();
  readonly #written = new Map<SvgElement, string>();

  /** `animated` are the elements that may differ from one still to the next. */
  constructor(document: SvgDocument, animated: Iterable<SvgElement> = []) {
    this.#document = document;
    // These two depend on elements that may be anywhere else.
    const dependent = document.elements.filter((element) =>
      element.attributes.pathLength || element.name === "use"
    );
    for (const element of [...animated, ...dependent]) {
      for (let at: SvgElement | undefined = element; at; at = at.parent) this.#changing.add(at);
    }
  }

  /** All that the root holds, as one group. */
  content(_canvas?: Canvas): string {
    return this.#write(this.#document.root);
  }

  #write(element: SvgElement): string {
    const name = element.parent && element.name !== "switch" ? element.name : "g";
    let inner = "";
    for (const child of element.children) {
      if (typeof child === "string") inner += HOLDS_TEXT.test(name) ? escapeXml(child) : "";
      else if (!NOT_DRAWN.test(child.name)) {
        const text = this.#written.get(child) ?? this.#write(child);
        if (this.#changing.has(element) && !this.#changing.has(child)) {
          this.#written.set(child, text);
        }
        inner += text;
      }
    }
    return `<${name}${this.#attributesOf(element)}${inner ? `>${inner}</${name}>` : "/>"}`;
  }

  #attributesOf(element: SvgElement): string {
    const changed: Record<string, string | undefined> = {
      style: undefined,
      class: undefined,
      requiredFeatures: undefined,
      requiredExtensions: undefined,
      systemLanguage: undefined,
    };
    const style = element.attributes.pathLength
      ? { ...element.style, ...scaledDashes(element) }
      : element.style;
    const declarations: string[] = [];
    for (const property in style) {
      const value = style[property];
      if (value === undefined || SETTLED.test(property)) continue;
      if (!GEOMETRY.test(property)) {
        declarations.push(
          `${property}:${value.replace(/url\(\s*["'](#[^"']*)["']\s*\)/, "url($1)")}`,
        );
      } else if (!/^(?:text|tspan)$/.test(element.name)) {
        changed[property] = value.replace(/^path\(\s*["']|["']\s*\)$/g, "");
      }
    }
    if (declarations.length) changed.style = declarations.join(";");
    if (isPlaced(element)) {
      changed.transform = formatMatrix(placementOf(this.#document, element));
      changed["transform-origin"] = undefined;
    }
    let text = "";
    for (const [name, value] of Object.entries({ ...element.attributes, ...changed })) {
      if (value === undefined || !element.parent && VIEWPORT.test(name)) continue;
      text += ` ${name === "href" ? "xlink:href" : name}="${escapeXml(value)}"`;
    }
    return text;
  }
}

function isPlaced({ attributes, style, motion }: SvgElement): boolean {
  return Boolean(motion || attributes.transform) ||
    TRANSFORM_PROPERTIES.some((name) => style[name]);
}

/** Rounded, so that the same pose reached by another way gives the same text. */
function formatMatrix(matrix: Matrix): string {
  const { a, b, c, d, e, f } = Number.isFinite(Object.values(matrix).reduce((sum, n) => sum + n))
    ? matrix
    : IDENTITY;
  return `matrix(${[a, b, c, d, e, f].map((value) => formatNumber(value, 10)).join(" ")})`;
}

/** `pathLength` sets the unit in which dashes are measured. */
function scaledDashes(element: SvgElement): Record<string, string> {
  const dashes = numbersIn(valueOf(element, "stroke-dasharray")),
    outline = dashes.length && outlineOf(element);
  const scale = outline ? lengthOf(outline) / Number(element.attributes.pathLength) : NaN;
  if (!Number.isFinite(scale)) return {};
  const [offset = 0] = numbersIn(valueOf(element, "stroke-dashoffset"));
  return {
    "stroke-dasharray": dashes.map((dash) => dash * scale).join(" "),
    "stroke-dashoffset": `${offset * scale}`,
  };
}
