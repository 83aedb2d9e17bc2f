// Where a shape's markers stand.
import { IDENTITY, type Matrix, multiply } from "../../geometry/matrix.ts";
import { elementAtUrl, ownValueOf, type SvgDocument, type SvgElement, valueOf } from "./element.ts";
import { lengthOn, numbersIn, type Rect, toDegrees, viewBoxOf } from "./lengths.ts";
import { type Command, commandsToPath, readCommands } from "./path_commands.ts";
import { fitViewBox } from "./view_box.ts";

/** One marker on one vertex. */
export interface PlacedMarker {
  readonly marker: SvgElement;
  /** From the space of the marker's content to the shape's. */
  readonly matrix: Matrix;
  /** What can be seen of the content, in its own space. Nothing if it may overflow. */
  readonly clip: Rect | undefined;
}

/** The headings of the path as it comes and goes are in radians. */
interface Vertex {
  readonly x: number;
  readonly y: number;
  incoming?: number;
  outgoing?: number;
}

const DEFAULT_SIDE = 3;

/** A shape's markers, in the order in which they are drawn. */
export function markersOn(document: SvgDocument, shape: SvgElement): PlacedMarker[] {
  if (!/^(?:path|line|polyline|polygon)$/.test(shape.name)) return [];
  const [start, mid, end] = ["marker-start", "marker-mid", "marker-end"]
    .map((property) => elementAtUrl(document, valueOf(shape, property)))
    .map((element) => element?.name === "marker" ? element : undefined);
  if (!start && !mid && !end) return [];
  const vertices = verticesOf(commandsOf(shape));
  return [
    ...place(start, shape, vertices.slice(0, 1), true),
    ...place(mid, shape, vertices.slice(1, -1), false),
    ...place(end, shape, vertices.slice(-1), false),
  ];
}

function place(
  marker: SvgElement | undefined,
  shape: SvgElement,
  vertices: readonly Vertex[],
  isStart: boolean,
): PlacedMarker[] {
  if (!marker) return [];
  const { orient = "0", markerUnits, preserveAspectRatio } = marker.attributes;
  const width = lengthOn(marker, "markerWidth", DEFAULT_SIDE);
  const height = lengthOn(marker, "markerHeight", DEFAULT_SIDE);
  const scale = markerUnits === "userSpaceOnUse" ? 1 : lengthOn(shape, "stroke-width", 1);
  if (!(width > 0 && height > 0 && scale > 0)) return [];
  const viewport = { x: 0, y: 0, width, height };
  const { a, d, e, f } = fitViewBox(viewBoxOf(marker) ?? viewport, viewport, preserveAspectRatio);
  const sized = {
    ...IDENTITY,
    a: scale * a,
    d: scale * d,
    e: -scale * a * lengthOn(marker, "refX"),
    f: -scale * d * lengthOn(marker, "refY"),
  };
  const overflow = valueOf(marker, "overflow") ?? ownValueOf(marker, "overflow") ?? "hidden";
  const overflows = /visible|auto|inherit/.test(overflow);
  const clip = overflows
    ? undefined
    : { x: -e / a, y: -f / d, width: width / a, height: height / d };
  const reversal = isStart && orient === "auto-start-reverse" ? Math.PI : 0;
  return vertices.map((vertex) => {
    const angle = orient.startsWith("auto")
      ? headingAt(vertex) + reversal
      : (toDegrees(orient) || 0) * Math.PI / 180;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const turned = { a: cos, b: sin, c: -sin, d: cos, e: vertex.x, f: vertex.y };
    return { marker, matrix: multiply(turned, sized), clip };
  });
}

function headingAt({ incoming, outgoing }: Vertex): number {
  if (incoming === undefined || outgoing === undefined) return incoming ?? outgoing ?? 0;
  return (incoming + outgoing) / 2 + (Math.abs(incoming - outgoing) > Math.PI ? Math.PI : 0);
}

function commandsOf(shape: SvgElement): Command[] {
  if (shape.name === "path") return readCommands(valueOf(shape, "d") ?? "");
  const points = shape.name === "line"
    ? ["x1", "y1", "x2", "y2"].map((name) => lengthOn(shape, name))
    : numbersIn(shape.attributes.points);
  return readCommands(`M${points.join(" ")}${shape.name === "polygon" ? "Z" : ""}`);
}

/** One vertex to a command, though an arc takes several curves. */
function verticesOf(commands: readonly Command[]): Vertex[] {
  const vertices: Vertex[] = [];
  let start: Vertex | undefined;
  let drawn = 0;
  commandsToPath(commands, Infinity, (letter, { points }) => {
    const from = vertices.at(-1);
    const to = letter === "Z" ? start! : { x: points.at(-2)!, y: points.at(-1)! };
    const vertex: Vertex = { x: to.x, y: to.y };
    vertices.push(vertex);
    if (letter === "M" || !from) start = vertex;
    else {
      const run = [from.x, from.y, ...points.slice(drawn), to.x, to.y];
      from.outgoing = headingFrom(run, 0, 2) ?? from.incoming;
      const backwards = headingFrom(run, run.length - 2, -2);
      vertex.incoming = backwards === undefined ? from.incoming : opposite(backwards);
      if (letter === "Z") [vertex.outgoing, start!.incoming] = [start!.outgoing, vertex.incoming];
    }
    drawn = points.length;
  });
  return vertices;
}

/** Towards the next point that differs from the one at `at`. */
function headingFrom(points: readonly number[], at: number, step: number): number | undefined {
  for (let next = at + step; next >= 0 && next < points.length; next += step) {
    const [dx, dy] = [points[next]! - points[at]!, points[next + 1]! - points[at + 1]!];
    if (dx || dy) return Math.atan2(dy, dx);
  }
}

function opposite(heading: number): number {
  return heading > 0 ? heading - Math.PI : heading + Math.PI;
}
