// What a <use> shows takes the variables of that <use>, which is how icons are given colours.
import { checkLimit } from "../../../base/limits.ts";
import {
  childElements,
  type Declaration,
  linkedElement,
  type SvgDocument,
  type SvgElement,
  valueOf,
} from "../element.ts";

const MAX_COPIES = 200_000;

type Settle = (element: SvgElement, declarations: Declaration[]) => void;

/**
 * Points each `<use>` whose variables are not those of its target at a copy of the target, whose
 * style is settled with them. `declared` has what the style sheets give each element.
 */
export function copyForVariables(
  document: SvgDocument,
  declared: ReadonlyMap<SvgElement, Declaration[]>,
  settle: Settle,
): void {
  const { root, elements, byId } = document;
  const names = variablesBelow(root, declared);
  if (names.length === 0) return;
  const originalCount = elements.length;
  const links = new Map(elements.map((element) => [element, element.attributes.href]));
  const ids = new Map<string, string>();

  // Copies join the list, so that the <use> elements in them get their turn.
  for (const use of elements) {
    const target = use.name === "use" ? linkedElement(document, use) : undefined;
    if (!target?.parent) continue;
    const own = names.map((name) => valueOf(use, name));
    const isSame = names.every((name, i) => valueOf(target.parent!, name) === own[i]);
    if (isSame || !mayVary(target)) continue;
    const key = JSON.stringify([target.attributes.id, own]);
    if (!ids.has(key)) ids.set(key, define(target, own));
    use.attributes.href = `#${ids.get(key)}`;
  }

  function mayVary(element: SvgElement): boolean {
    const stated = declared.get(element)?.map(({ value }) => value) ?? [];
    return element.name === "use" ||
      [...stated, ...Object.values(element.attributes)].some((text) => text?.includes("var(")) ||
      childElements(element).some(mayVary);
  }

  function define(target: SvgElement, values: readonly (string | undefined)[]): string {
    const holder = append(root, "defs");
    names.forEach((name, i) => {
      if (values[i] !== undefined) holder.style[name] = values[i];
    });
    let id = `${target.attributes.id}-${ids.size}`;
    while (byId.has(id)) id += "-";
    const copy = copyInto(holder, target);
    copy.attributes.id = id;
    byId.set(id, copy);
    return id;
  }

  function copyInto(parent: SvgElement, original: SvgElement): SvgElement {
    const copy = append(parent, original.name, original.notes);
    Object.assign(copy.attributes, original.attributes);
    delete copy.attributes.id;
    if (copy.name === "use") copy.attributes.href = links.get(original);
    settle(copy, declared.get(original) ?? []);
    for (const child of original.children) {
      if (typeof child === "string") copy.children.push(child);
      else copyInto(copy, child);
    }
    return copy;
  }

  function append(parent: SvgElement, name: string, notes?: SvgElement["notes"]): SvgElement {
    const attributes = Object.create(null);
    const element = { name, attributes, notes, style: Object.create(null), children: [], parent };
    parent.children.push(element);
    const copies = elements.push(element) - originalCount;
    checkLimit(copies, MAX_COPIES, "elements that <use> shows with other CSS variables");
    return element;
  }
}

/** Those that only the root sets are the same everywhere. */
function variablesBelow(
  root: SvgElement,
  declared: ReadonlyMap<SvgElement, Declaration[]>,
): string[] {
  const names = new Set<string>();
  for (const [element, declarations] of declared) {
    if (element === root) continue;
    for (const { property } of declarations) if (property.startsWith("--")) names.add(property);
  }
  return [...names];
}
