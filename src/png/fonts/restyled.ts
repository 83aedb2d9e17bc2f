// Text whose weight or slant is not settled where it stands: a `<use>` or an animation has a say.
import { linkedElement, type SvgDocument, type SvgElement } from "../../svg/document/element.ts";
import type { StyleRequest } from "./font_request.ts";
import { MEMBER_STYLES } from "./font_supply.ts";

const FONT_STYLE = /^font(?:-weight|-style)?$/;

export function restyledIn(document: SvgDocument): (element: SvgElement) => boolean {
  const isAnimated =
    document.elements.some((e) => FONT_STYLE.test(e.attributes.attributeName ?? "")) ||
    [...document.keyframes.values()].flat().some(({ declarations }) =>
      declarations.some(({ property }) => FONT_STYLE.test(property))
    );
  const used = new Set(
    document.elements.filter(({ name }) => name === "use").map((e) => linkedElement(document, e)),
  );
  const isUsed = (element: SvgElement | undefined): boolean =>
    element !== undefined && (used.has(element) || isUsed(element.parent));
  return (element) => isAnimated || isUsed(element);
}

/** A request for each member of a whole family. One of them is `request` itself. */
export function stylesOf(request: StyleRequest): StyleRequest[] {
  const isBold = request.weight > 500;
  return MEMBER_STYLES.map(({ bold, italic }) => {
    if (bold === isBold && italic === request.italic) return request;
    const otherWeight = bold ? 700 : 400;
    const weight = bold === isBold ? request.weight : otherWeight;
    return { ...request, weight, italic, makesUp: false };
  });
}
