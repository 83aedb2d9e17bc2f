// Works out `calc()` and its kin, and the units that the rasteriser does not know.
import type { SvgElement } from "../element.ts";
import { fontSizeOf } from "../font_style.ts";
import { NUMBER, quantityOf, toDegrees, toPx, viewportOf, wholeFor } from "../lengths.ts";
import { replaceCalls } from "./calls.ts";

/** An amount of one unit, plus a percentage whose meaning is not yet known. */
interface Quantity {
  readonly amount: number;
  readonly unit: "" | "px" | "deg" | "s";
  readonly percent: number;
}

const MATH = /(?<![\w-])(?:calc|min|max|clamp)\(/gi;
const NEWER_LENGTH =
  /(?<![\w#.-])[-+]?(?:\d+\.?\d*|\.\d+)(?:rem|ch|q|[sld]?v(?:[whib]|min|max))\b/gi;
const TOKEN = new RegExp(`${NUMBER.source}[a-z%]*|[a-z]*\\(|[a-z]+|[-+*/),]`, "gi");
const UNREADABLE: Quantity = { amount: NaN, unit: "", percent: 0 };
/** Each is a step of recursion at most. */
const MAX_TOKENS = 1000;

/**
 * A value with its sums done. A length with a percentage in it becomes `calc(1px + 2%)`, which
 * `toPx` reads. What cannot be worked out stays as it is.
 */
export function calculate(value: string, element: SvgElement, property: string): string {
  return replaceCalls(value, MATH, (name, inner) => {
    const tokens = `${name}(${inner})`.toLowerCase().match(TOKEN)!;
    if (tokens.length > MAX_TOKENS) return;
    const { amount, unit, percent } = new Calculation(tokens, element, property).factor();
    if (!Number.isFinite(amount + percent)) return;
    if (!percent) return `${amount}${unit}`;
    return amount ? `calc(${amount}px + ${percent}%)` : `${percent}%`;
  }).replace(NEWER_LENGTH, (length) => `${pxOf(length, element, property)}px`);
}

function pxOf(length: string, element: SvgElement, property: string): number {
  const [amount, unit] = quantityOf(length);
  let root = element;
  while (root.parent) root = root.parent;
  const fontOwner = (owner: SvgElement): SvgElement | undefined =>
    property === "font-size" && owner === element ? owner.parent : owner;
  if (unit === "rem") return amount * fontSizeOf(fontOwner(root));
  const side = /^[sld]?v(\w+)$/.exec(unit)?.[1];
  if (!side) return toPx(length, NaN, fontSizeOf(fontOwner(element)));
  const viewport = viewportOf(root);
  const w = toPx(root.attributes.width, NaN) || viewport.width;
  const h = toPx(root.attributes.height, NaN) || viewport.height;
  const sides = { w, i: w, h, b: h, min: Math.min(w, h), max: Math.max(w, h) };
  return amount * sides[side as keyof typeof sides] / 100;
}

function scaled({ amount, unit, percent }: Quantity, factor: number): Quantity {
  return { amount: amount * factor, unit, percent: percent * factor };
}

class Calculation {
  /** In reverse. */
  readonly #tokens: string[];
  readonly #element: SvgElement;
  readonly #property: string;

  constructor(tokens: string[], element: SvgElement, property: string) {
    this.#tokens = tokens.reverse();
    this.#element = element;
    this.#property = property;
  }

  factor(): Quantity {
    const token = this.#tokens.pop() ?? "";
    if (!token.endsWith("(")) return this.#quantity(token);
    const terms = [this.#sum()];
    while (this.#tokens.pop() === ",") terms.push(this.#sum());
    if (token === "(" || token === "calc(") return terms[0]!;
    const sizes = terms.map((term) => this.#sizeOf(term));
    const [least = NaN, wanted = NaN, most = NaN] = sizes;
    const chosen = {
      "min(": Math.min(...sizes),
      "max(": Math.max(...sizes),
      "clamp(": Math.max(least, Math.min(wanted, most)),
    }[token];
    return terms[sizes.indexOf(chosen ?? NaN)] ?? UNREADABLE;
  }

  #sum(): Quantity {
    let total = this.#product();
    while (this.#tokens.at(-1) === "+" || this.#tokens.at(-1) === "-") {
      const sign = this.#tokens.pop() === "-" ? -1 : 1;
      const { amount, unit, percent } = scaled(this.#product(), sign);
      total = {
        amount: total.amount + amount,
        unit: total.unit || unit,
        percent: total.percent + percent,
      };
    }
    return total;
  }

  #product(): Quantity {
    let total = this.factor();
    while (this.#tokens.at(-1) === "*" || this.#tokens.at(-1) === "/") {
      const divides = this.#tokens.pop() === "/";
      const other = this.factor();
      if (divides) total = scaled(total, 1 / other.amount);
      else if (other.unit || other.percent) total = scaled(other, total.amount);
      else total = scaled(total, other.amount);
    }
    return total;
  }

  #quantity(token: string): Quantity {
    if (token === "pi") return { amount: Math.PI, unit: "", percent: 0 };
    const [amount, unit] = quantityOf(token);
    if (unit === "" || unit === "s") return { amount, unit, percent: 0 };
    if (unit === "ms") return { amount: amount / 1000, unit: "s", percent: 0 };
    if (unit === "%") return { amount: 0, unit: "", percent: amount };
    const degrees = toDegrees(token);
    if (!Number.isNaN(degrees)) return { amount: degrees, unit: "deg", percent: 0 };
    return { amount: pxOf(token, this.#element, this.#property), unit: "px", percent: 0 };
  }

  #sizeOf({ amount, percent }: Quantity): number {
    return amount + (percent && percent * wholeFor(this.#element, this.#property) / 100);
  }
}
