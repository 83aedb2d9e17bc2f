import type { Note } from "../../../base/findings.ts";
import type { FontRequest, TypesetLine, Typesetter } from "../../../fonts/fonts.ts";
import { noteStandIns } from "../../../fonts/stand_ins.ts";
import { Box } from "../../../geometry/bounds.ts";
import { clusterBoxes } from "../../../geometry/clusters.ts";
import type { Path, Shape, TextShape } from "../../../geometry/drawing.ts";
import { IDENTITY, type Matrix, multiply } from "../../../geometry/matrix.ts";
import { PathBuilder } from "../../../geometry/path_builder.ts";
import { cosSin } from "../../../geometry/turn.ts";
import type { Run, TextStyle } from "./styled_text.ts";

/** Arial's measures in ems, which stand in where there is no font to measure. */
const CAPITAL_EMS = 0.716;
const DESCENT_EMS = 0.212;
const ADVANCE_EMS = 0.62;

/** Measures and draws runs of text: as outlines, or as unset text if there are no fonts. */
export class Lettering {
  readonly #typesetter: Typesetter | undefined;
  readonly #lines = new Map<string, TypesetLine>();
  readonly #letters = new Map<string, Path[]>();

  constructor(typesetter: Typesetter | undefined) {
    this.#typesetter = typesetter;
  }

  widthOf({ text, style }: Run): number {
    const ems = this.#set(text, style.font)?.glyphs.reduce((sum, { advance }) => sum + advance, 0);
    return (ems ?? text.length * ADVANCE_EMS) * this.#emSize(style) * style.widthFactor;
  }

  descentOf(style: TextStyle): number {
    return (this.#set("H", style.font)?.descent ?? DESCENT_EMS) * this.#emSize(style);
  }

  /** Draws a run whose baseline starts at (x, y) of a plane with Y up. */
  draw({ text, style }: Run, x: number, y: number, plane: Matrix, note: Note): Shape[] {
    if (text.trim() === "") return [];
    const size = this.#emSize(style);
    const [cos, sin] = cosSin(style.obliqueDegrees / 360 % 1);
    const fromEms = {
      a: size * style.widthFactor,
      b: 0,
      c: -size * sin / cos,
      d: -size,
      e: x,
      f: y,
    };
    const matrix = multiply(plane, fromEms);
    const line = this.#set(text, style.font);
    if (!line) {
      note("text-not-outlined", "without fonts it stays text, which cannot be cut");
      return [unsetText(text, style.font, matrix)];
    }
    noteStandIns([line], style.font, note);
    return [this.#welded(line).finish(matrix)];
  }

  /** Welding takes most of a text's time, so a letter that touches no other is welded only once. */
  #welded({ glyphs }: TypesetLine): PathBuilder {
    let pen = 0;
    const placed = glyphs.map(({ outline, advance }) => {
      const shift = { ...IDENTITY, e: pen };
      pen += advance;
      return { outline, shift };
    }).filter(({ outline }) => outline.verbs.length > 0);
    const boxes = placed
      .map(({ outline, shift }) => new Box().addMapped(new Box().addPath(outline), shift));
    const path = new PathBuilder();
    for (const cluster of clusterBoxes(boxes, (box) => box)) {
      if (cluster.length === 1) {
        const { outline, shift } = placed[cluster[0]!]!;
        for (const part of this.#weldedAlone(outline)) path.append(part, shift);
        continue;
      }
      const touching = cluster.map((i) => {
        const glyph = new PathBuilder();
        glyph.append(placed[i]!.outline, placed[i]!.shift);
        return glyph;
      });
      for (const part of this.#typesetter!.weld(touching)) path.append(part);
    }
    return path;
  }

  #weldedAlone(outline: Path): Path[] {
    const key = outline.points.join();
    if (!this.#letters.has(key)) this.#letters.set(key, this.#typesetter!.weld([outline]));
    return this.#letters.get(key)!;
  }

  /** A DXF's text height is that of a capital. */
  #emSize({ font, height }: TextStyle): number {
    const capital = this.#set("H", font)?.glyphs[0]?.outline;
    return height / (capital?.verbs.length ? -new Box().addPath(capital).minY : CAPITAL_EMS);
  }

  #set(text: string, font: FontRequest): TypesetLine | undefined {
    if (!this.#typesetter) return;
    const key = `${font.family}\n${font.weight}\n${font.italic}\n${text}`;
    if (!this.#lines.has(key)) this.#lines.set(key, this.#typesetter.setLine(text, font, false));
    return this.#lines.get(key);
  }
}

function unsetText(text: string, font: FontRequest, matrix: Matrix): TextShape {
  const box = { minX: 0, minY: -1, maxX: text.length * ADVANCE_EMS, maxY: DESCENT_EMS };
  const lines = [{ text, y: 0 }];
  return { kind: "text", lines, anchor: "start", ...font, size: 1, letterSpacing: 0, box, matrix };
}
