// An element's fill or stroke, as the one colour that chooses its layer.
import type { Note } from "../../base/findings.ts";
import { quote } from "../../base/quote.ts";
import { hexOf, type Rgb, rgbOf } from "../../geometry/rgb.ts";
import {
  childElements,
  elementAtUrl,
  linkedElement,
  type SvgDocument,
  type SvgElement,
  valueOf,
} from "../document/element.ts";
import { toPx } from "../document/lengths.ts";

export interface Paint {
  readonly color: Rgb;
  /** From 0 to 1. */
  readonly opacity: number;
  /** What the colour stands in for, such as "a gradient". */
  readonly standsFor?: string;
}

export const BLACK: Rgb = [0, 0, 0];
/** From this value on in each channel, a colour cannot be told from the paper. */
const NEARLY_WHITE = 250;
const MAX_TEMPLATES = 32;

export function isWhite(color: Rgb): boolean {
  return Math.min(...color) >= NEARLY_WHITE;
}

/** An opacity property's value, from 0 to 1. */
export function opacityOf(element: SvgElement, property: string): number {
  const text = valueOf(element, property);
  const value = text === undefined ? 1 : toPx(text, 1);
  return Number.isNaN(value) ? 1 : Math.max(0, Math.min(1, value));
}

/** Reads the paints of one document. */
export class Paints {
  readonly #document: SvgDocument;
  readonly #colors = new Map<string, Paint | undefined>();
  readonly #gradients = new Map<SvgElement, Paint | undefined>();

  constructor(document: SvgDocument) {
    this.#document = document;
  }

  /** Nothing stands for `none`. `hosts` are the elements to which `context-fill` can refer. */
  of(
    element: SvgElement,
    property: "fill" | "stroke",
    hosts: readonly SvgElement[],
    note: Note,
  ): Paint | undefined {
    let text = statedPaint(element, property);
    for (let i = 0; text === "context-fill" || text === "context-stroke"; i++) {
      text = hosts[i] ? statedPaint(hosts[i]!, text.slice("context-".length)) : "none";
    }
    const paint = this.#read(text, element, note);
    if (!paint) return;
    const opacity = opacityOf(element, property === "fill" ? "fill-opacity" : "stroke-opacity");
    return opacity === 1 ? paint : { ...paint, opacity: paint.opacity * opacity };
  }

  #read(text: string, element: SvgElement, note: Note): Paint | undefined {
    if (/^none$/i.test(text)) return;
    if (!text.startsWith("url(")) {
      const paint = this.#color(text, element);
      if (!paint) note("broken-shape", `its colour ${quote(text)} cannot be read; black is used`);
      return paint ?? { color: BLACK, opacity: 1 };
    }
    const server = elementAtUrl(this.#document, text);
    if (server?.name === "pattern") {
      return { color: BLACK, opacity: 1, standsFor: "a pattern" };
    }
    if (server?.name.endsWith("Gradient")) {
      if (!this.#gradients.has(server)) this.#gradients.set(server, this.#gradient(server));
      return this.#gradients.get(server);
    }
    const fallback = text.slice(text.indexOf(")") + 1).trim();
    if (fallback && !fallback.includes("url(")) return this.#read(fallback, element, note);
    note("broken-shape", `its paint ${quote(text)} is not in the file, so it is left unpainted`);
  }

  #color(text: string, element: SvgElement): Paint | undefined {
    const stated = /^currentcolor$/i.test(text) ? currentColorOf(element) : text;
    if (!this.#colors.has(stated)) this.#colors.set(stated, readColor(stated));
    return this.#colors.get(stated);
  }

  /** The mean of a gradient's stops. Inkscape's swatches are gradients with one. */
  #gradient(gradient: SvgElement): Paint | undefined {
    const stops = templatesOf(this.#document, gradient)
      .map((template) => childElements(template).filter(({ name }) => name === "stop"))
      .find((found) => found.length > 0);
    if (!stops) return;
    const paints = stops.map((stop): Paint => {
      const paint = this.#color(valueOf(stop, "stop-color") ?? "black", stop);
      const opacity = (paint?.opacity ?? 1) * opacityOf(stop, "stop-opacity");
      return { color: paint?.color ?? BLACK, opacity };
    });
    if (new Set(paints.map(({ color, opacity }) => hexOf(color) + opacity)).size === 1) {
      return paints[0];
    }
    const mean = (part: (paint: Paint) => number): number =>
      paints.reduce((sum, paint) => sum + part(paint), 0) / paints.length;
    const channel = (i: number): number => Math.round(mean(({ color }) => color[i]!));
    return {
      color: [channel(0), channel(1), channel(2)],
      opacity: mean(({ opacity }) => opacity),
      standsFor: "a gradient",
    };
  }
}

/** A gradient or pattern, and those from which it takes what it does not state. */
export function templatesOf(document: SvgDocument, server: SvgElement): SvgElement[] {
  const templates: SvgElement[] = [];
  let next: SvgElement | undefined = server;
  for (; next && templates.length < MAX_TEMPLATES; next = linkedElement(document, next)) {
    templates.push(next);
  }
  return templates;
}

function statedPaint(element: SvgElement, property: string): string {
  return valueOf(element, property)?.trim() || (property === "fill" ? "black" : "none");
}

function currentColorOf(element: SvgElement | undefined): string {
  const color = (element && valueOf(element, "color")) ?? "black";
  return /^currentcolor$/i.test(color) ? currentColorOf(element!.parent) : color;
}

/** The document reader has rewritten every colour with an opacity in hexadecimal. */
function readColor(stated: string): Paint | undefined {
  const text = stated.replace(/\s(?:icc-color|device-\w+)\(.*/, "").trim().toLowerCase();
  if (text === "transparent") return { color: BLACK, opacity: 0 };
  const color = rgbOf(text);
  const alpha = /^#(?:[\da-f]{3}([\da-f])|[\da-f]{6}([\da-f]{2}))$/.exec(text);
  const opacity = alpha ? parseInt(alpha[2] ?? alpha[1]!.repeat(2), 16) / 255 : 1;
  return color && { color, opacity };
}
