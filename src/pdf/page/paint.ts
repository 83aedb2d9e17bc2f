import type { PathShape } from "../../geometry/drawing.ts";
import { type Matrix, multiply } from "../../geometry/matrix.ts";
import { defineGradient } from "./gradient.ts";
import { defineMesh } from "./mesh.ts";
import { boundsOf, rectanglePath } from "./paths.ts";
import { isUsable } from "./scales.ts";
import type { Scene } from "./scene.ts";
import type { Paint, State } from "./state.ts";
import { defineTiles } from "./tiles.ts";

/** The value for `fill` or `stroke`. `toElement` maps the canvas to the element's own coordinates. */
export function paintValue(scene: Scene, state: State, paint: Paint, toElement: Matrix): string {
  if (typeof paint === "string") return paint;
  const id = isUsable(paint.matrix) ? define(scene, state, paint, toElement) : undefined;
  if (id) return `url(#${id})`;
  scene.note("broken-shape", "a pattern or gradient is damaged and left out");
  return "none";
}

/** The outline that a shading keeps within, if it has one. */
export function shadingBox(paint: Paint): PathShape | undefined {
  if (typeof paint === "string" || !("shading" in paint)) return;
  const { shading, matrix } = paint;
  const box = shading[0] === "Mesh" ? shading[6] : shading[2];
  return box ? rectanglePath(boundsOf(box), matrix) : undefined;
}

function define(
  scene: Scene,
  { canvas }: State,
  paint: Exclude<Paint, string>,
  toElement: Matrix,
): string | undefined {
  if ("tiling" in paint) return defineTiles(scene, paint.tiling, paint.matrix, toElement);
  const { shading, matrix } = paint;
  if (shading[0] === "Mesh") return defineMesh(scene, shading, matrix, canvas.bounds, toElement);
  if (shading[0] === "Dummy") return;
  return defineGradient(scene.definitions, shading, multiply(toElement, matrix));
}
