/** What every benchmark is given. */
export interface Bench {
  readonly projects: readonly { name: string; file: string }[];
  /** A folder to write in. */
  readonly scratch: string;
  /** The path of the npm build's command, installed on first use. */
  command(): string;
}

export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1]!;
}

/** Runs the contestants in turn, `rounds` times after one round to warm up. Gives each one's median ms. */
export async function race<Name extends string>(
  rounds: number,
  contestants: Record<Name, () => unknown>,
): Promise<Record<Name, number>> {
  const names = Object.keys(contestants) as Name[], times = names.map((): number[] => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [i, name] of names.entries()) {
      const start = performance.now();
      await contestants[name]();
      if (round > 0) times[i]!.push(performance.now() - start);
    }
  }
  return Object.fromEntries(names.map((name, i) => [name, median(times[i]!)])) as Record<
    Name,
    number
  >;
}

/** Prints one figure as the ratio of two measurements, with its target. */
export function report(
  what: string,
  over: number,
  under: number,
  unit: string,
  target: string,
): void {
  const shown = (value: number): string => value.toFixed(value < 100 ? 1 : 0);
  console.log(
    `${what.padEnd(58)}${(over / under).toFixed(2).padStart(6)}  ${`(${target})`.padEnd(16)}` +
      `${shown(over)} / ${shown(under)} ${unit}`,
  );
}
