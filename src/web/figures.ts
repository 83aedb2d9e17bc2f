// Lengths and speeds as the page shows them.
import { MM_PER_UNIT } from "../geometry/units.ts";

export type ShownUnit = "mm" | "in";

function amount(mm: number, unit: ShownUnit, decimals: number): string {
  const maximumFractionDigits = unit === "in" ? decimals + 1 : decimals;
  return (mm / MM_PER_UNIT[unit]).toLocaleString("en", { maximumFractionDigits });
}

export function formatSize(widthMm: number, heightMm: number, unit: ShownUnit): string {
  return `${amount(widthMm, unit, 2)} × ${amount(heightMm, unit, 2)} ${unit}`;
}

export function formatLength(mm: number, unit: ShownUnit): string {
  return `${amount(mm, unit, mm < 100 ? 1 : 0)} ${unit}`;
}

export function formatSpeed(mmPerSecond: number, unit: ShownUnit): string {
  return `${amount(mmPerSecond, unit, 1)} ${unit}/s`;
}
