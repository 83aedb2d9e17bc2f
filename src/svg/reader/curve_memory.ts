import type { Point64 } from "clipper2-ts";
import type { Path } from "../../geometry/drawing.ts";
import { PathBuilder } from "../../geometry/path_builder.ts";
import { chordsOf, type Segment, segmentsOf, sliceSegment } from "../../geometry/segments.ts";
import { type Polygon, STEPS_PER_MM } from "./polygons.ts";

/** How far a polygon strays from the curves that it stands for. */
export const FLATNESS_MM = 0.002;
/** A large prime, which keeps the middles of different edges apart. */
const HASH_FACTOR = 94_906_249;

/** An edge of a polygon, and the stretch of a segment that it stands for. */
interface Edge {
  readonly start: Point64;
  readonly end: Point64;
  readonly segment: Segment;
  /** The segment's parameters at the edge's ends. */
  readonly from: number;
  readonly to: number;
  readonly loop: Path;
  /** Another edge with the same middle. */
  readonly next: Edge | undefined;
}

/** Turns closed subpaths into polygons, and what is left of those back into lines and curves. */
export class CurveMemory {
  readonly #edges = new Map<number, Edge>();
  readonly #edgeCounts = new Map<Path, number>();

  polygonOf(loop: Path): Polygon {
    const polygon = [pointAt(loop.points, 0)];
    for (const segment of segmentsOf(loop)) {
      const points = chordsOf(segment, FLATNESS_MM);
      const steps = points.length / 2 - 1;
      let from = 0;
      for (let step = 1; step <= steps; step++) {
        const start = polygon.at(-1)!;
        const end = pointAt(points, 2 * step);
        if (isAt(start, end)) continue;
        const key = keyOf(start, end);
        const to = step / steps;
        this.#edges.set(key, { start, end, segment, from, to, loop, next: this.#edges.get(key) });
        polygon.push(end);
        from = to;
      }
    }
    if (polygon.length > 1) polygon.pop();
    this.#edgeCounts.set(loop, polygon.length);
    return polygon;
  }

  /** A polygon as a closed subpath. One that has come through whole gives the very same object. */
  loopOf(polygon: Polygon): Path {
    const edges = polygon.map((point, i) => this.#find(point, polygon[i + 1] ?? polygon[0]!));
    const loop = edges[0]?.loop;
    const isOfOneLoop = loop && edges.every((edge) => edge?.loop === loop);
    if (isOfOneLoop && this.#edgeCounts.get(loop) === edges.length) return loop;

    const first = Math.max(0, edges.findIndex((edge, i) => !goesOn(edges.at(i - 1), edge)));
    const edgeAt = (i: number): Edge | undefined => edges[(first + i) % edges.length];
    const cornerAt = (i: number): [number, number] => {
      const { x, y } = polygon[(first + i) % polygon.length]!;
      return [x / STEPS_PER_MM, y / STEPS_PER_MM];
    };
    const path = new PathBuilder();
    path.moveTo(...cornerAt(0));
    for (let i = 0; i < edges.length; i++) {
      const edge = edgeAt(i);
      if (edge && edge.segment.length > 4) {
        while (i + 1 < edges.length && goesOn(edgeAt(i), edgeAt(i + 1))) i++;
        const part = sliceSegment(edge.segment, edge.from, edgeAt(i)!.to);
        path.curveTo(part[2]!, part[3]!, part[4]!, part[5]!, ...cornerAt(i + 1));
      } else if (i + 1 < edges.length) path.lineTo(...cornerAt(i + 1));
    }
    path.close();
    return path;
  }

  /** The edge between two points, turned to run from the first to the second. */
  #find(start: Point64, end: Point64): Edge | undefined {
    for (let edge = this.#edges.get(keyOf(start, end)); edge; edge = edge.next) {
      if (isAt(edge.start, start) && isAt(edge.end, end)) return edge;
      if (isAt(edge.start, end) && isAt(edge.end, start)) {
        return { ...edge, start, end, from: edge.to, to: edge.from };
      }
    }
  }
}

function goesOn(edge: Edge | undefined, next: Edge | undefined): boolean {
  return edge !== undefined && edge.segment === next?.segment && edge.to === next.from;
}

function pointAt(points: readonly number[], at: number): Point64 {
  return {
    x: Math.round(points[at]! * STEPS_PER_MM),
    y: Math.round(points[at + 1]! * STEPS_PER_MM),
  };
}

function isAt(point: Point64, other: Point64): boolean {
  return point.x === other.x && point.y === other.y;
}

function keyOf(start: Point64, end: Point64): number {
  return Math.imul(start.x + end.x, HASH_FACTOR) + start.y + end.y | 0;
}
