/** Gives numbers from `min` up to `max`, in an order that the seed fixes. */
export function seeded(seed: number): (min?: number, max?: number) => number {
  let state = seed;
  return (min = 0, max = 1) => {
    state = Math.imul(state, 1664525) + 1013904223 >>> 0;
    return min + (max - min) * state / 2 ** 32;
  };
}
