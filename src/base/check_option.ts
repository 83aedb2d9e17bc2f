import { ConversionError } from "./errors.ts";
import { quote } from "./quote.ts";

/** The error for an option whose value cannot be used. */
export function optionError(name: string, value: unknown, expected: string): ConversionError {
  const shown = typeof value === "number" ? value : quote(String(value));
  return new ConversionError("invalid-option", `Cannot use ${name} ${shown}: expected ${expected}`);
}

/** Refuses an option that is given, and is not a finite number above zero. */
export function checkPositive(name: string, value: number | undefined): void {
  if (value !== undefined && !(Number.isFinite(value) && value > 0)) {
    throw optionError(name, value, "a number above 0");
  }
}

/** Refuses an option that is given, and is not a number from `min` to `max`. */
export function checkRange(
  name: string,
  value: number | undefined,
  min: number,
  max: number,
): void {
  if (value !== undefined && !(typeof value === "number" && value >= min && value <= max)) {
    throw optionError(name, value, `a number from ${min} to ${max}`);
  }
}

/** Refuses an option that is given, and is not a whole number from `min` to `max`. */
export function checkWhole(
  name: string,
  value: number | undefined,
  min: number,
  max: number,
): void {
  if (value !== undefined && !(Number.isInteger(value) && value >= min && value <= max)) {
    throw optionError(name, value, `a whole number from ${min} to ${max}`);
  }
}

/** Refuses an option that is given, and is none of `choices`. */
export function checkChoice(name: string, value: string | undefined, choices: string[]): void {
  if (value !== undefined && !choices.includes(value)) {
    throw optionError(name, value, `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`);
  }
}
