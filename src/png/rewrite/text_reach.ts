import { Box } from "../../geometry/bounds.ts";
import type { Bounds } from "../../geometry/drawing.ts";
import { type SvgElement, valueOf } from "../../svg/document/element.ts";
import { fontSizeOf } from "../../svg/document/font_style.ts";
import { lengthIn, lengthOn } from "../../svg/document/lengths.ts";

/** More than glyphs take along their line, and across it on either side. */
const ADVANCE_EM = 1.5;
const HEIGHT_EM = 2;

/** A box that holds a text in any font. Nothing if it follows a path or runs downwards. */
export function textReach(text: SvgElement): Bounds | undefined {
  if (/^(?:tb|vertical)/.test(valueOf(text, "writing-mode") ?? "")) return;
  const xs = new Box();
  const ys = new Box();
  let along = 0;
  let shifted = 0;
  let size = 0;
  const parts = [text];
  for (const part of parts) {
    if (part.name === "textPath" || part.name === "tref") return;
    const listed = (name: string): number[] =>
      part.attributes[name]?.split(/[\s,]+/).map((word) => lengthIn(word, part, name) || 0) ?? [];
    const total = (name: string): number => listed(name).reduce((sum, n) => sum + Math.abs(n), 0);
    for (const x of listed("x")) xs.addPoint(x, 0);
    for (const y of listed("y")) ys.addPoint(0, y);
    const em = fontSizeOf(part);
    const spacing = Math.abs(lengthOn(part, "letter-spacing")) +
      Math.abs(lengthOn(part, "word-spacing"));
    size = Math.max(size, em);
    along += total("dx") + total("textLength");
    shifted += total("dy");
    const shift = valueOf(part, "baseline-shift");
    if (shift) shifted += Math.abs(lengthIn(shift, part, "baseline-shift")) || em;
    for (const child of part.children) {
      if (typeof child === "string") along += child.length * (ADVANCE_EM * em + spacing);
      else parts.push(child);
    }
  }
  if (text.attributes.x === undefined) xs.addPoint(0, 0);
  if (text.attributes.y === undefined) ys.addPoint(0, 0);
  const across = shifted + HEIGHT_EM * size;
  return {
    minX: xs.minX - along - size,
    maxX: xs.maxX + along + size,
    minY: ys.minY - across,
    maxY: ys.maxY + across,
  };
}
