import { noteStandIns } from "../../fonts/stand_ins.ts";
import type { TypesetLine, Typesetter } from "../../fonts/fonts.ts";
import { Box } from "../../geometry/bounds.ts";
import type { Path, PathShape } from "../../geometry/drawing.ts";
import { IDENTITY, type Matrix, multiply } from "../../geometry/matrix.ts";
import { PathBuilder } from "../../geometry/path_builder.ts";
import type { Lbrn2Text } from "../parser/project.ts";
import type { Note } from "../../base/findings.ts";
import { baselinesOf, shareBeforeOrigin, sizeOf } from "./text_layout.ts";
import { fontOf, layoutPixelsOf, linesOf } from "./text_style.ts";

/** From this pixel size on, LightBurn aligns lines by their ink and not by their advance. */
const INK_ALIGNED_PIXELS = 4096;

/** A text's outlines as LightBurn sets them. `upright` maps from Y down. */
export function outlineText(
  { setLine, weld }: Typesetter,
  text: Lbrn2Text,
  upright: Matrix,
  note: Note,
): PathShape | undefined {
  const font = fontOf(text);
  const lines = linesOf(text).map((line) => setLine(line, font, Boolean(text.LS)));
  noteStandIns(lines, font, note);

  const baselines = baselinesOf(text, lines.length, lines[0]!);
  const placed = lines.map((line, i) => placeLine(text, line, baselines[i]!));
  const glyphs = placed.flatMap((line) => line.glyphs);
  const path = new PathBuilder();
  for (const outline of text.Weld === false ? glyphs : weld(glyphs)) path.append(outline);
  if (path.verbs.length === 0) return;
  const size = sizeOf(text, placed.reduce((widest, line) => Math.max(widest, line.width), 0));
  return path.finish(multiply(upright, { ...IDENTITY, a: size, d: size }));
}

function placeLine(
  text: Lbrn2Text,
  line: TypesetLine,
  y: number,
): { glyphs: Path[]; width: number } {
  const pixels = layoutPixelsOf(text), spacing = (text.LS ?? 0) / 100;
  const ink = new Box();
  let pen = 0;
  const offsets = line.glyphs.map(({ outline, advance }) => {
    const offset = pen;
    if (outline.verbs.length) ink.addMapped(new Box().addPath(outline), { ...IDENTITY, e: offset });
    pen += Math.round(advance * pixels) / pixels + spacing;
    return offset;
  });
  const byInk = pixels >= INK_ALIGNED_PIXELS && !ink.isEmpty;
  const width = byInk ? ink.maxX - ink.minX : pen - spacing;
  const left = -width * shareBeforeOrigin(text) - (byInk ? ink.minX : 0);
  const glyphs = line.glyphs.map(({ outline }, i) => {
    const glyph = new PathBuilder();
    glyph.append(outline, { ...IDENTITY, e: left + offsets[i]!, f: y });
    return glyph.finish();
  });
  return { glyphs, width };
}
