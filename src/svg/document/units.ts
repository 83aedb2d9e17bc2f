// Numbers and their units, whatever element they stand on.
export const PX_PER_INCH = 96;
export const MM_PER_INCH = 25.4;
export const DEFAULT_FONT_PX = 16;
export const NUMBER = /[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/gi;

const PX_PER_UNIT = new Map([
  ["", 1],
  ["px", 1],
  ["in", PX_PER_INCH],
  ["cm", PX_PER_INCH / 2.54],
  ["mm", PX_PER_INCH / MM_PER_INCH],
  ["q", PX_PER_INCH / MM_PER_INCH / 4],
  ["pt", PX_PER_INCH / 72],
  ["pc", PX_PER_INCH / 6],
  ["rem", DEFAULT_FONT_PX],
]);
const EMS_PER_UNIT = new Map([["em", 1], ["ex", 0.5], ["ch", 0.5]]);
const DEGREES_PER_UNIT = new Map([["", 1], ["deg", 1], ["turn", 360], ["grad", 0.9], [
  "rad",
  180 / Math.PI,
]]);
/** What is left of a `calc()` that cannot be worked out until its percentage has a meaning. */
const LENGTH_AND_SHARE = /^calc\((\S+)px \+ (\S+)%\)$/;
const QUANTITY = new RegExp(`^\\s*(${NUMBER.source})\\s*([a-z%]*)\\s*$`, "i");

/** A number and its unit in lower case. The number is `NaN` if the text is neither. */
export function quantityOf(text: string | undefined): [amount: number, unit: string] {
  const [, amount, unit = ""] = QUANTITY.exec(text ?? "") ?? [];
  return [Number(amount), unit.toLowerCase()];
}

/** A length in px, or `NaN`. A percentage is a share of `whole`. */
export function toPx(text: string | undefined, whole: number, emPx = DEFAULT_FONT_PX): number {
  const sum = text?.startsWith("calc(") && LENGTH_AND_SHARE.exec(text);
  if (sum) return Number(sum[1]) + Number(sum[2]) * whole / 100;
  const [amount, unit] = quantityOf(text);
  if (unit === "%") return amount * whole / 100;
  return amount * (PX_PER_UNIT.get(unit) ?? emPx * (EMS_PER_UNIT.get(unit) ?? NaN));
}

export function toDegrees(text: string | undefined): number {
  const [amount, unit] = quantityOf(text);
  return amount * (DEGREES_PER_UNIT.get(unit) ?? NaN);
}

export function numbersIn(text: string | undefined): number[] {
  return text?.match(NUMBER)?.map(Number) ?? [];
}
