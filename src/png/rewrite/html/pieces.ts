// Inline content as the pieces between which a line may break.
import { type SvgElement, valueOf } from "../../../svg/document/element.ts";
import { transformCase } from "../../../svg/document/white_space.ts";
import { displayOf } from "./box_style.ts";

export interface Piece {
  /** An inline element has a `start` and an `end`. A `box` is laid out by itself. */
  readonly kind: "word" | "space" | "break" | "box" | "start" | "end";
  readonly element: SvgElement;
  readonly text: string;
  /** Whether a line may break before it. */
  readonly mayBreak: boolean;
}

/** An element that is a block, or the inline content between two such. */
export type Item = SvgElement | Piece[];

const IDEOGRAPH = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]`;
/** A line breaks after a hyphen, and around an ideograph but not before its punctuation. */
const BREAK = new RegExp(
  String
    .raw`(?<=.[-\u2013\u2014?]|\u200b)(?![\d\p{P}])|(?<=${IDEOGRAPH}|[、。，])(?![\p{P}ー])|(?<![\p{Ps}])(?=${IDEOGRAPH})`,
  "u",
);

/** `nodes` are children of `parent`. */
export function piecesOf(parent: SvgElement, nodes: SvgElement["children"]): Piece[] {
  const pieces: Piece[] = [];
  let before = "\n";
  let mayBreak = false;
  function add(kind: Piece["kind"], element: SvgElement, text: string, breaksAfter: boolean): void {
    const isContent = kind === "word" || kind === "box" || kind === "start";
    pieces.push({ kind, element, text, mayBreak: mayBreak && isContent });
    if (kind !== "end") mayBreak = breaksAfter;
    before = text || before;
  }
  function addText(text: string, element: SvgElement): void {
    const mode = valueOf(element, "white-space") ?? "normal";
    const keepsSpaces = /^(?:pre|pre-wrap|break-spaces)$/.test(mode);
    const wraps = mode !== "nowrap" && mode !== "pre";
    const spaced = keepsSpaces || mode === "pre-line" ? text : text.replaceAll("\n", " ");
    for (
      const [part] of transformCase(spaced, element, before).matchAll(/\n|[ \t\r]+|[^ \t\r\n]+/g)
    ) {
      if (part === "\n") add("break", element, "\n", false);
      else if (/^[^ \t\r]/.test(part)) {
        const words = valueOf(element, "word-break") === "break-all"
          ? [...part]
          : part.split(BREAK);
        words.forEach((word, i) => add("word", element, word, wraps && i < words.length - 1));
      } else if (keepsSpaces) {
        add(wraps ? "space" : "word", element, part.replaceAll("\t", " ".repeat(8)), wraps);
      } else if (!/[ \n]$/.test(before)) add("space", element, " ", wraps);
    }
  }
  function addAll(children: SvgElement["children"], element: SvgElement): void {
    const wraps = !/^(?:nowrap|pre)$/.test(valueOf(element, "white-space") ?? "");
    for (const child of children) {
      if (typeof child === "string") addText(child, element);
      else if (displayOf(child) === "none") continue;
      else if (child.name === "html:br") add("break", child, "\n", false);
      else if (displayOf(child).startsWith("inline-")) {
        mayBreak ||= wraps;
        add("box", child, "\ufffc", wraps);
      } else {
        add("start", child, "", false);
        addAll(child.children, child);
        add("end", child, "", false);
      }
    }
  }
  addAll(nodes, parent);
  return pieces;
}

/** The children that pass `standsAlone`, and the inline content between them. */
export function itemsOf(
  element: SvgElement,
  standsAlone: (child: SvgElement | string) => boolean,
): Item[] {
  const items: Item[] = [];
  let inline: SvgElement["children"] = [];
  const endInline = (): void => {
    const pieces = piecesOf(element, inline);
    if (pieces.some(({ text }) => text)) items.push(pieces);
    inline = [];
  };
  for (const child of element.children) {
    if (typeof child === "string" || !standsAlone(child)) inline.push(child);
    else {
      endInline();
      items.push(child);
    }
  }
  endInline();
  return items;
}
