import type { Note } from "../../base/findings.ts";
import { formatNumber } from "../../base/text_buffer.ts";
import type { Typesetter } from "../../fonts/fonts.ts";
import { Budget } from "../engine/budget.ts";
import type { PageContent } from "../engine/reader.ts";
import { drawBareAnnotations } from "./bare_annotations.ts";
import { Canvas } from "./canvas.ts";
import { Definitions } from "./definitions.ts";
import { Glyphs } from "./glyphs.ts";
import { noteIllustratorNotice } from "./illustrator_notice.ts";
import type { JpegFinder } from "./jpeg_finder.ts";
import { Player } from "./player.ts";
import type { Scene } from "./scene.ts";
import { initialState } from "./state.ts";

/** A hairline is wider on a large sheet, so that it shows when all of the sheet is on a screen. */
const LEAST_HAIRLINE_MM = 0.1;
const HAIRLINES_TO_A_SIDE = 3000;

/** A page as SVG, with one unit to a millimetre. `typesetter` has the fonts that may stand in. */
export async function drawPage(
  page: PageContent,
  jpegs: JpegFinder,
  typesetter: Typesetter | undefined,
  note: Note,
): Promise<string> {
  const { widthMm, heightMm } = page;
  const definitions = new Definitions();
  let depth = 0;
  const scene: Scene = {
    page,
    definitions,
    glyphs: new Glyphs(page, definitions, typesetter),
    jpegs,
    budget: new Budget(),
    hairlineMm: Math.max(LEAST_HAIRLINE_MM, Math.max(widthMm, heightMm) / HAIRLINES_TO_A_SIDE),
    note,
    play(operators, state): void {
      new Player(scene, state, depth++).play(operators);
      depth--;
    },
  };
  const canvas = new Canvas({ minX: 0, minY: 0, maxX: widthMm, maxY: heightMm });
  scene.play(page.operators, initialState(canvas, page.matrix));
  drawBareAnnotations(scene, canvas);
  scene.glyphs.report(note);
  noteIllustratorNotice(page, note);
  for (const loss of page.losses) note("broken-shape", loss);

  const elements = canvas.toSvg();
  // What a page blends with is its own, and not what it is shown on.
  const isolation = elements.includes("mix-blend-mode") ? ' style="isolation:isolate"' : "";
  const [width, height] = [widthMm, heightMm].map((side) => formatNumber(side, 4));
  return '<?xml version="1.0" encoding="UTF-8"?>\n<!-- Made by lbrn2-to-svg -->\n' +
    '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"' +
    ' xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"' +
    ` width="${width}mm" height="${height}mm" viewBox="0 0 ${width} ${height}"${isolation}>\n` +
    `${await definitions.toSvg()}${elements}</svg>\n`;
}
