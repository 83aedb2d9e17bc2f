// Both we and the rasteriser follow references by recursion, so a long chain would exhaust the stack.
import { checkLimit, LIMITS } from "../../base/limits.ts";
import {
  childElements,
  linkedElement,
  type SvgDocument,
  type SvgElement,
} from "../../svg/document/element.ts";

/** Refuses a document in which masks, clips, paints, markers, filters or uses form too long a chain. */
export function checkReferenceDepth(document: SvgDocument): void {
  if (document.byId.size <= LIMITS.referenceDepth) return;
  const lengths = new Map<SvgElement, number>();
  function lengthFrom(element: SvgElement, before: number): number {
    let length = lengths.get(element);
    checkLimit(
      before + (length ?? 0),
      LIMITS.referenceDepth,
      "elements that each refer to the next",
    );
    if (length !== undefined) return length;
    // A reference that leads back here adds nothing.
    lengths.set(element, length = 0);
    for (const target of targetsIn(document, element)) {
      length = Math.max(length, 1 + lengthFrom(target, before + 1));
    }
    lengths.set(element, length);
    return length;
  }
  lengthFrom(document.root, 0);
}

/** What an element, or anything in it, refers to. */
function targetsIn(document: SvgDocument, element: SvgElement): Set<SvgElement> {
  const targets = new Set<SvgElement | undefined>();
  const members = [element];
  for (const member of members) {
    for (const child of childElements(member)) members.push(child);
    if (!/^(?:a|set|animate\w*)$/.test(member.name)) targets.add(linkedElement(document, member));
    for (const value of [...Object.values(member.attributes), ...Object.values(member.style)]) {
      if (!value?.startsWith("url(#")) continue;
      for (const [, id] of value.matchAll(/url\(#([^)]*)\)/g)) targets.add(document.byId.get(id!));
    }
  }
  targets.delete(undefined);
  return targets as Set<SvgElement>;
}
