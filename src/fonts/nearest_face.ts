// Chooses among a family's faces by CSS's rules: by width first, then slant, then weight.
import type { Face } from "./face.ts";

export interface FaceRequest {
  /** From 1 to 1000. */
  readonly weight: number;
  readonly italic: boolean;
  /** From 1 to 9. The default is 5, which is neither condensed nor expanded. */
  readonly width?: number;
}

/** Each step of the choice outweighs all that the later ones can add up to. */
const WIDTH_COST = 10_000;
const SLANT_COST = 4000;
const OTHER_SIDE_COST = 1000;

/** The face of a family that is nearest to the width, slant and weight asked for. */
export function nearestFace(faces: readonly Face[], request: FaceRequest): Face | undefined {
  return nearestFaces(faces, request)[0];
}

/** All that are equally near. A font from the web comes as several, each for a few scripts. */
export function nearestFaces(faces: readonly Face[], request: FaceRequest): Face[] {
  const costs = faces.map((face) =>
    WIDTH_COST * widthCost(face.width, request.width ?? 5) +
    (face.italic === request.italic ? 0 : SLANT_COST) +
    weightCost(weightWithin(face, request.weight), request.weight)
  );
  const least = Math.min(...costs);
  return faces.filter((_, i) => costs[i] === least);
}

/** The nearest weight that a face can take. */
export function weightWithin({ weight, weights = [weight, weight] }: Face, wanted: number): number {
  return Math.max(weights[0], Math.min(weights[1], wanted));
}

function widthCost(width: number, wanted: number): number {
  const isOtherSide = wanted <= 5 ? width > wanted : width < wanted;
  return Math.abs(width - wanted) + (isOtherSide ? 10 : 0);
}

/** Light looks for lighter first, and bold for bolder. From 400 to 500, the order is up, down, past. */
function weightCost(weight: number, wanted: number): number {
  const distance = Math.abs(weight - wanted);
  if (wanted > 500) return distance + (weight < wanted ? OTHER_SIDE_COST : 0);
  if (wanted < 400) return distance + (weight > wanted ? OTHER_SIDE_COST : 0);
  if (weight > 500) return distance + 2 * OTHER_SIDE_COST;
  return distance + (weight < wanted ? OTHER_SIDE_COST : 0);
}
