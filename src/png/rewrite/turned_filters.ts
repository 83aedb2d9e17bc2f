// The rasteriser applies a filter along the canvas's axes, however its element is turned.
import { IDENTITY, multiply } from "../../geometry/matrix.ts";
import {
  childElements,
  elementAtUrl,
  type SvgDocument,
  type SvgElement,
} from "../../svg/document/element.ts";
import { numbersIn } from "../../svg/document/lengths.ts";
import { placementOf } from "../../svg/document/placement.ts";
import { templateOf } from "./templates.ts";

const HAS_AXES = /^fe(?:Image|Tile|Turbulence|DisplacementMap|ConvolveMatrix|\w+Lighting)$/;
const NEGLIGIBLE = 1e-3;

/** Whether an element's filter would look different if it were turned with the element. */
export function staysUpright(document: SvgDocument, element: SvgElement, value: string): boolean {
  const filter = elementAtUrl(document, value);
  if (!filter || !childElements(templateOf(document, filter).holder).some(showsAxes)) return false;
  let matrix = IDENTITY;
  for (let at: SvgElement | undefined = element; at; at = at.parent) {
    matrix = multiply(placementOf(document, at), matrix);
  }
  const { a, b, c, d } = matrix;
  return Math.abs(b) + Math.abs(c) > NEGLIGIBLE * (Math.abs(a) + Math.abs(d));
}

function showsAxes({ name, attributes, parent }: SvgElement): boolean {
  const [across, down = across] = numbersIn(attributes.stdDeviation ?? attributes.radius);
  if (across !== down || attributes.width !== undefined || attributes.height !== undefined) {
    return true;
  }
  if (name !== "feFlood") return HAS_AXES.test(name);
  // A flood that only colours a shadow has no edges of its own.
  const isCut = childElements(parent!).some((other) => other.attributes.operator === "in");
  return !isCut && Number(attributes["flood-opacity"]) !== 0;
}
