// The box around the cells of a text's glyphs.
import { Box } from "../../geometry/bounds.ts";
import {
  linkedElement,
  type SvgDocument,
  type SvgElement,
  textContent,
  type TextMetrics,
  valueOf,
} from "./element.ts";
import { fontSizeOf } from "./font_style.ts";
import { lengthIn, lengthOn } from "./lengths.ts";
import { outlineOf } from "./outline.ts";

/** Arial's height and a mean letter's width, for a text that has not been measured. */
const GUESS: TextMetrics = { advanceEm: 0.55, ascentEm: 0.905, descentEm: 0.212 };
const ANCHOR_SHARES = new Map([["middle", 0.5], ["end", 1]]);

/** It is as good as the `metrics` of the text's parts, and rough for text on a path. */
export function textBoxOf(document: SvgDocument, text: SvgElement): Box {
  const isVertical = /^(?:tb|vertical)/.test(valueOf(text, "writing-mode") ?? "");
  const [along, across] = isVertical ? ["y", "x"] as const : ["x", "y"] as const;
  const box = new Box();
  const pen = { x: 0, y: 0 };
  /** The characters since the last position that was given, which the anchor moves together. */
  let chunk = { cells: new Box(), start: 0, share: 0 };
  function endChunk(): void {
    const shift = chunk.share * (chunk.start - pen[along]);
    const [e, f] = isVertical ? [0, shift] : [shift, 0];
    if (!chunk.cells.isEmpty) box.addMapped(chunk.cells, { a: 1, b: 0, c: 0, d: 1, e, f });
  }
  function addPart(part: SvgElement, outer: readonly Record<string, number[]>[]): void {
    const size = fontSizeOf(part);
    if (part.name === "textPath") return addRoute(box, linkedElement(document, part), size);
    const lists = [...outer, positionsOf(part)];
    const { advanceEm, ascentEm, descentEm } = (part.original ?? part).metrics ?? GUESS;
    const advance = lengthOn(part, "textLength") / textContent(part).length ||
      size * advanceEm + lengthOn(part, "letter-spacing");
    const anchor = ANCHOR_SHARES.get(valueOf(part, "text-anchor") ?? "") ?? 0;
    const share = valueOf(part, "direction") === "rtl" ? 1 - anchor : anchor;
    const height = size * (ascentEm + descentEm);
    const above = isVertical ? height / 2 : heightAboveBaseline(part, size * ascentEm, height);
    for (const child of part.children) {
      if (typeof child !== "string") {
        if (/^(?:tspan|textPath|a)$/.test(child.name)) addPart(child, lists);
        continue;
      }
      for (let count = child.length; count > 0; count--) {
        const next = (name: string): number | undefined =>
          lists.map((list) => list[name]!.pop()).findLast((value) => value !== undefined);
        const [x, y] = [next("x"), next("y")];
        if (x !== undefined || y !== undefined || chunk.cells.isEmpty) {
          endChunk();
          Object.assign(pen, { x: x ?? pen.x, y: y ?? pen.y });
          chunk = { cells: new Box(), start: pen[along], share };
        }
        pen.x += next("dx") ?? 0;
        pen.y += next("dy") ?? 0;
        const corner = { ...pen, [across]: pen[across] - above };
        chunk.cells.addPoint(corner.x, corner.y);
        corner[along] = pen[along] += advance;
        corner[across] += height;
        chunk.cells.addPoint(corner.x, corner.y);
      }
    }
  }
  addPart(text, []);
  endChunk();
  return box;
}

/** Each list is in reverse. */
function positionsOf(part: SvgElement): Record<string, number[]> {
  return Object.fromEntries(["x", "y", "dx", "dy"].map((name) => {
    const words = part.attributes[name]?.match(/[^\s,]+/g) ?? [];
    return [name, words.map((word) => lengthIn(word, part, name) || 0).reverse()];
  }));
}

function heightAboveBaseline(part: SvgElement, ascent: number, height: number): number {
  const baseline = valueOf(part, "alignment-baseline") ?? valueOf(part, "dominant-baseline") ?? "";
  const shift = lengthIn(valueOf(part, "baseline-shift"), part, "baseline-shift") || 0;
  if (/central|middle|mathematical/.test(baseline)) return shift + height / 2;
  if (/after-edge|ideographic/.test(baseline)) return shift + height;
  if (baseline === "hanging") return shift + ascent / 5;
  return shift + (baseline.includes("before-edge") ? 0 : ascent);
}

function addRoute(box: Box, route: SvgElement | undefined, size: number): void {
  const outline = route && outlineOf(route);
  if (!outline?.points.length) return;
  const { minX, minY, maxX, maxY } = new Box().addPath(outline);
  box.addPoint(minX - size, minY - size).addPoint(maxX + size, maxY + size);
}
