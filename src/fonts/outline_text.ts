import { Box } from "../geometry/bounds.ts";
import type { Path, PathShape } from "../geometry/drawing.ts";
import { IDENTITY, type Matrix, multiply } from "../geometry/matrix.ts";
import { PathBuilder } from "../geometry/path_builder.ts";
import type { Lbrn2Text } from "../parser/project.ts";
import { quote } from "../quote.ts";
import type { Note } from "../renderer/findings.ts";
import { baselinesOf, shareBeforeOrigin, sizeOf } from "../renderer/text_layout.ts";
import { fontOf, layoutPixelsOf, linesOf } from "../renderer/text_style.ts";
import type { Catalog } from "./catalog.ts";
import { typeset, type TypesetLine } from "./typeset.ts";
import type { Welder } from "./weld.ts";

/** From this pixel size on, LightBurn aligns lines by their ink and not by their advance. */
const INK_ALIGNED_PIXELS = 4096;

/** A text's outlines as LightBurn sets them. `upright` maps from Y down. */
export function outlineText(
  { catalog, weld }: { catalog: Catalog; weld: Welder },
  text: Lbrn2Text,
  upright: Matrix,
  note: Note,
): PathShape | undefined {
  const font = fontOf(text);
  const lines = linesOf(text).map((line) => typeset(catalog, line, font, Boolean(text.LS)));
  for (const substitute of new Set(lines.flatMap((line) => line.standIns))) {
    note(
      "font-substituted",
      `set in ${quote(substitute)}, in place of the font ${quote(font.family)}`,
    );
  }
  const missing = [...new Set(lines.flatMap((line) => line.missing))].join("");
  if (missing) note("missing-glyph", `no font has the characters ${quote(missing)}`);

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
