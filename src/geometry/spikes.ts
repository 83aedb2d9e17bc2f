import type { Point64 } from "clipper2-ts";

/** Clipper can lose a part of a polygon in which a level edge turns back on itself. */
export function withoutSpikes(polygon: Point64[]): Point64[] {
  if (!polygon.some((point, i) => isSpike(polygon.at(i - 2), polygon.at(i - 1), point))) {
    return polygon;
  }
  const kept: Point64[] = [];
  for (const point of polygon) {
    while (isSpike(kept.at(-2), kept.at(-1), point)) kept.pop();
    kept.push(point);
  }
  while (kept.length > 2) {
    if (isSpike(kept.at(-2), kept.at(-1), kept[0]!)) kept.pop();
    else if (isSpike(kept.at(-1), kept[0], kept[1]!)) kept.shift();
    else break;
  }
  return kept;
}

function isSpike(from: Point64 | undefined, tip: Point64 | undefined, to: Point64): boolean {
  return from?.y === to.y && tip?.y === to.y && (tip.x - from.x) * (to.x - tip.x) <= 0;
}
