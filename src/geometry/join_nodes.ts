/** A cell is this many reaches wide, so that most searches look into only one. */
const CELL_REACHES = 8;

/**
 * Sorts points, given as x, y pairs, into nodes. Each point gets the number of the nearest earlier
 * point within `reach` that founded a node, or else its own. Founders lie apart, so a cell of the
 * grid holds few of them however the points crowd.
 */
export function nodesOf(points: Float64Array, reach: number): Int32Array {
  const count = points.length / 2;
  const cellSize = reach * CELL_REACHES;
  const mask = 2 ** (32 - Math.clz32(count)) - 1;
  const firstInBucket = new Int32Array(mask + 1).fill(-1);
  const nextInBucket = new Int32Array(count);
  const nodes = new Int32Array(count);
  const cellOf = (value: number): number => Math.floor(value / cellSize) | 0;
  const bucketOf = (column: number, row: number): number => {
    const mixed = Math.imul(column, 0x9e3779b1) + Math.imul(row, 0x85ebca6b) | 0;
    return (mixed ^ mixed >>> 15) & mask;
  };

  for (let point = 0; point < count; point++) {
    const x = points[2 * point]!;
    const y = points[2 * point + 1]!;
    const left = cellOf(x - reach);
    const top = cellOf(y - reach);
    const columns = cellOf(x + reach) === left ? 1 : 2;
    const rows = cellOf(y + reach) === top ? 1 : 2;
    let node = point;
    let least = reach * reach;
    for (let column = left; column < left + columns; column++) {
      for (let row = top; row < top + rows; row++) {
        for (let at = firstInBucket[bucketOf(column, row)]!; at >= 0; at = nextInBucket[at]!) {
          const dx = points[2 * at]! - x;
          const dy = points[2 * at + 1]! - y;
          if (dx * dx + dy * dy > least) continue;
          least = dx * dx + dy * dy;
          node = at;
        }
      }
    }
    nodes[point] = node;
    if (node !== point) continue;
    const bucket = bucketOf(cellOf(x), cellOf(y));
    nextInBucket[point] = firstInBucket[bucket]!;
    firstInBucket[bucket] = point;
  }
  return nodes;
}
