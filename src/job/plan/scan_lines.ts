// Where the lines of a sweep meet the ink. Polygons are x, y pairs, and the lines are level.

/** Past this many crossings, and a few more for each edge, a sample of the lines stands for all. */
const BASE_CROSSINGS = 1024;
const CROSSINGS_PER_EDGE = 2;

/** Heights with ink all the way between them. */
export interface Band {
  readonly minY: number;
  maxY: number;
  readonly polygons: (readonly number[])[];
}

/** Evenly spread lines of a band, in the order of y. */
export interface ScanLines {
  /** How many lines the band has. */
  readonly count: number;
  /** For each line of the sample, the x of every edge that it crosses, in no order. */
  readonly crossings: readonly number[][];
}

/** The bands of closed polygons, in the order of y. */
export function bandsOf(polygons: readonly (readonly number[])[]): Band[] {
  const bands: Band[] = [];
  for (const own of polygons.map(bandAround).sort((a, b) => a.minY - b.minY)) {
    const last = bands.at(-1);
    if (last && own.minY <= last.maxY) {
      last.maxY = Math.max(last.maxY, own.maxY);
      last.polygons.push(own.polygons[0]!);
    } else if (own.maxY > own.minY) bands.push(own);
  }
  return bands;
}

function bandAround(polygon: readonly number[]): Band {
  let minY = Infinity;
  let maxY = -Infinity;
  for (let at = 1; at < polygon.length; at += 2) {
    minY = Math.min(minY, polygon[at]!);
    maxY = Math.max(maxY, polygon[at]!);
  }
  return { minY, maxY, polygons: [polygon] };
}

export function scanLinesOf(band: Band, intervalMm: number): ScanLines {
  const { minY, maxY, polygons } = band;
  const count = Math.max(1, Math.round((maxY - minY) / intervalMm));
  const sampled = Math.min(count, affordableLines(band));
  const pitchMm = (maxY - minY) / sampled;
  const firstLineFrom = (y: number): number => Math.ceil((y - minY) / pitchMm - 0.5);
  const crossings = Array.from({ length: sampled }, (): number[] => []);
  for (const polygon of polygons) {
    for (let at = 2; at < polygon.length; at += 2) {
      const x0 = polygon[at - 2]!;
      const y0 = polygon[at - 1]!;
      const y1 = polygon[at + 1]!;
      const slope = (polygon[at]! - x0) / (y1 - y0);
      const end = firstLineFrom(Math.max(y0, y1));
      for (let line = firstLineFrom(Math.min(y0, y1)); line < end; line++) {
        crossings[line]!.push(x0 + slope * (minY + (line + 0.5) * pitchMm - y0));
      }
    }
  }
  return { count, crossings };
}

function affordableLines({ minY, maxY, polygons }: Band): number {
  let edges = 0;
  let climbMm = 0;
  for (const polygon of polygons) {
    edges += polygon.length / 2;
    for (let at = 3; at < polygon.length; at += 2) {
      climbMm += Math.abs(polygon[at]! - polygon[at - 2]!);
    }
  }
  const crossingsPerLine = climbMm / (maxY - minY);
  return Math.ceil((BASE_CROSSINGS + CROSSINGS_PER_EDGE * edges) / crossingsPerLine);
}
