// Checks of what a caller passes. Plain JavaScript can pass anything, so none trusts the types.
import { checkRange, optionError } from "../base/check_option.ts";
import { ConversionError } from "../base/errors.ts";
import { LIMITS } from "../base/limits.ts";

const LARGEST = LIMITS.coordinateMm;

/** Refuses any of `values` that is missing, or is no number that a coordinate can be. */
export function checkNumbers(values: Record<string, number>): void {
  for (const [name, value] of Object.entries(values)) {
    if (!Number.isFinite(value)) throw optionError(name, value, "a finite number");
    checkRange(name, value, -LARGEST, LARGEST);
  }
}

/** Refuses any of `values` that is given, and is no number from 0 up. */
export function checkLengths(values: Record<string, number | undefined>): void {
  for (const [name, value] of Object.entries(values)) checkRange(name, value, 0, LARGEST);
}

/** Refuses any of `values` that is given, and is no number above 0. */
export function checkSizes(values: Record<string, number | undefined>): void {
  for (const [name, value] of Object.entries(values)) {
    if (value === 0) throw optionError(name, value, "a number above 0");
  }
  checkLengths(values);
}

/** Refuses any of `values` that is given, and is neither true nor false. */
export function checkSwitches(values: Record<string, boolean | undefined>): void {
  for (const [name, value] of Object.entries(values)) {
    if (value !== undefined && typeof value !== "boolean") {
      throw optionError(name, value, "true or false");
    }
  }
}

export function checkText(name: string, value: unknown): void {
  if (typeof value !== "string") throw optionError(name, value, "a string");
}

export function checkList(name: string, value: unknown, shortest: number): void {
  if (!Array.isArray(value) || value.length < shortest) {
    throw optionError(name, value, `an array of ${shortest} or more`);
  }
}

/** With `known`, it refuses any other key too: a misspelt one would be passed over in silence. */
export function checkObject(name: string, value: unknown, known?: readonly string[]): void {
  if (typeof value !== "object" || !value) throw optionError(name, value, "an object");
  if (known && Array.isArray(value)) {
    throw new ConversionError(
      "invalid-option",
      `Cannot use an array as ${name}: expected an object`,
    );
  }
  const stray = known && Object.keys(value).find((key) => !known.includes(key));
  if (stray) throw optionError(`in ${name} the key`, stray, `one of ${known.join(", ")}`);
}

/** Refuses more arguments than a method takes, as other libraries' methods of its name may. */
export function checkArguments(method: string, given: IArguments, most: number): void {
  for (let i = most; i < given.length; i++) {
    if (given[i] === undefined) continue;
    const message = `Cannot use argument ${i + 1} of ${method}: it takes only ${most}`;
    throw new ConversionError("invalid-option", message);
  }
}
