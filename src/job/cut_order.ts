import { Box } from "../geometry/bounds.ts";
import type { Path } from "../geometry/drawing.ts";
import { firstWhere } from "../geometry/search.ts";
import { lengthOf } from "../geometry/segments.ts";

/** Below this many outlines inside one another, size alone decides, which is quicker. */
const MAX_DEPTH = 6;
const SLACK_MM = 0.001;

/** One subpath for the laser to follow. */
export interface Cut {
  readonly path: Path;
  readonly lengthMm: number;
}

interface Entry extends Cut {
  readonly index: number;
  readonly box: Box;
  /** Smaller for a cut than for any around it. */
  readonly size: number;
}

/** Keeps the subpaths' order, but for moving each ahead of those whose box is around its own. */
export function innerFirst(subpaths: readonly Path[]): Cut[] {
  const entries = subpaths.map((path, index): Entry => {
    const box = new Box().addPath(path), lengthMm = lengthOf(path);
    const halfPerimeter = box.maxX - box.minX + box.maxY - box.minY;
    return {
      path,
      lengthMm,
      index,
      box,
      size: halfPerimeter + Math.min(lengthMm * 1e-6, SLACK_MM),
    };
  });
  const fromLeft = [...entries].sort((a, b) => a.box.minX - b.box.minX);
  const ordered = new Set<Entry>();
  function visit(outer: Entry, depth: number): void {
    if (ordered.has(outer)) return;
    const { minX, minY, maxX, maxY } = outer.box, inside: Entry[] = [];
    const first = firstWhere(fromLeft, ({ box }) => box.minX >= minX - SLACK_MM);
    for (let i = first; i < fromLeft.length && fromLeft[i]!.box.minX <= maxX; i++) {
      const entry = fromLeft[i]!, { box } = entry;
      const within = box.minY >= minY - SLACK_MM && box.maxY <= maxY + SLACK_MM &&
        box.maxX <= maxX + SLACK_MM;
      if (within && entry.size < outer.size && !ordered.has(entry)) inside.push(entry);
    }
    if (depth < MAX_DEPTH) {
      inside.sort((a, b) => a.index - b.index).forEach((entry) => visit(entry, depth + 1));
    } else inside.sort((a, b) => a.size - b.size).forEach((entry) => ordered.add(entry));
    ordered.add(outer);
  }
  for (const entry of entries) visit(entry, 0);
  return [...ordered];
}
