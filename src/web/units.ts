export type Unit = "mm" | "in";

const MM_PER: Record<Unit, number> = { mm: 1, in: 25.4 };

function amount(mm: number, unit: Unit, decimals: number): string {
  const maximumFractionDigits = unit === "in" ? decimals + 1 : decimals;
  return (mm / MM_PER[unit]).toLocaleString("en", { maximumFractionDigits });
}

export function formatSize(widthMm: number, heightMm: number, unit: Unit): string {
  return `${amount(widthMm, unit, 2)} × ${amount(heightMm, unit, 2)} ${unit}`;
}

export function formatLength(mm: number, unit: Unit): string {
  return `${amount(mm, unit, mm < 100 ? 1 : 0)} ${unit}`;
}

export function formatSpeed(mmPerSecond: number, unit: Unit): string {
  return `${amount(mmPerSecond, unit, 1)} ${unit}/s`;
}
