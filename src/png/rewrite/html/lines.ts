// Breaks inline content into lines, and sets them.
import { type SvgElement, valueOf } from "../../../svg/document/element.ts";
import { fontSizeOf } from "../../../svg/document/font_style.ts";
import { lengthOn, toPx } from "../../../svg/document/lengths.ts";
import type { TextMeasurer } from "../../text_fonts.ts";
import { boxStyleOf, shareBefore } from "./box_style.ts";
import {
  backdropMarks,
  type Block,
  type Mark,
  moved,
  outerHeightOf,
  textMarks,
  type Widths,
} from "./marks.ts";
import type { Piece } from "./pieces.ts";

/** What lines need of the layout around them. */
export interface Setter {
  readonly measure: TextMeasurer;
  /** Lays out an element no wider than it needs to be. */
  shrunk(element: SvgElement, room: number): Block;
  widthsOf(element: SvgElement): Widths;
}

interface Sized extends Piece {
  readonly width: number;
  readonly block?: Block;
}

/** Keeps a text that was measured to fit from breaking over a rounding error. */
const SLACK_PX = 0.02;

export function inlineWidths(pieces: readonly Piece[], setter: Setter): Widths {
  const widest = (which: 0 | 1, room: number): number => {
    const sized = pieces.map((piece) => ({
      ...piece,
      width: piece.kind === "box" ? setter.widthsOf(piece.element)[which] : widthOf(piece, setter),
    }));
    return breakLines(sized, room).reduce((most, line) => Math.max(most, totalWidth(line)), 0);
  };
  return [widest(0, 0), widest(1, Infinity)];
}

/** The lines of `parent`, or nothing if the pieces make none. */
export function setLines(
  parent: SvgElement,
  pieces: readonly Piece[],
  width: number,
  setter: Setter,
): Block | undefined {
  if (pieces.every(({ text }) => !text)) return;
  const sized = pieces.flatMap((piece): Sized[] => {
    if (piece.kind !== "box") return withinRoom(piece, width, setter);
    const block = setter.shrunk(piece.element, width);
    return [{ ...piece, block, width: block.width }];
  });
  const alignment = valueOf(parent, "text-align") ?? "start";
  const isMirrored = valueOf(parent, "direction") === "rtl" && /start|end|justify/.test(alignment);
  const share = isMirrored ? 1 - shareBefore(alignment) : shareBefore(alignment);
  const marks: Mark[] = [];
  let height = 0;
  let baseline = 0;
  for (const line of breakLines(sized, width)) {
    const [above, below] = extentOfLine(parent, line, setter);
    baseline = height + above;
    const x = share * Math.max(0, width - totalWidth(line));
    marks.push(...lineMarks(parent, line, x, [height, baseline, baseline + below], setter));
    height = baseline + below;
  }
  return { width, height, baseline, marks, marginTop: 0, marginBottom: 0 };
}

function widthOf({ kind, element, text }: Piece, { measure }: Setter): number {
  if (kind === "start" || kind === "end") {
    const { margin, inset } = boxStyleOf(element, 0);
    const side = kind === "start" ? 3 : 1;
    return margin[side] + inset[side];
  }
  if (kind === "break") return 0;
  const spacing = lengthOn(element, "letter-spacing") +
    (kind === "space" ? lengthOn(element, "word-spacing") : 0);
  return measure(element, text).width + spacing * text.length;
}

/** A piece with its width; or its letters, if it is too long for any line and may be split. */
function withinRoom(piece: Piece, room: number, setter: Setter): Sized[] {
  const width = widthOf(piece, setter);
  const rules = ["overflow-wrap", "word-break", "white-space"].map((name) =>
    valueOf(piece.element, name)
  );
  const splits = /break-word|anywhere/.test(rules.join()) && !/nowrap|pre$/.test(rules.join());
  if (width <= room + SLACK_PX || !splits) return [{ ...piece, width }];
  return [...piece.text].map((text, index) => {
    const letter = { ...piece, text, mayBreak: index > 0 || piece.mayBreak };
    return { ...letter, width: widthOf(letter, setter) };
  });
}

function totalWidth(pieces: readonly Sized[]): number {
  return pieces.reduce((sum, { width }) => sum + width, 0);
}

/** Spaces at the end of a line take no room. */
function trimmed(pieces: readonly Sized[]): Sized[] {
  const last = pieces.findLastIndex(({ kind }) => kind === "word" || kind === "box");
  return pieces.filter(({ kind }, index) => index <= last || kind !== "space");
}

function breakLines(pieces: readonly Sized[], room: number): Sized[][] {
  const runs: Sized[][] = [];
  for (const [index, piece] of pieces.entries()) {
    if (index === 0 || piece.mayBreak || pieces[index - 1]!.kind === "break") runs.push([]);
    runs.at(-1)!.push(piece);
  }
  const lines: Sized[][] = [[]];
  let used = 0;
  for (const run of runs) {
    const line = lines.at(-1)!;
    const isFull = used > 0 && used + totalWidth(trimmed(run)) > room + SLACK_PX;
    if (isFull || line.at(-1)?.kind === "break") {
      lines.push([]);
      used = 0;
    }
    for (const piece of run) lines.at(-1)!.push(piece);
    used += totalWidth(run);
  }
  return lines.filter((line) => line.some(({ text }) => text)).map(trimmed);
}

/** How far an element's own text reaches above and below its baseline, with its leading. */
function extentOf(element: SvgElement, { measure }: Setter): [above: number, below: number] {
  const metrics = measure(element, "");
  const ascent = Math.round(metrics.ascent);
  const descent = Math.round(metrics.descent);
  const stated = lineHeightOf(element);
  const height = stated >= 0 ? stated : ascent + descent + Math.round(metrics.lineGap);
  const above = ascent + Math.floor((height - ascent - descent) / 2);
  return [above, height - above];
}

/** A plain number is inherited as such, and a length as what it comes to where it is stated. */
function lineHeightOf(element: SvgElement): number {
  const text = valueOf(element, "line-height");
  if (Number(text) >= 0) return Number(text) * fontSizeOf(element);
  let owner = element;
  while (owner.parent && owner.style["line-height"] !== text) owner = owner.parent;
  return toPx(text, fontSizeOf(owner), fontSizeOf(owner));
}

/** How far `sub` and `super` have raised an element's baseline. */
function riseOf(element: SvgElement, parent: SvgElement): number {
  if (element === parent) return 0;
  const outer = element.parent!;
  const alignment = element.style["vertical-align"];
  const size = fontSizeOf(outer);
  const named = { sub: -size / 5 - 1, super: size / 3 + 1 }[alignment as "sub" | "super"];
  return riseOf(outer, parent) + (named ?? (toPx(alignment, size, size) || 0));
}

/** How far a box reaches above the line's baseline. */
function ascentOfBox({ element, block }: Sized, parent: SvgElement): number {
  const height = outerHeightOf(block!);
  if (element.style["vertical-align"] === "middle") return height / 2 + fontSizeOf(parent) / 4;
  const baseline = block!.baseline === undefined ? height : block!.marginTop + block!.baseline;
  return baseline + riseOf(element, parent);
}

function extentOfLine(
  parent: SvgElement,
  line: readonly Sized[],
  setter: Setter,
): [number, number] {
  let [above, below] = extentOf(parent, setter);
  let tallest = 0;
  for (const piece of line) {
    const { element, block } = piece;
    if (block && /^(?:top|bottom)$/.test(element.style["vertical-align"] ?? "")) {
      tallest = Math.max(tallest, outerHeightOf(block));
    } else if (block) {
      above = Math.max(above, ascentOfBox(piece, parent));
      below = Math.max(below, outerHeightOf(block) - ascentOfBox(piece, parent));
    } else if (element.name !== "html:br" || line.length === 1) {
      const [up, down] = extentOf(element, setter);
      above = Math.max(above, up + riseOf(element, parent));
      below = Math.max(below, down - riseOf(element, parent));
    }
  }
  return [above, Math.max(below, tallest - above)];
}

function lineMarks(
  parent: SvgElement,
  line: readonly Sized[],
  left: number,
  [top, baseline, bottom]: [number, number, number],
  { measure }: Setter,
): Mark[] {
  const marks: Mark[] = [];
  /** The stretch of the line that each inline element covers, the outer ones first. */
  const stretches = new Map<SvgElement, { from: number; to: number }>();
  let x = left;
  for (const piece of joined(line)) {
    const { kind, element, block, width } = piece;
    const margin = kind === "start" || kind === "end" ? boxStyleOf(element, 0).margin : undefined;
    for (const inline of lineageOf(block ? element.parent! : element, parent)) {
      const own = inline === element ? margin : undefined;
      const from = stretches.get(inline)?.from ?? x + (kind === "start" && own ? own[3] : 0);
      stretches.set(inline, { from, to: x + width - (kind === "end" && own ? own[1] : 0) });
    }
    if (block) {
      const edges = { top, bottom: bottom - outerHeightOf(block) };
      const y = edges[element.style["vertical-align"] as "top" | "bottom"] ??
        baseline - ascentOfBox(piece, parent);
      marks.push(moved(block.marks, x, y + block.marginTop));
    } else if (kind === "word") {
      marks.push(...textMarks(element, piece.text, x, baseline - riseOf(element, parent), width));
    }
    x += width;
  }
  const backdrops = [...stretches].flatMap(([element, { from, to }]) => {
    const { ascent, descent } = measure(element, "");
    const { inset, border } = boxStyleOf(element, 0);
    const y = baseline - riseOf(element, parent) - Math.round(ascent) - inset[0];
    const height = Math.round(ascent) + Math.round(descent) + inset[0] + inset[2];
    return backdropMarks(element, { x: from, y, width: to - from, height }, border);
  });
  return [...backdrops, ...marks];
}

/** The words and spaces of one element as one word, so that they are shaped together. */
function joined(line: readonly Sized[]): Sized[] {
  const pieces: Sized[] = [];
  for (const piece of line) {
    const last = pieces.at(-1);
    if (piece.kind !== "word" && piece.kind !== "space") pieces.push(piece);
    else if (last?.kind !== "word" || last.element !== piece.element) {
      pieces.push({ ...piece, kind: "word" });
    } else {
      pieces[pieces.length - 1] = {
        ...last,
        text: last.text + piece.text,
        width: last.width + piece.width,
      };
    }
  }
  return pieces;
}

function lineageOf(element: SvgElement, parent: SvgElement): SvgElement[] {
  return element === parent ? [] : [...lineageOf(element.parent!, parent), element];
}
