// Animatable values as numbers in a pattern, so that one set of sums serves every type.
import { COLOR_PROPERTIES, formatColor } from "../svg/document/colors.ts";
import { type SvgElement, valueOf } from "../svg/document/element.ts";
import { NUMBER, toDegrees, toPx, wholeFor } from "../svg/document/lengths.ts";
import { readCommands } from "../svg/document/path_commands.ts";
import { formatNumber } from "../base/text_buffer.ts";
import type { Stage } from "./effect.ts";

export interface Value {
  /** The text with a slot for each number. Only values with one pattern can be blended. */
  readonly pattern: string;
  readonly numbers: readonly number[];
}

const SLOT = "\0", FLAG_SLOT = "\x01", COLOR = "\x02";
const WORD_OR_QUANTITY = new RegExp(
  `url\\([^)]*\\)|#\\w+|[a-z_][\\w-]*|(${NUMBER.source}[a-z%]*)|[\\s,]+`,
  "gi",
);
const NEVER_BLENDED = /^(?:href|class|display|visibility|font-family|in2?|result)$/;
const INITIAL: [RegExp, string][] = [
  [/opacity$|^stroke-width$/, "1"],
  [/^(?:fill|color|stop-color|flood-color)$/, "black"],
  [/^(?:stroke|stroke-dasharray|filter|transform|translate|rotate|scale)$/, "none"],
  [/^visibility$/, "visible"],
  [/^display$/, "inline"],
  [/^font-size$/, "16"],
];

/** The text of a property as it stands on an element. */
export function currentText(element: SvgElement, property: string): string {
  return valueOf(element, property) ?? INITIAL.find(([names]) => names.test(property))?.[1] ?? "0";
}

export function readValue(
  text: string,
  element: SvgElement,
  property: string,
  stage: Stage,
): Value {
  if (NEVER_BLENDED.test(property)) return { pattern: text, numbers: [] };
  if (text === "inherit" && element.parent) text = currentText(element.parent, property);
  if (property === "d") return pathValue(text);
  if (COLOR_PROPERTIES.includes(property)) {
    const color = stage.readColor(
      /^currentcolor$/i.test(text) ? currentText(element, "color") : text,
    );
    return color ? { pattern: COLOR, numbers: color } : { pattern: text, numbers: [] };
  }
  const numbers: number[] = [];
  const pattern = text.trim().replace(WORD_OR_QUANTITY, (found, quantity?: string) => {
    if (!quantity) return /^[\s,]/.test(found) ? " " : found;
    const px = toPx(
      quantity,
      quantity.endsWith("%") && property !== "filter" ? wholeFor(element, property) : 1,
    );
    const degrees = Number.isNaN(px) ? toDegrees(quantity) : NaN;
    if (Number.isNaN(px) && Number.isNaN(degrees)) return found;
    numbers.push(Number.isNaN(px) ? degrees : px);
    // A space keeps apart numbers that only a sign parted.
    return Number.isNaN(px) ? `${SLOT}deg` : `${SLOT} `;
  });
  return { pattern: pattern.replace(/ +/g, " ").replace(/ \)/g, ")").trim(), numbers };
}

function pathValue(text: string): Value {
  const commands = readCommands(text);
  const pattern = commands.map(([letter, args]) =>
    letter + args.map((_, i) => letter === "A" && (i === 3 || i === 4) ? FLAG_SLOT : SLOT).join(" ")
  );
  return { pattern: pattern.join(""), numbers: commands.flatMap(([, args]) => args) };
}

export function listValue(numbers: readonly number[]): Value {
  return { pattern: numbers.map(() => SLOT).join(" "), numbers };
}

export function isColor({ pattern }: Value): boolean {
  return pattern === COLOR;
}

export function formatValue({ pattern, numbers }: Value): string {
  if (pattern === COLOR) return formatColor(numbers);
  let next = 0;
  return pattern.replace(/[^\P{Cc}\s]/gu, (slot) => {
    const value = numbers[next++] ?? 0;
    return slot === FLAG_SLOT ? value >= 0.5 ? "1" : "0" : formatNumber(value, 6);
  });
}

export function canBlend(a: Value, b: Value): boolean {
  return a.pattern === b.pattern && a.numbers.length > 0;
}

/** Values that cannot be blended switch half way. */
export function blend(from: Value, to: Value, share: number): Value {
  if (!canBlend(from, to)) return share < 0.5 ? from : to;
  return { pattern: from.pattern, numbers: mix(from.numbers, to.numbers, share) };
}

export function mix(from: readonly number[], to: readonly number[], share: number): number[] {
  return from.map((value, i) => value + (to[i]! - value) * share);
}

/** `value` plus `times` the other; just `value` if they cannot be added. */
export function add(value: Value, other: Value, times = 1): Value {
  if (!canBlend(value, other)) return value;
  return {
    pattern: value.pattern,
    numbers: value.numbers.map((n, i) => n + times * other.numbers[i]!),
  };
}

export function distance(a: Value, b: Value): number {
  return canBlend(a, b)
    ? Math.sqrt(a.numbers.reduce((sum, n, i) => sum + (n - b.numbers[i]!) ** 2, 0))
    : NaN;
}

/** Keeps a value that an easing overshot within what the property allows. */
export function clampFor(property: string, value: Value): Value {
  if (
    !/opacity$|^(?:r[xy]?|width|height|stroke-width|stroke-dasharray|stdDeviation)$/.test(property)
  ) return value;
  const most = property.endsWith("opacity") ? 1 : Infinity;
  return { ...value, numbers: value.numbers.map((n) => Math.max(0, Math.min(most, n))) };
}
