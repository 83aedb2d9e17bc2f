// Text that has no outline stays text, for LightBurn to set with the fonts that it has.
import { escapeXml } from "../../base/escape_xml.ts";
import { formatNumber } from "../../base/text_buffer.ts";
import type { TextShape } from "../../geometry/drawing.ts";
import { IDENTITY, type Matrix, multiply } from "../../geometry/matrix.ts";
import { ARIAL, pitchOf } from "../renderer/text_layout.ts";
import { QT5_WEIGHTS } from "../renderer/text_style.ts";

const ALIGNMENTS = { start: 0, middle: 1, end: 2 };
const LAYOUT_PIXELS = 100;
const SAME_PITCH = 1e-6;

/** One text of a project. */
export interface ProjectText {
  readonly attributes: string;
  /** Maps it into the drawing from Y up, with its last baseline on the origin. */
  readonly matrix: Matrix;
}

/** A text as a project has it; one for each line if those are not evenly spaced. */
export function projectTextsOf(text: TextShape): ProjectText[] {
  const { lines } = text;
  const usualPitch = pitchOf(ARIAL, LAYOUT_PIXELS) * text.size;
  const pitch = lines.length > 1 ? lines[1]!.y - lines[0]!.y : usualPitch;
  const isEven = lines.every(({ y }, i) => Math.abs(y - lines[0]!.y - i * pitch) < SAME_PITCH);
  const blocks = isEven && lines.length > 0 ? [lines] : lines.map((line) => [line]);
  return blocks.map((block) => ({
    attributes: attributesOf(text, block.map((line) => line.text), pitch / usualPitch),
    matrix: multiply(text.matrix, { ...IDENTITY, d: -1, f: block.at(-1)!.y }),
  }));
}

function attributesOf(text: TextShape, lines: string[], pitchShare: number): string {
  const family = text.family.replaceAll(",", " ") || "Arial";
  const weight = QT5_WEIGHTS[Math.round(text.weight / 100) - 1] ?? QT5_WEIGHTS.at(-1);
  const font = `${family},-1,${LAYOUT_PIXELS},5,${weight},${Number(text.italic)},0,0,0,0`;
  const numbers = {
    H: text.size,
    LS: 100 * text.letterSpacing / text.size || 0,
    LnS: 100 * (pitchShare - 1) || 0,
    Ah: ALIGNMENTS[text.anchor],
    Av: 2,
    Bold: Number(text.weight >= 700),
    Italic: Number(text.italic),
    Weld: 1,
  };
  return ` Font="${escapeXml(font)}" Str="${escapeXml(lines.join("\n"))}"` +
    Object.entries(numbers).map(([name, value]) => ` ${name}="${formatNumber(value, 6)}"`).join("");
}
