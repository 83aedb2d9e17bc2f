// `<switch>` and the attributes that it goes by, settled as a browser set to English settles them.
import { childElements, type SvgDocument, type SvgElement } from "./element.ts";

export const XHTML = "http://www.w3.org/1999/xhtml";
const BRANCH =
  /^(?:a|circle|ellipse|foreignObject|g|image|line|path|poly\w+|rect|svg|switch|text|use)$/;

/** Hides what is not chosen. A `<switch>` is then a plain group. */
export function settleConditions({ elements }: SvgDocument): void {
  for (const element of elements) {
    if (!passes(element)) hide(element);
    if (element.name === "switch") {
      const branches = childElements(element).filter(({ name }) => BRANCH.test(name));
      const chosen = branches.find(passes);
      for (const branch of branches) if (branch !== chosen) hide(branch);
    }
  }
}

/** Browsers no longer heed `requiredFeatures`. */
function passes({ attributes: { requiredExtensions, systemLanguage } }: SvgElement): boolean {
  return (requiredExtensions === undefined || requiredExtensions.trim() === XHTML) &&
    (systemLanguage === undefined || /(?:^|,)\s*en\b/i.test(systemLanguage));
}

function hide(element: SvgElement): void {
  element.style.display = "none";
  (element.important ??= new Set()).add("display");
}
