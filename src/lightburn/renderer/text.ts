import { Box } from "../../geometry/bounds.ts";
import type { PathShape, TextShape } from "../../geometry/drawing.ts";
import type { Matrix } from "../../geometry/matrix.ts";
import { checkLimit, LIMITS } from "../../base/limits.ts";
import type { Lbrn2Text } from "../parser/project.ts";
import type { Note } from "../../base/findings.ts";
import { type Fonts, typesetterOf } from "../../fonts/fonts.ts";
import { outlineText } from "./outline_text.ts";
import { ARIAL, baselinesOf, shareBeforeOrigin, sizeOf } from "./text_layout.ts";
import { fontOf, linesOf } from "./text_style.ts";

/** A generous mean width of a letter in ems, for text whose font is not at hand. */
const MEAN_ADVANCE = 0.62;
const CAPITAL_ADVANCE = 0.76;

/** A text's outlines, or a placed text if there are no fonts. `upright` maps from Y down. */
export function drawText(
  text: Lbrn2Text,
  upright: Matrix,
  fonts: Fonts | undefined,
  note: Note,
): PathShape | TextShape | undefined {
  const lines = linesOf(text);
  checkLimit(text.Str?.length ?? 0, LIMITS.textLength, "characters in one text");
  if (lines.every((line) => line.trim() === "")) return;
  if (fonts) return outlineText(typesetterOf(fonts), text, upright, note);
  note(
    "text-not-outlined",
    "it has no stored outline, so without fonts it is text, which cannot be cut",
  );
  return placeText(text, lines, upright);
}

function placeText(text: Lbrn2Text, lines: string[], matrix: Matrix): TextShape {
  const spacing = (text.LS ?? 0) / 100;
  let widthEms = 0;
  for (const line of lines) {
    const capitals = line.length - line.replace(/\p{Lu}/gu, "").length;
    const extra = capitals * (CAPITAL_ADVANCE - MEAN_ADVANCE);
    widthEms = Math.max(widthEms, line.length * (MEAN_ADVANCE + spacing) + extra);
  }
  const size = sizeOf(text, widthEms), share = shareBeforeOrigin(text), width = widthEms * size;
  const baselines = baselinesOf(text, lines.length, ARIAL).map((y) => y * size);
  const box = new Box();
  for (const y of baselines) {
    box.addPoint(-width * share, y - ARIAL.ascent * size);
    box.addPoint(width * (1 - share), y + ARIAL.descent * size);
  }
  return {
    kind: "text",
    lines: lines.map((line, i) => ({ text: line, y: baselines[i]! })),
    anchor: share === 1 ? "end" : share ? "middle" : "start",
    ...fontOf(text),
    size,
    letterSpacing: spacing * size,
    box: { ...box },
    matrix,
  };
}
