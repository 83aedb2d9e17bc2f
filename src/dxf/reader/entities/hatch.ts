import type { PathShape } from "../../../geometry/drawing.ts";
import { continueWith } from "../../../geometry/join_paths.ts";
import { norm } from "../../../geometry/matrix.ts";
import { PathBuilder } from "../../../geometry/path_builder.ts";
import { cosSin } from "../../../geometry/turn.ts";
import { BrokenRecord, type DxfRecord } from "../file/record.ts";
import { shifted, within } from "../space.ts";
import { sweepBetween } from "./conics.ts";
import { type Context, planeOf } from "./context.ts";
import { closedPath, comesRound, TOLERANCE_MM, unitArc } from "./pen.ts";
import { bulgedPath, drawLine } from "./polylines.ts";
import { splinePath } from "./spline.ts";

const EXTERNAL = 1;
const POLYLINE = 2;
const OUTERMOST = 16;
/** The loops that count in the styles "outer" and "ignore". In the usual style, all do. */
const LOOPS_OF_STYLE = new Map([[1, EXTERNAL | OUTERMOST], [2, EXTERNAL]]);

/** A hatch's loops, which are filled even-odd. */
export function drawHatch(record: DxfRecord, context: Context): PathShape {
  const elevation = record.before(91).number(30, 0);
  const space = shifted(planeOf(record, context), [0, 0, elevation]);
  const path = new PathBuilder();
  for (const loop of loopsOf(record)) {
    const outlines = loop.number(92) & POLYLINE
      ? [bulgedPath(loop.triples(10, 42), true, space)]
      : chained(loop.parts(72).map((edge) => drawEdge(edge, { ...context, space })));
    for (const outline of outlines) if (outline.verbs.length > 2) path.append(outline);
  }
  return path.finish();
}

/** Whether a hatch shows a pattern or a gradient, of which only the area is taken. */
export function isPatterned(record: DxfRecord): boolean {
  return record.number(70, 1) === 0 || record.number(450, 0) !== 0;
}

function loopsOf(record: DxfRecord): DxfRecord[] {
  const loops = record.before(75).before(98).parts(92);
  if (loops.length < record.number(91, 0)) {
    throw new BrokenRecord("it has fewer loops than it states");
  }
  const counted = LOOPS_OF_STYLE.get(record.number(75, 0));
  if (!counted || !loops.some((loop) => loop.number(92) & EXTERNAL)) return loops;
  return loops.filter((loop) => loop.number(92) & counted);
}

function drawEdge(edge: DxfRecord, context: Context): PathShape {
  const kind = edge.number(72);
  if (kind === 1) return drawLine(edge, context);
  if (kind === 2) return drawArcEdge(edge, edge.number(40), 0, 1, context);
  if (kind === 3) {
    return drawArcEdge(edge, edge.number(11), edge.number(21), edge.number(40), context);
  }
  if (kind !== 4) throw new BrokenRecord(`it has an edge of the kind ${kind}; expected 1 to 4`);
  const closed = edge.number(74, 0) !== 0;
  return splinePath(edge, { degree: edge.number(94), closed, weights: edge.numbers(42) }, context);
}

/** A clockwise edge measures its angles clockwise too. `x` and `y` are its major axis. */
function drawArcEdge(
  edge: DxfRecord,
  x: number,
  y: number,
  ratio: number,
  { space }: Context,
): PathShape {
  const minor = edge.number(73, 1) ? ratio : -ratio;
  const circle = within(space, edge.vector(10), [x, y, 0], [-y * minor, x * minor, 0]);
  const from = edge.number(50) / 360;
  const to = edge.number(51) / 360;
  const start = parameterAt(from, ratio);
  const isWhole = sweepBetween(from, to) === 1;
  const arc = unitArc(circle, start, isWhole ? 1 : sweepBetween(start, parameterAt(to, ratio)));
  return { ...arc, verbs: arc.verbs.filter((verb) => verb !== "Z") };
}

/** Unlike an ELLIPSE, an edge states true angles, not those of the circle that it was squeezed from. */
function parameterAt(turns: number, ratio: number): number {
  if (ratio === 1) return turns % 1;
  const [cos, sin] = cosSin(turns % 1);
  return Math.atan2(sin, cos * Math.abs(ratio)) / (2 * Math.PI);
}

/** Closed paths along edges that follow one another, though some may point backwards. */
function chained(all: readonly PathShape[]): PathShape[] {
  const edges = all.filter(({ verbs }) => verbs.length > 1);
  const loops: PathShape[] = [];
  let path = new PathBuilder();
  edges.forEach((edge, i) => {
    const isFirst = path.verbs.length === 0;
    const start = edge.points.slice(0, 2);
    const end = edge.points.slice(-2);
    const pen = path.points.slice(-2);
    const next = edges[i + 1] ?? edge;
    const backwards = isFirst
      ? gapTo(start, next) + TOLERANCE_MM < gapTo(end, next)
      : gap(pen, end) + TOLERANCE_MM < gap(pen, start);
    const entry = backwards ? end : start;
    if (isFirst) path.moveTo(entry[0]!, entry[1]!);
    else if (gap(pen, entry) > TOLERANCE_MM) path.lineTo(entry[0]!, entry[1]!);
    continueWith(path, edge, backwards);
    if (i < edges.length - 1 && !comesRound(path)) return;
    loops.push(closedPath(path.finish()));
    path = new PathBuilder();
  });
  return loops;
}

function gap(a: readonly number[], b: readonly number[]): number {
  return norm(a[0]! - b[0]!, a[1]! - b[1]!);
}

function gapTo(point: readonly number[], { points }: PathShape): number {
  return Math.min(gap(point, points), gap(point, points.slice(-2)));
}
