import { type Catalog, nearestFace } from "./catalog.ts";
import type { ChosenFace, FontRequest } from "./fonts.ts";

/** Describes the face that text in the font asked for is set in. */
export function chosenFace(catalog: Catalog, request: FontRequest): ChosenFace {
  const named = catalog.family(request.family);
  const face = nearestFace(named.length ? named : catalog.standIn(request.family), request)!;
  const { ascent, descent, unitsPerEm, variationAxes } = face.font();
  return {
    family: named.length ? request.family : face.families[0]!,
    weight: variationAxes.wght ? request.weight : face.weight,
    italic: request.italic,
    ascent: ascent / unitsPerEm,
    descent: Math.abs(descent) / unitsPerEm,
  };
}
