// Arimo has Arial's advances but not its heights: its capitals are 4% shorter. Where it stands in
// for Arial, its letters are fitted to Arial's, so that an engraving takes the room it was given.
// The numbers are in ems, measured on the Arial outlines that LightBurn stored in real projects.
import { Box } from "../geometry/bounds.ts";
import type { Path } from "../geometry/drawing.ts";
import { IDENTITY, transformPoints } from "../geometry/matrix.ts";
import type { Face } from "./face.ts";

/** Arial's height over Arimo's, for each class of letter. */
const HEIGHTS: [RegExp, number][] = [
  [/[\p{Lu}!?&]/u, 0.716 / 0.688],
  [/\d/, 0.719 / 0.698],
  [/[bdhiklj]/, 0.716 / 0.725],
  [/[acegmnopqrsuvwxyz]/, 0.519 / 0.528],
];
/** The left and right of the ink, for the regular digits that differ by more than 1.5%. */
const INK: Record<string, [number, number]> = { "1": [0.109, 0.373], "2": [0.029, 0.503] };
/** The top of the foot of Arimo's 1, which Arial's does not have. */
const FOOT_HEIGHT = 0.11;

export function needsArialFit(family: string, face: Face): boolean {
  return family.toLowerCase() === "arial" && face.families[0] === "Arimo";
}

/** Fits the outline of one character, which has Y down. */
export function fitToArial(outline: Path, char: string, face: Face): Path {
  const points = [...outline.points];
  if (char === "1" && !face.italic) removeFoot(points);
  const matrix = { ...IDENTITY, d: HEIGHTS.find(([letters]) => letters.test(char))?.[1] ?? 1 };
  const ink = face.weight === 400 && !face.italic ? INK[char] : undefined;
  if (ink) {
    const { minX, maxX } = new Box().addPath({ verbs: outline.verbs, points });
    matrix.a = (ink[1] - ink[0]) / (maxX - minX);
    matrix.e = ink[0] - minX * matrix.a;
  }
  return { verbs: outline.verbs, points: transformPoints(points, matrix) };
}

/** Draws the foot's corners in to the stem, whose edges are the two innermost of them. */
function removeFoot(points: number[]): void {
  const foot = points.flatMap((y, i) => i % 2 && y > -FOOT_HEIGHT ? i - 1 : []);
  const edges = [...new Set(foot.map((i) => points[i]!))].sort((a, b) => a - b);
  if (edges.length !== 4) return;
  for (const i of foot) points[i] = Math.max(edges[1]!, Math.min(edges[2]!, points[i]!));
}
