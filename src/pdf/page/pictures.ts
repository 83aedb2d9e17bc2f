import { base64Of } from "../../base/base64.ts";
import { Box } from "../../geometry/bounds.ts";
import { type Matrix, multiply } from "../../geometry/matrix.ts";
import type { Pixels } from "../engine/pdfjs.ts";
import { drawPath } from "./draw_path.ts";
import { boxAttributes, matrixText, opacityAttribute } from "./markup.ts";
import { rectanglePath } from "./paths.ts";
import { pngOf } from "./png_of.ts";
import { isUsable, meanScale } from "./scales.ts";
import type { Scene } from "./scene.ts";
import type { State } from "./state.ts";

/** A picture fills this square of the current coordinates. */
export const UNIT_SQUARE = { minX: 0, minY: 0, maxX: 1, maxY: 1 };
/**
 * Viewers show an enlarged pixel as a square, as a bar code needs, unless the picture asks otherwise.
 * One that fits fewer times than this along the page is enlarged on any screen.
 */
const FEWEST_SMOOTHED_PIXELS = 600;
const PIXELATED = ' image-rendering="optimizeSpeed" style="image-rendering:pixelated"';

/** Draws a picture, or paints through a stencil. */
export function drawPicture(scene: Scene, state: State, pixels: Pixels | undefined): void {
  if (!pixels) return scene.note("missing-picture", "a picture is damaged and left out");
  if (!isUsable(state.matrix)) return;
  const box = new Box().addMapped(UNIT_SQUARE, state.matrix);
  const { fill } = state;
  if (pixels.kind || typeof fill === "string") {
    const color = pixels.kind ? undefined : fill as string;
    const opacity = opacityAttribute("opacity", state.fillAlpha);
    const element = `<use${placed(scene, pixels, state.matrix, color)}${opacity}/>\n`;
    if (color !== "none") state.canvas.place(state, box).text(element);
    return;
  }
  let stencil = `<use${placed(scene, pixels, state.matrix, "#ffffff")}/>`;
  if (state.mask) stencil = `<g mask="url(#${state.mask})">${stencil}</g>`;
  const region = `${boxAttributes(box)} maskUnits="userSpaceOnUse"`;
  const mask = scene.definitions.add("mask", region, stencil);
  drawPath(scene, { ...state, mask }, rectanglePath(UNIT_SQUARE, state.matrix), {
    fill: "nonzero",
  });
}

/** Gives the id of a picture that is one unit to a pixel. `color` is a stencil's. */
export function definePicture(
  scene: Scene,
  key: string,
  pixelsOf: () => Pixels,
  color?: string,
): string {
  const define = (id: string): Promise<string> => imageElement(scene, id, pixelsOf(), color);
  return scene.definitions.idOf("picture", `picture ${key}`, define);
}

async function imageElement(
  scene: Scene,
  id: string,
  pixels: Pixels,
  color: string | undefined,
): Promise<string> {
  const jpeg = scene.jpegs.find(pixels);
  const base64 = base64Of(jpeg ?? await pngOf(pixels, color));
  return `<image id="${id}" width="${pixels.width}" height="${pixels.height}"` +
    ` preserveAspectRatio="none" xlink:href="data:image/${
      jpeg ? "jpeg" : "png"
    };base64,${base64}"/>\n`;
}

function placed(scene: Scene, pixels: Pixels, matrix: Matrix, color: string | undefined): string {
  const key = `${scene.definitions.numberOf(pixels)} ${color}`;
  const id = definePicture(scene, key, () => pixels, color);
  const toSquare = { a: 1 / pixels.width, b: 0, c: 0, d: -1 / pixels.height, e: 0, f: 1 };
  const toCanvas = multiply(matrix, toSquare);
  const alongPage = Math.max(scene.page.widthMm, scene.page.heightMm) / meanScale(toCanvas);
  const isCoarse = !pixels.interpolate && alongPage < FEWEST_SMOOTHED_PIXELS;
  return ` xlink:href="#${id}" transform="${matrixText(toCanvas)}"${isCoarse ? PIXELATED : ""}`;
}
