// A path as `<VertList>` and `<PrimList>`, both in full: other readers know no shorter form.
import type { TextBuffer } from "../../base/text_buffer.ts";
import type { Path } from "../../geometry/drawing.ts";
import type { Matrix } from "../../geometry/matrix.ts";
import { subpathsOf } from "../../geometry/subpaths.ts";

/** Points this near may be one after rounding, and to a reader. */
const SAME_PLACE_MM = 3e-6;
/** Stands for the place of a handle, where a vertex has none. */
const NO_HANDLE = -1;

/**
 * A path's subpaths, in as few lists as will be read back the same. A list has no moves, so a
 * subpath that starts where an open one ends would be taken for more of that.
 */
export function listsOf(path: Path): Path[][] {
  const lists: Path[][] = [];
  let last: Path | undefined;
  for (const subpath of subpathsOf(path)) {
    if (subpath.points.length <= 2) continue;
    if (!last || last.verbs.at(-1) !== "Z" && endsAtStartOf(last, subpath)) lists.push([]);
    lists.at(-1)!.push(last = subpath);
  }
  return lists;
}

/** `toBed` may only shift and mirror. */
export function writeLists(out: TextBuffer, subpaths: Path[], toBed: Matrix): void {
  out.ascii("<VertList>");
  const counts = subpaths.map((subpath) => writeVertices(out, subpath, toBed));
  out.ascii("</VertList><PrimList>");
  let first = 0;
  subpaths.forEach((subpath, i) => {
    writePrimitives(out, subpath, first, counts[i]!);
    first += counts[i]!;
  });
  out.ascii("</PrimList>");
}

function endsAtStartOf({ points }: Path, next: Path): boolean {
  return Math.abs(points.at(-2)! - next.points[0]!) < SAME_PLACE_MM &&
    Math.abs(points.at(-1)! - next.points[1]!) < SAME_PLACE_MM;
}

/** Gives the number of vertices. A curve that closes a subpath ends on the first of them. */
function writeVertices(out: TextBuffer, subpath: Path, { a, d, e, f }: Matrix): number {
  const { verbs, points } = subpath;
  const isClosed = verbs.at(-1) === "Z";
  const ends = isClosed ? verbs.length - 1 : verbs.length;
  const closesInCurve = isClosed && verbs.at(-2) === "C" && endsAtStartOf(subpath, subpath);
  const count = closesInCurve ? ends - 1 : ends;
  // Both coordinates are written, even a zero, since a lone x of 1 means no handle.
  const writeHandle = (x: string, y: string, at: number): void => {
    if (at === NO_HANDLE) out.ascii(x).ascii("1");
    else out.ascii(x).number(a * points[at]! + e).ascii(y).number(d * points[at + 1]! + f);
  };
  let arriving = closesInCurve ? points.length - 4 : NO_HANDLE;
  for (let i = 0, at = 0; i < count; i++) {
    const leavesInCurve = verbs[i + 1] === "C";
    out.ascii("V").number(a * points[at]! + e).ascii(" ").number(d * points[at + 1]! + f);
    writeHandle("c0x", "c0y", leavesInCurve ? at + 2 : NO_HANDLE);
    writeHandle("c1x", "c1y", arriving);
    arriving = leavesInCurve ? at + 4 : NO_HANDLE;
    at += leavesInCurve ? 6 : 2;
  }
  return count;
}

function writePrimitives(out: TextBuffer, { verbs }: Path, first: number, count: number): void {
  const primitives = verbs.at(-1) === "Z" ? count : count - 1;
  for (let i = 0; i < primitives; i++) {
    out.ascii(verbs[i + 1] === "C" ? "B" : "L").whole(first + i)
      .ascii(" ").whole(first + (i + 1) % count);
  }
}
