// A Type 3 font's glyphs are small pages of their own.
import { Box } from "../../geometry/bounds.ts";
import { type Matrix, multiply } from "../../geometry/matrix.ts";
import type { Font, Glyph } from "../engine/pdfjs.ts";
import { matrixOf } from "../engine/reader.ts";
import { Canvas } from "./canvas.ts";
import { EVERYWHERE } from "./groups.ts";
import { matrixText, numbers, opacityAttribute } from "./markup.ts";
import type { Scene } from "./scene.ts";
import { initialState, type State } from "./state.ts";

/** How far a glyph is taken to reach at most, in ems. */
const REACH = { minX: -10, minY: -10, maxX: 10, maxY: 10 };

/** `emToCanvas` places the glyph. It is defined once for each size and colour. */
export function drawType3Glyph(
  scene: Scene,
  state: State,
  font: Font,
  glyph: Glyph,
  emToCanvas: Matrix,
): void {
  const content = font.charProcOperatorList?.get(glyph.operatorListId ?? "");
  if (!content?.fnArray.length) return;
  const matrix = multiply(emToCanvas, matrixOf(font.fontMatrix));
  const { fill } = state;
  if (typeof fill !== "string") return scene.play(content, { ...state, matrix, stroke: fill });

  const atOrigin = { ...matrix, e: 0, f: 0 };
  const key = `${scene.definitions.numberOf(content)} ${fill} ${matrixText(atOrigin)}`;
  const id = scene.definitions.idOf("g", key, (id) => {
    const canvas = new Canvas(new Box().addMapped(REACH, { ...emToCanvas, e: 0, f: 0 }));
    scene.play(content, { ...initialState(canvas, atOrigin), fill, stroke: fill });
    return `<g id="${id}">${canvas.toSvg()}</g>\n`;
  });
  const attributes = numbers({ x: matrix.e, y: matrix.f }) +
    opacityAttribute("opacity", state.fillAlpha);
  state.canvas.place(state, EVERYWHERE).text(`<use xlink:href="#${id}"${attributes}/>\n`);
}
