// Animatable values as numbers in a pattern, so that one set of sums serves every type.
import { COLOR_PROPERTIES, formatColor } from "../svg/document/colors.ts";
import { plainValue } from "../svg/document/css/values.ts";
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
  `url\\([^)]*\\)|(calc\\([^)]*\\)|${NUMBER.source}[a-z%]*)|#\\w+|[a-z_][\\w-]*|[\\s,]+`,
  "gi",
);
const NEVER_BLENDED = /^(?:href|class|display|visibility|font-family|in2?|result)$/;
/** Their percentages refer to a box or a path, and are blended as they are. */
const KEEPS_SHARES = /^(?:clip-path|offset-.*|transform-origin)$/;
const INITIAL: [RegExp, string][] = [
  [/opacity$|^stroke-width$/, "1"],
  [/^(?:fill|color|stop-color|flood-color)$/, "black"],
  [/^(?:stroke|stroke-dasharray|filter|transform|translate|rotate|scale)$/, "none"],
  [/^(?:clip|offset)-path$/, "none"],
  [/^offset-(?:rotate|anchor)$/, "auto"],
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
  text = plainValue(text, element, property, stage.readColor) ?? text;
  if (text === "inherit" && element.parent) text = currentText(element.parent, property);
  if (property === "d") return pathValue(text);
  if (text.startsWith("path(")) {
    const { pattern, numbers } = pathValue(text);
    return { pattern: `path("${pattern}")`, numbers };
  }
  if (COLOR_PROPERTIES.includes(property)) {
    const color = stage.readColor(
      /^currentcolor$/i.test(text) ? currentText(element, "color") : text,
    );
    return color ? { pattern: COLOR, numbers: color } : { pattern: text, numbers: [] };
  }
  const numbers: number[] = [];
  const separator = (found: string): string =>
    KEEPS_SHARES.test(property) && found.includes(",") ? "," : " ";
  function colorSlots(color: string): string {
    numbers.push(...stage.readColor(color) ?? [0, 0, 0, 1]);
    return COLOR;
  }
  const pattern = text.trim().replace(WORD_OR_QUANTITY, (found, quantity?: string) => {
    if (found.startsWith("#") && property === "filter") return colorSlots(found);
    if (!quantity) return /^[\s,]/.test(found) ? separator(found) : found;
    if (KEEPS_SHARES.test(property) && !Number.isNaN(toPx(quantity, 0))) {
      numbers.push(toPx(quantity, 0), toPx(quantity, 100) - toPx(quantity, 0));
      return `calc(${SLOT}px + ${SLOT}%) `;
    }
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

/** How many numbers a part of a pattern stands for. */
export function slotsIn(pattern: string): number {
  return pattern.split(SLOT).length - 1 + 4 * (pattern.split(COLOR).length - 1);
}

export function isColor({ pattern }: Value): boolean {
  return pattern === COLOR;
}

export function formatValue({ pattern, numbers }: Value): string {
  let next = 0;
  return pattern.replace(/[^\P{Cc}\s]/gu, (slot) => {
    if (slot === COLOR) return formatColor(numbers.slice(next, next += 4));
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
