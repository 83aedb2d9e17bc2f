import type { WarningHandler } from "../../../base/warnings.ts";
import { type Declaration, type SvgDocument, type SvgElement, textContent } from "../element.ts";
import { longhandsOf } from "./shorthands.ts";
import { declarationsIn } from "./split.ts";
import { readStyleSheet } from "./style_sheet.ts";
import { substitute } from "./substitute.ts";

/** Settles each element's `style`, so that no later step needs to know of selectors. */
export async function applyStyles(document: SvgDocument, warn: WarningHandler): Promise<void> {
  const css = document.elements.filter(({ name }) => name === "style").map(textContent).join("\n");
  const rules = css.trim() ? await readStyleSheet(css, document, warn) : [];
  for (const element of document.elements) {
    const { attributes } = element;
    const declarations = rules.filter((rule) => rule.matches(element)).flatMap((rule) =>
      rule.declarations
    );
    if (attributes.style) declarations.push(...declarationsIn(attributes.style));
    if (declarations.length) settle(element, declarations);
    for (const name in attributes) {
      if (attributes[name]?.includes("var(--")) {
        attributes[name] = substitute(attributes[name], element);
      }
    }
  }
}

function settle(element: SvgElement, declarations: Declaration[]): void {
  const isVariable = ({ property }: Declaration): boolean => property.startsWith("--");
  declarations.sort((a, b) => Number(a.important) - Number(b.important));
  for (const { property, value } of declarations.filter(isVariable)) {
    element.style[property] = value;
  }
  for (const declaration of declarations.filter((entry) => !isVariable(entry))) {
    const value = substitute(declaration.value, element);
    if (!value) continue;
    for (const [property, part] of longhandsOf(declaration.property, value)) {
      element.style[property] = part;
      if (declaration.important) (element.important ??= new Set()).add(property);
    }
  }
}
