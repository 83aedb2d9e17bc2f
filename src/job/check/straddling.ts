// Work that runs over the edge of a part, such as a pattern with a bleed.
import { Box } from "../../geometry/bounds.ts";
import { type Boxed, nest } from "../nesting.ts";
import { polylineOf } from "../outlines.ts";
import { between, distance, type Point } from "../point.ts";

const PROBES = 8;
/** Probes lie this far to either side in turn, so that a line along an edge is only half inside. */
const ASIDE_MM = 0.1;

/** For each thing, the index of the outline that holds more than half of its length, or -1. */
export function mostlyInside(things: readonly Boxed[], outlines: readonly Boxed[]): number[] {
  const probes = things.map(probesOf);
  const parents = nest(probes.flat(), outlines);
  let end = 0;
  return probes.map(({ length }) => {
    end += length;
    const own = parents.subarray(end - length, end);
    return own.find((one) => own.filter((other) => other === one).length > PROBES / 2) ?? -1;
  });
}

/** Short lines at even steps along a path. */
function probesOf({ path, turn }: Boxed): Boxed[] {
  const values = polylineOf(path);
  const sides: [from: Point, to: Point][] = [];
  for (let at = 2; at < values.length; at += 2) {
    sides.push([{ x: values[at - 2]!, y: values[at - 1]! }, {
      x: values[at]!,
      y: values[at + 1]!,
    }]);
  }
  const stepMm = sides.reduce((sum, side) => sum + distance(...side), 0) / PROBES;
  const probes: Boxed[] = [];
  let nextMm = stepMm / 2;
  for (const [from, to] of sides) {
    const lengthMm = distance(from, to);
    for (; nextMm < lengthMm && probes.length < PROBES; nextMm += stepMm) {
      const { x, y } = between(from, to, nextMm / lengthMm);
      const aside = (probes.length % 2 ? ASIDE_MM : -ASIDE_MM) / lengthMm;
      const dx = aside * (from.y - to.y);
      const dy = aside * (to.x - from.x);
      const points = [x + dx, y + dy, x + 2 * dx, y + 2 * dy];
      probes.push({ path: { verbs: ["M", "L"], points }, box: new Box().addPoints(points), turn });
    }
    nextMm -= lengthMm;
  }
  return probes;
}
