import { checkChoice } from "../base/check_option.ts";
import { formatNumber } from "../base/text_buffer.ts";
import type { Warning } from "../base/warnings.ts";
import type { Bounds } from "./drawing.ts";

/** What one unit of a file stands for. A `px` is 1/96 inch, and a `pt` 1/72. */
export type Unit = "mm" | "cm" | "in" | "pt" | "px";

export const MM_PER_UNIT: Readonly<Record<Unit, number>> = {
  mm: 1,
  cm: 10,
  in: 25.4,
  pt: 25.4 / 72,
  px: 25.4 / 96,
};

export function checkUnits(units: string | undefined): void {
  checkChoice("units", units, Object.keys(MM_PER_UNIT));
}

/** The warning for a file that states no unit. `reason` says why this one was taken. */
export function guessedUnit(unit: Unit, { minX, minY, maxX, maxY }: Bounds, reason = ""): Warning {
  const size = `${formatNumber(maxX - minX, 3)} x ${formatNumber(maxY - minY, 3)} mm`;
  return {
    code: "guessed-unit",
    message: `The file states no unit; the guess is ${unit}${reason && ` (${reason})`}, ` +
      `which makes the drawing ${size}`,
  };
}
