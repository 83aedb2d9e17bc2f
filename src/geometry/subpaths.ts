import type { Path } from "./drawing.ts";

/** Splits a path at each move. */
export function subpathsOf(path: Path): Path[] {
  const { verbs, points } = path;
  if (verbs.lastIndexOf("M") === 0) return [path];
  const subpaths: Path[] = [];
  let firstVerb = 0, firstPoint = 0, at = 0;
  for (let i = 0; i < verbs.length; i++) {
    at += verbs[i] === "C" ? 6 : verbs[i] === "Z" ? 0 : 2;
    if (i + 1 < verbs.length && verbs[i + 1] !== "M") continue;
    subpaths.push({ verbs: verbs.slice(firstVerb, i + 1), points: points.slice(firstPoint, at) });
    firstVerb = i + 1;
    firstPoint = at;
  }
  return subpaths;
}

/** Whether every subpath is closed. */
export function isClosed({ verbs }: Path): boolean {
  for (let i = verbs.indexOf("M", 1); i > 0; i = verbs.indexOf("M", i + 1)) {
    if (verbs[i - 1] !== "Z") return false;
  }
  return verbs.at(-1) === "Z";
}
