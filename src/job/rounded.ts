/** To the three decimals of every figure in a report. */
export function rounded(value: number): number {
  return Math.round(value * 1000) / 1000 + 0;
}
