// SVG has no gradient over triangles or patches, so such a shading becomes a picture.
import { Box } from "../../geometry/bounds.ts";
import type { Bounds } from "../../geometry/drawing.ts";
import { IDENTITY, invert, type Matrix, multiply, transformPoints } from "../../geometry/matrix.ts";
import type { Mesh, Pixels } from "../engine/pdfjs.ts";
import { overlapOf } from "./clip.ts";
import { boxAttributes, matrixText } from "./markup.ts";
import { boundsOf } from "./paths.ts";
import { definePicture } from "./pictures.ts";
import { greatestScale } from "./scales.ts";
import type { Scene } from "./scene.ts";

/** pdf.js makes a mesh of such a shading, with a sample to each of its units. */
const OF_A_FUNCTION = 1;
const FINE_SAMPLES_MM = 1;
const PIXELS_PER_MM = 6;
const LONGEST_SIDE = 1024;
/** Lets neighbours overlap by a trace, so that no pixel falls between them. */
const EDGE_SLACK = -1e-6;

/** Gives the id of a pattern whose one tile covers `visible`. */
export function defineMesh(
  scene: Scene,
  mesh: Mesh,
  matrix: Matrix,
  visible: Bounds,
  toElement: Matrix,
): string {
  const [, type, , , , bounds, , background] = mesh;
  if (type === OF_A_FUNCTION && greatestScale(matrix) > FINE_SAMPLES_MM) {
    scene.note("unsupported-feature", "a shading is drawn from few samples, and may lose detail");
  }
  const { minX, minY, maxX, maxY } = overlapOf(
    new Box().addMapped(boundsOf(bounds), matrix),
    visible,
  );
  let tile = background
    ? `<rect${boxAttributes(visible)} fill="rgb(${background.subarray(0, 3).join()})"/>`
    : "";
  if (minX < maxX && minY < maxY) {
    const density = Math.min(PIXELS_PER_MM, LONGEST_SIDE / Math.max(maxX - minX, maxY - minY));
    const width = Math.ceil((maxX - minX) * density);
    const height = Math.ceil((maxY - minY) * density);
    const place = { ...IDENTITY, a: 1 / density, d: 1 / density, e: minX, f: minY };
    const toPixels = multiply(invert(place), matrix);
    const key = `${scene.definitions.numberOf(mesh)} ${matrixText(toPixels)} ${width} ${height}`;
    const picture = definePicture(scene, key, () => {
      scene.budget.spend("pagePixels", width * height);
      return paint(mesh, toPixels, width, height);
    });
    tile += `<use xlink:href="#${picture}" transform="${matrixText(place)}"/>`;
  }
  const space = ` patternUnits="userSpaceOnUse" patternTransform="${matrixText(toElement)}"`;
  const shift = matrixText({ ...IDENTITY, e: -visible.minX, f: -visible.minY });
  const children = `<g transform="${shift}">${tile}</g>`;
  return scene.definitions.add("pattern", boxAttributes(visible) + space, children);
}

function paint(
  [, , points, colors, count]: Mesh,
  to: Matrix,
  width: number,
  height: number,
): Pixels {
  const pixels = {
    width,
    height,
    kind: 3,
    data: new Uint8ClampedArray(4 * width * height),
  } as const;
  for (let at = 0; at < count; at += 3) {
    const corners = transformPoints([...points.subarray(2 * at, 2 * at + 6)], to);
    paintTriangle(pixels, corners, colors.subarray(4 * at, 4 * at + 12));
  }
  return pixels;
}

function paintTriangle({ width, height, data }: Pixels, corners: number[], rgb: Uint8Array): void {
  const [x0 = 0, y0 = 0, x1 = 0, y1 = 0, x2 = 0, y2 = 0] = corners;
  const { a, b, c, d, e, f } = invert({
    a: x1 - x0,
    b: y1 - y0,
    c: x2 - x0,
    d: y2 - y0,
    e: x0,
    f: y0,
  });
  const whole = { minX: 0, minY: 0, maxX: width, maxY: height };
  const { minX, minY, maxX, maxY } = overlapOf(new Box().addPoints(corners), whole);
  for (let y = Math.round(minY) + 0.5; y < maxY; y++) {
    for (let x = Math.round(minX) + 0.5; x < maxX; x++) {
      const second = a * x + c * y + e;
      const third = b * x + d * y + f;
      const first = 1 - second - third;
      if (!(Math.min(first, second, third) >= EDGE_SLACK)) continue;
      const at = 4 * (Math.floor(y) * width + Math.floor(x));
      for (let i = 0; i < 3; i++) {
        data[at + i] = first * rgb[i]! + second * rgb[4 + i]! + third * rgb[8 + i]!;
      }
      data[at + 3] = 255;
    }
  }
}
