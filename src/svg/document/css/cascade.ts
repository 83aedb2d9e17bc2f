import type { WarningHandler } from "../../../base/warnings.ts";
import { type Declaration, HTML_PREFIX, type SvgDocument, type SvgElement } from "../element.ts";
import { isValid } from "../properties.ts";
import { htmlDefaultsOf } from "./html_defaults.ts";
import { keysOn } from "./selectors.ts";
import { longhandsOf } from "./shorthands.ts";
import { declarationsIn } from "./split.ts";
import { readStyleSheets } from "./style_sheet.ts";
import { substitute } from "./substitute.ts";
import { copyForVariables } from "./use_variables.ts";

/** Settles each element's `style`, so that no later step needs to know of selectors. */
export async function applyStyles(document: SvgDocument, warn: WarningHandler): Promise<void> {
  const sheets = document.elements.filter(isStyleSheet);
  const rules = sheets.length ? await readStyleSheets(sheets, document, warn) : [];
  // Some editors write a class for each shape, so trying every rule on each would take too long.
  const byKey = new Map<string, number[]>();
  for (const [index, { key }] of rules.entries()) {
    if (!byKey.has(key)) byKey.set(key, []);
    byKey.get(key)!.push(index);
  }
  const declared = new Map<SvgElement, Declaration[]>();
  for (const element of document.elements) {
    const { style } = element.attributes;
    const declarations = element.name.startsWith(HTML_PREFIX) ? htmlDefaultsOf(element) : [];
    const candidates = rules.length
      ? [...keysOn(element)].flatMap((key) => byKey.get(key) ?? [])
      : [];
    for (const index of candidates.sort((a, b) => a - b)) {
      if (rules[index]!.matches(element)) declarations.push(...rules[index]!.declarations);
    }
    if (style) declarations.push(...declarationsIn(style));
    if (declarations.length === 0) continue;
    declared.set(element, declarations);
    settle(element, declarations);
  }
  copyForVariables(document, declared, settle);
}

function isStyleSheet({ name, attributes: { type } }: SvgElement): boolean {
  return (name === "style" || name === "html:style") && (!type || /^\s*text\/css/i.test(type));
}

function settle(element: SvgElement, declarations: Declaration[]): void {
  const isVariable = ({ property }: Declaration): boolean => property.startsWith("--");
  declarations.sort((a, b) => Number(a.important) - Number(b.important));
  for (const { property, value } of declarations.filter(isVariable)) {
    element.style[property] = value;
  }
  for (const declaration of declarations.filter((entry) => !isVariable(entry))) {
    const value = substitute(declaration.value, element);
    // An empty value is passed over, and one that lacks a variable takes back those before it.
    if (value === "") continue;
    for (const [property, part] of longhandsOf(declaration.property, value ?? "unset")) {
      if (!isValid(property, part)) continue;
      element.style[property] = part;
      if (declaration.important) (element.important ??= new Set()).add(property);
    }
  }
}
