import { quote } from "../../base/quote.ts";
import type { WarningHandler } from "../../base/warnings.ts";
import type { Typesetter } from "../../fonts/fonts.ts";
import type { Rect } from "../../svg/document/lengths.ts";
import type { Attributes } from "../markup.ts";
import type { PaintStyle } from "../style.ts";
import type { Block, Piece } from "./lay_out.ts";
import { outlineElement, type Pen, textElement } from "./text_elements.ts";
import { isGenericFamily } from "./text_style.ts";

/** How a block of text is to be written. */
export interface TextWriting {
  /** The top left corner of its box. */
  readonly corner: Pen;
  readonly alignment: number;
  /** With it, the letters become outlines. */
  readonly outliner: Typesetter | undefined;
  /** `box` is what a gradient spans. */
  paint(style: PaintStyle, box: Rect | undefined): Attributes;
  readonly warn: WarningHandler;
}

/** An element for each run on each line. Each has its own place, so none depends on another's font. */
export function textMarkup(block: Block, writing: TextWriting): string {
  const { corner, alignment, outliner } = writing;
  const left = corner.x + alignment * (block.boxWidth - block.width);
  const box = { x: left, y: corner.y, width: block.width, height: block.height };
  const elements: string[] = [];
  for (const line of block.lines) {
    let x = corner.x + line.x;
    for (const piece of line.pieces) {
      const pen = { x, y: corner.y + line.baseline };
      const paint = writing.paint(piece.run.paint, box.width > 0 ? box : undefined);
      warnOfStandIns(piece, writing.warn);
      elements.push(
        outliner
          ? outlineElement(piece, pen, outliner, paint)
          : textElement(piece, pen, alignment, paint),
      );
      x += piece.width;
    }
  }
  return elements.filter(Boolean).join("\n");
}

function warnOfStandIns({ run, face, set }: Piece, warn: WarningHandler): void {
  if (!set) return;
  const { family } = run.font;
  const isReplaced = face.family !== family && !isGenericFamily(family);
  for (const standIn of [...isReplaced ? [face.family] : [], ...set.standIns]) {
    const message = `Text is set in ${quote(standIn)}, in place of the font ${quote(family)}`;
    warn({ code: "font-substituted", message });
  }
  if (set.missing.length > 0) {
    const message = `No font has the characters ${quote([...new Set(set.missing)].join(""))}`;
    warn({ code: "missing-glyph", message });
  }
}
