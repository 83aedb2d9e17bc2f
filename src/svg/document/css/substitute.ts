// Fills in `var()` and works out `calc()`, neither of which the rasteriser knows.
import { checkLimit, LIMITS } from "../../../base/limits.ts";
import { type SvgElement, valueOf } from "../element.ts";
import { NUMBER, quantityOf } from "../lengths.ts";

const MAX_ROUNDS = 16;
const VARIABLE = /var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\((?:[^()]|\([^()]*\))*\))*))?\)/g;
const CALC = /calc\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)/g;
const TOKEN = new RegExp(`${NUMBER.source}[a-z%]*|[-+*/()]`, "gi");
const UNSET = "\0";

type Quantity = [amount: number, unit: string];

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
  if (value.includes("var(") || value.includes(UNSET)) return undefined;
  return value.replace(CALC, (calc) => {
    const [amount, unit] = sum(calc.match(TOKEN)!.reverse());
    return Number.isFinite(amount) ? `${amount}${unit}` : calc;
  });
}

/** The tokens are in reverse. The amount is `NaN` where units differ, as in `100% - 2px`. */
function sum(tokens: string[]): Quantity {
  let [amount, unit] = product(tokens);
  while (tokens.at(-1) === "+" || tokens.at(-1) === "-") {
    const sign = tokens.pop() === "-" ? -1 : 1;
    const [other, otherUnit] = product(tokens);
    amount = unit === otherUnit ? amount + sign * other : NaN;
  }
  return [amount, unit];
}

function product(tokens: string[]): Quantity {
  let [amount, unit] = factor(tokens);
  while (tokens.at(-1) === "*" || tokens.at(-1) === "/") {
    const divides = tokens.pop() === "/";
    const [other, otherUnit] = factor(tokens);
    amount = divides ? amount / other : amount * other;
    unit ||= otherUnit;
  }
  return [amount, unit];
}

function factor(tokens: string[]): Quantity {
  const token = tokens.pop();
  if (token !== "(") {
    const [amount, unit] = quantityOf(token);
    return unit === "ms" ? [amount / 1000, "s"] : [amount, unit];
  }
  const inner = sum(tokens);
  tokens.pop();
  return inner;
}
