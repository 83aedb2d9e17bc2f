// Fills in `var()`.
import { checkLimit, LIMITS } from "../../../base/limits.ts";
import { type SvgElement, valueOf } from "../element.ts";

const MAX_ROUNDS = 16;
const VARIABLE = /var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\((?:[^()]|\([^()]*\))*\))*))?\)/g;
const UNSET = "\0";

/** A value as it applies to an element, or nothing if it needs a variable that is not set. */
export function substitute(value: string, element: SvgElement): string | undefined {
  for (let round = 0; round < MAX_ROUNDS && value.includes("var("); round++) {
    let length = value.length;
    value = value.replace(VARIABLE, (_, name: string, fallback?: string) => {
      const text = valueOf(element, name) ?? fallback?.trim() ?? UNSET;
      checkLimit(
        length += text.length,
        LIMITS.cssValue,
        "characters in a value made of CSS variables",
      );
      return text;
    });
  }
  return value.includes("var(") || value.includes(UNSET) ? undefined : value;
}
