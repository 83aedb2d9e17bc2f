// Tiling patterns.
import { Box } from "../../geometry/bounds.ts";
import type { Bounds, PathShape } from "../../geometry/drawing.ts";
import { IDENTITY, invert, type Matrix, multiply } from "../../geometry/matrix.ts";
import type { Tiling } from "../engine/pdfjs.ts";
import { Canvas } from "./canvas.ts";
import { addClip, overlapOf, visibleBox } from "./clip.ts";
import { layGroup } from "./groups.ts";
import { factor, matrixText, numbers } from "./markup.ts";
import { boundsOf, rectanglePath } from "./paths.ts";
import { greatestScale, isUsable, scaling } from "./scales.ts";
import type { Scene } from "./scene.ts";
import { initialState, type State } from "./state.ts";

/** Along each side. */
const MOST_OVERLAPPING_CELLS = 16;
/** A share of the step by which a cell may be too large, and still not overlap the next. */
const SLACK = 1e-3;

/** Gives the id of a pattern. Its cell is drawn in mm, so that hairlines and decimals are right. */
export function defineTiles(
  scene: Scene,
  tiling: Tiling,
  matrix: Matrix,
  toElement: Matrix,
): string {
  const { definitions } = scene;
  const [, color, content] = tiling;
  const { cell, stepX, stepY } = gridOf(tiling);
  const scale = factor(greatestScale(matrix));
  const toTile = { ...scaling(scale), e: -cell.minX * scale, f: -cell.minY * scale };
  const key = `${definitions.numberOf(content.fnArray)} ${color} ${scale}`;
  const cellId = definitions.idOf("cell", key, (id) => {
    return `<g id="${id}">\n${drawCell(scene, tiling, toTile)}</g>\n`;
  });

  // SVG cuts a tile off at its step, so the neighbours that reach into it are drawn too.
  const reach = (side: number, step: number): number => {
    const count = Math.ceil(side / step - SLACK);
    if (count > MOST_OVERLAPPING_CELLS) {
      scene.note("unsupported-feature", "some of a pattern's overlapping tiles are left out");
    }
    return Math.max(1, Math.min(count, MOST_OVERLAPPING_CELLS));
  };
  let cells = "";
  for (let row = 1 - reach(cell.maxY - cell.minY, stepY); row <= 0; row++) {
    for (let column = 1 - reach(cell.maxX - cell.minX, stepX); column <= 0; column++) {
      const place = numbers({ x: column * stepX * scale, y: row * stepY * scale });
      cells += `<use xlink:href="#${cellId}"${place}/>`;
    }
  }
  const transform = matrixText(multiply(multiply(toElement, matrix), invert(toTile)));
  const attributes = ` width="${factor(stepX * scale)}" height="${factor(stepY * scale)}"` +
    ` patternUnits="userSpaceOnUse" patternTransform="${transform}"`;
  return definitions.add("pattern", attributes, cells);
}

/**
 * Fills a path that only one cell of the state's pattern reaches, and says whether it was such.
 * Many programs place a picture or a drawing that way, and as a pattern it would be blurred.
 */
export function fillWithOneTile(
  scene: Scene,
  outer: State,
  path: PathShape,
  box: Bounds,
  isEvenOdd: boolean,
): boolean {
  const paint = outer.fill;
  if (typeof paint === "string" || !("tiling" in paint) || !isUsable(paint.matrix)) return false;
  const { cell, stepX, stepY } = gridOf(paint.tiling);
  const area = new Box().addMapped(overlapOf(box, visibleBox(outer)), invert(paint.matrix));
  const column = onlyIndex(area.minX - cell.maxX, area.maxX - cell.minX, stepX);
  const row = onlyIndex(area.minY - cell.maxY, area.maxY - cell.minY, stepY);
  if (column === undefined || row === undefined) return false;

  const toCanvas = multiply(paint.matrix, { ...IDENTITY, e: column * stepX, f: row * stepY });
  const state = { ...outer };
  addClip(scene.definitions, state, path, isEvenOdd);
  layGroup(state, drawCell(scene, paint.tiling, toCanvas));
  return true;
}

/** The one multiple of `step` between two bounds, if there is just one. */
function onlyIndex(low: number, high: number, step: number): number | undefined {
  const slack = SLACK * Math.min(step, high - low);
  const first = Math.ceil((low + slack) / step);
  return first === Math.floor((high - slack) / step) ? first : undefined;
}

function gridOf([, , , , box, x, y]: Tiling): { cell: Bounds; stepX: number; stepY: number } {
  const cell = boundsOf(box);
  const stepX = Math.abs(x) || cell.maxX - cell.minX;
  const stepY = Math.abs(y) || cell.maxY - cell.minY;
  return { cell, stepX, stepY };
}

function drawCell(scene: Scene, [, color, content, , box]: Tiling, matrix: Matrix): string {
  const outline = rectanglePath(boundsOf(box), matrix);
  const state = initialState(new Canvas(new Box().addPath(outline)), matrix);
  if (color) state.fill = state.stroke = color;
  addClip(scene.definitions, state, outline);
  scene.play(content, state);
  return state.canvas.toSvg();
}
