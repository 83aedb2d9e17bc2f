import type { Catalog } from "./catalog.ts";
import type { ChosenFace, FontRequest } from "./fonts.ts";
import { nearestFace, weightWithin } from "./nearest_face.ts";

/** Describes the face that text in the font asked for is set in. */
export function chosenFace(catalog: Catalog, request: FontRequest): ChosenFace {
  const named = catalog.family(request.family);
  const face = nearestFace(named.length ? named : catalog.standIn(request.family), request)!;
  const { ascent, descent, unitsPerEm } = face.font();
  return {
    family: named.length ? request.family : face.families[0]!,
    weight: weightWithin(face, request.weight),
    italic: request.italic,
    ascent: ascent / unitsPerEm,
    descent: Math.abs(descent) / unitsPerEm,
  };
}
