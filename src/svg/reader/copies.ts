import { ConversionError } from "../../base/errors.ts";
import { checkLimit, LIMITS } from "../../base/limits.ts";
import { quote } from "../../base/quote.ts";
import {
  childElements,
  linkedElement,
  type SvgDocument,
  type SvgElement,
} from "../document/element.ts";

/** The elements whose children are drawn where they stand. */
export const CONTAINERS: ReadonlySet<string> = new Set(["a", "g", "svg", "switch"]);
export const COPIED = "elements drawn by <use>, markers, clips and masks";
export const NESTED = "elements inside each other, with those of <use>, markers, clips and masks";

/** Refuses `<use>` elements that loop or multiply. It counts them, so that none has to be drawn. */
export function checkCopies(document: SvgDocument): void {
  const counts = new Map<SvgElement, number>();
  const open = new Set<SvgElement>();

  function countFrom(element: SvgElement, depth: number): number {
    checkLimit(depth, LIMITS.svgDepth, NESTED);
    const target = element.name === "use" ? linkedElement(document, element) : undefined;
    if (target) return 1 + countCopy(target, depth + 1);
    if (!CONTAINERS.has(element.name)) return 1;
    return countInside(element, depth);
  }

  function countInside(element: SvgElement, depth: number): number {
    return childElements(element).reduce((sum, child) => sum + countFrom(child, depth + 1), 1);
  }

  function countCopy(target: SvgElement, depth: number): number {
    if (open.has(target)) {
      const name = quote(`#${target.attributes.id}`);
      const cause = `a <use> of ${name} draws itself, past the limit of ${LIMITS.svgDepth} levels`;
      throw new ConversionError("limit", `Cannot go on: ${cause}`);
    }
    if (!counts.has(target)) {
      open.add(target);
      counts.set(target, (target.name === "symbol" ? countInside : countFrom)(target, depth));
      open.delete(target);
    }
    return counts.get(target)!;
  }

  checkLimit(countFrom(document.root, 0) - document.elements.length, LIMITS.copies, COPIED);
}
