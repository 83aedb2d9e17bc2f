/**
 * The cosine and sine of an angle given in whole turns.
 *
 * `Math.sin` differs between JavaScript engines in its last bit, which can flip a rounding and so
 * change the output. This series uses only the operations that IEEE 754 fixes.
 */
export function cosSin(turns: number): [cos: number, sin: number] {
  const quarters = Math.round(turns * 4);
  const angle = (turns * 4 - quarters) * Math.PI / 2;
  let cos = 1, sin = 1;
  for (let n = 18; n > 0; n -= 2) {
    cos = 1 - cos * angle * angle / (n * (n - 1));
    sin = 1 - sin * angle * angle / (n * (n + 1));
  }
  sin *= angle;
  const quadrant = quarters & 3;
  if (quadrant === 0) return [cos, sin];
  return quadrant === 1 ? [-sin, cos] : quadrant === 2 ? [-cos, -sin] : [sin, -cos];
}
