// Entities that go from point to point.
import type { PathShape } from "../../../geometry/drawing.ts";
import { PathBuilder } from "../../../geometry/path_builder.ts";
import { BrokenRecord, type DxfRecord } from "../file/record.ts";
import { project, shifted, type Space, xOf, yOf } from "../space.ts";
import { type Context, noteSlope, planeOf } from "./context.ts";
import { closedPath, Pen } from "./pen.ts";

const ONE_LINE = ["M", "L"] as const;
const CLOSED = 1;
const IN_3D = 8;
const MESH = 16 | 64;
/** A vertex of the frame that a smoothed polyline was made from. */
const FRAME_VERTEX = 16;

export function drawLine(record: DxfRecord, context: Context): PathShape {
  const from = record.vector(10);
  const to = record.vector(11);
  if (from[2] !== to[2]) noteSlope([...from, ...to], context);
  // A file can have a million of these, and an array that has grown takes four times the memory.
  const { space } = context;
  const points = [xOf(space, ...from), yOf(space, ...from), xOf(space, ...to), yOf(space, ...to)];
  return { kind: "path", verbs: ONE_LINE, points };
}

export function drawLightPolyline(record: DxfRecord, context: Context): PathShape {
  const vertices = record.triples(10, 42);
  if (vertices.length / 3 < record.number(90, 0)) {
    throw new BrokenRecord("it has fewer vertices than it states");
  }
  if ([40, 41, 43].some((code) => record.numbers(code).some(Boolean))) noteWidth(context);
  const plane = shifted(planeOf(record, context), [0, 0, record.number(38, 0)]);
  return bulgedPath(vertices, Boolean(record.number(70, 0) & CLOSED), plane);
}

export function drawPolyline(record: DxfRecord, context: Context): PathShape | undefined {
  const flags = record.number(70, 0);
  if (flags & MESH) return void context.note("unknown-shape", "a 3D mesh is not drawn");
  const vertices: number[] = [];
  let isWide = hasWidth(record);
  for (const vertex of record.followers ?? []) {
    vertex.checkWhole();
    if (vertex.number(70, 0) & FRAME_VERTEX) continue;
    vertices.push(vertex.number(10), vertex.number(20), vertex.number(flags & IN_3D ? 30 : 42, 0));
    isWide ||= hasWidth(vertex);
  }
  if (flags & IN_3D) return pathThrough(vertices, Boolean(flags & CLOSED), context);
  if (isWide) noteWidth(context);
  const plane = shifted(planeOf(record, context), [0, 0, record.number(30, 0)]);
  return bulgedPath(vertices, Boolean(flags & CLOSED), plane);
}

/** A SOLID or TRACE, whose corners are stored in a zigzag. */
export function drawSolid(record: DxfRecord, context: Context): PathShape {
  const [first, second, third, fourth] = cornersOf(record);
  const inPlane = { ...context, space: planeOf(record, context) };
  return pathThrough([first!, second!, fourth!, third!].flat(), true, inPlane);
}

/** A 3DFACE's edges, but for those that are flagged as invisible. */
export function drawFace(record: DxfRecord, context: Context): PathShape {
  const corners = cornersOf(record);
  const invisible = record.number(70, 0);
  if (!invisible) return pathThrough(corners.flat(), true, context);
  const path = new PathBuilder();
  corners.forEach((corner, i) => {
    const edge = pathThrough([...corner, ...corners[(i + 1) % 4]!], false, context);
    if (!(invisible >> i & 1) && edge.verbs.length > 1) path.append(edge);
  });
  return path.finish();
}

/** A path in a plane, from each vertex's x, y and bulge in turn. */
export function bulgedPath(vertices: readonly number[], closed: boolean, plane: Space): PathShape {
  const pen = new Pen(plane);
  if (vertices.length === 0) return pen.finish(false);
  pen.moveTo(vertices[0]!, vertices[1]!);
  for (let i = 3; i < vertices.length; i += 3) {
    pen.arcTo(vertices[i]!, vertices[i + 1]!, vertices[i - 1]!);
  }
  if (closed) pen.arcTo(vertices[0]!, vertices[1]!, vertices.at(-1)!);
  return pen.finish(closed);
}

function pathThrough(triples: readonly number[], closed: boolean, context: Context): PathShape {
  noteSlope(triples, context);
  const points = project(triples, context.space);
  const path = new PathBuilder();
  for (let i = 0; i < points.length; i += 2) {
    if (i === 0) path.moveTo(points[0]!, points[1]!);
    else if (points[i] !== points[i - 2] || points[i + 1] !== points[i - 1]) {
      path.lineTo(points[i]!, points[i + 1]!);
    }
  }
  return closed ? closedPath(path.finish()) : path.finish();
}

function cornersOf(record: DxfRecord): (readonly number[])[] {
  const third = record.vector(12);
  return [record.vector(10), record.vector(11), third, record.vector(13, third)];
}

function hasWidth(record: DxfRecord): boolean {
  return record.number(40, 0) !== 0 || record.number(41, 0) !== 0;
}

function noteWidth({ note }: Context): void {
  note("unsupported-feature", "its width is left out, and its centre line is drawn");
}
