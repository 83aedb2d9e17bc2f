// Text whose font is not settled where it stands: a `<use>` or an animation has a say.
import { linkedElement, type SvgDocument, type SvgElement } from "../../svg/document/element.ts";
import type { StyleRequest } from "./font_request.ts";
import { MEMBER_STYLES } from "./font_supply.ts";

/** How far it follows `<use>` elements, which can show one another without end. */
const MAX_HOPS = 2;
const MAX_PLACES = 6;
const FONT_STYLE = /^font(?:-weight|-style)?$/;

export class Restyling {
  readonly #isAnimated: boolean;
  /** For each element that a `<use>` shows, those that do. */
  readonly #users = new Map<SvgElement, SvgElement[]>();

  constructor(document: SvgDocument) {
    const inKeyframes = [...document.keyframes.values()].flat()
      .flatMap(({ declarations }) => declarations.map(({ property }) => property));
    const inSmil = document.elements.flatMap(({ attributes }) => attributes.attributeName ?? []);
    this.#isAnimated = [...inKeyframes, ...inSmil].some((name) => FONT_STYLE.test(name));
    for (const element of document.elements) {
      const used = element.name === "use" && linkedElement(document, element);
      if (!used) continue;
      const users = this.#users.get(used) ?? [];
      if (users.length < MAX_PLACES) this.#users.set(used, [...users, element]);
    }
  }

  mayChange(element: SvgElement): boolean {
    if (this.#isAnimated || this.#users.has(element)) return true;
    return element.parent !== undefined && this.mayChange(element.parent);
  }

  /** The element with the ancestors that it has in each place where it shows. There is at least one. */
  placesOf(element: SvgElement, hops = 0): SvgElement[] {
    const { parent } = element;
    if (!parent || hops > MAX_HOPS || !this.mayChange(element)) return [element];
    const users = (this.#users.get(element) ?? []).flatMap((use) => this.placesOf(use, hops + 1));
    const isHidden = element.name === "symbol" || parent.name === "defs";
    const parents = isHidden && users.length ? users : [...this.placesOf(parent, hops), ...users];
    return parents.slice(0, MAX_PLACES).map((host) => ({ ...element, parent: host }));
  }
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
