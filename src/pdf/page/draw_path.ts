import { LIMITS } from "../../base/limits.ts";
import { Box } from "../../geometry/bounds.ts";
import type { Bounds, PathShape } from "../../geometry/drawing.ts";
import { IDENTITY, invert, type Matrix, multiply, transformPoints } from "../../geometry/matrix.ts";
import { writePathData } from "../../svg/writer/path_data.ts";
import { addClip } from "./clip.ts";
import { matrixText, opacityAttribute } from "./markup.ts";
import { paintValue, shadingBox } from "./paint.ts";
import { rectanglePath, widened } from "./paths.ts";
import { isHairline, lineWidthMm, penAttributes } from "./pen.ts";
import { isUsable, keepsCircles, meanScale, scaling } from "./scales.ts";
import type { Scene } from "./scene.ts";
import type { State } from "./state.ts";
import { fillWithOneTile } from "./tiles.ts";

/** What is done with a path. */
export interface Painting {
  readonly fill?: "nonzero" | "evenodd";
  readonly stroke?: boolean;
}

/** Draws a path that is in the canvas's mm. */
export function drawPath(scene: Scene, state: State, path: PathShape, painting: Painting): void {
  const { fill, stroke } = painting;
  if (path.verbs.length === 0 || !fill && !stroke) return;
  const box = new Box().addPath(path);
  if (!(Math.max(-box.minX, -box.minY, box.maxX, box.maxY) <= LIMITS.coordinateMm)) {
    return scene.note("broken-shape", "a path with impossible coordinates is left out");
  }
  if (fill && typeof state.fill !== "string") {
    fillWithPattern(scene, state, path, box, fill);
    if (stroke) writePath(scene, state, path, box, { stroke });
  } else if (!stroke && isFlat(box)) {
    // Viewers show a fill that has no area as the thinnest line, and tables are ruled that way.
    const half = scene.hairlineMm / 2;
    const rule = box.minX === box.maxX ? widened(box, half, 0) : widened(box, 0, half);
    writePath(scene, state, rectanglePath(rule), rule, painting);
  } else writePath(scene, state, path, box, painting);
}

function isFlat({ minX, minY, maxX, maxY }: Bounds): boolean {
  return (minX === maxX) !== (minY === maxY);
}

function fillWithPattern(
  scene: Scene,
  outer: State,
  path: PathShape,
  box: Bounds,
  fill: Painting["fill"],
): void {
  if (fillWithOneTile(scene, outer, path, box, fill === "evenodd")) return;
  const state = { ...outer };
  const limit = shadingBox(state.fill);
  if (limit) addClip(scene.definitions, state, limit);
  writePath(scene, state, path, box, { fill });
}

function writePath(
  scene: Scene,
  state: State,
  path: PathShape,
  box: Bounds,
  { fill, stroke }: Painting,
): void {
  const slant = stroke ? slantOfPen(state) : undefined;
  const toElement = slant ? invert(slant) : IDENTITY;
  let attributes = ` fill="${fill ? paintValue(scene, state, state.fill, toElement) : "none"}"`;
  if (fill === "evenodd") attributes += ' fill-rule="evenodd"';
  if (fill) attributes += opacityAttribute("fill-opacity", state.fillAlpha);
  if (stroke) {
    attributes += ` stroke="${paintValue(scene, state, state.stroke, toElement)}"`;
    attributes += penAttributes(scene, state);
  }
  if (slant) attributes += ` transform="${matrixText(slant)}"`;

  // A hairline has no width of its own for a clip to cut.
  const reach = stroke && !isHairline(state) ? widened(box, lineWidthMm(scene, state)) : box;
  const out = state.canvas.place(state, reach).ascii('<path d="');
  const points = slant ? transformPoints([...path.points], toElement) : path.points;
  writePathData(out, { ...path, points });
  out.text(`"${attributes}/>\n`);
}

/** The part of the matrix that stretches a line's width unevenly, which the element has to keep. */
function slantOfPen(state: State): Matrix | undefined {
  const { matrix } = state;
  if (keepsCircles(matrix) || isHairline(state) || !isUsable(matrix)) return;
  return { ...multiply(matrix, scaling(1 / meanScale(matrix))), e: 0, f: 0 };
}
