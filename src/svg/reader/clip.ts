import { Box } from "../../geometry/bounds.ts";
import type { Outline, Path } from "../../geometry/drawing.ts";
import { PathBuilder } from "../../geometry/path_builder.ts";
import { toPath } from "../../geometry/primitives.ts";
import { subpathsOf } from "../../geometry/subpaths.ts";
import { Track } from "../../geometry/track.ts";
import { CurveMemory, FLATNESS_MM } from "./curve_memory.ts";
import { EdgeIndex } from "./edge_index.ts";
import type { Area } from "./mark.ts";
import { intersect, isSmaller } from "./polygons.ts";
import { joinPaths, traceArea } from "./solid_areas.ts";

/** A line along a clip's edge, which rounding puts this far outside, is still seen and still cut. */
const REACH_MM = 0.01;

type Span = [from: number, to: number];

/** An area outside which nothing is drawn. What it cuts nothing from, it returns unchanged. */
export class Clip {
  readonly #area: Area;
  readonly #loopCount: number;
  readonly #edges: EdgeIndex;

  /** The area is the even-odd fill of `outlines`, which are in mm. */
  constructor(outlines: readonly Outline[]) {
    const shape = joinPaths(outlines.map(toPath));
    const loops = subpathsOf(shape);
    const edges = loops.flatMap((loop) => new Track(loop, FLATNESS_MM).chords);
    this.#area = { shape, rule: "evenodd" };
    this.#loopCount = loops.length;
    this.#edges = new EdgeIndex(edges, new Box().addPath(shape), REACH_MM);
  }

  /** The stretches of a line that are inside, if any are. */
  cutLine(shape: Outline): Outline | undefined {
    const side = this.#sideOf(shape);
    if (side !== "both") return side === "inside" ? shape : undefined;
    const kept = new PathBuilder();
    let isWhole = true;
    for (const subpath of subpathsOf(toPath(shape))) {
      isWhole = this.#addInside(kept, subpath) && isWhole;
    }
    if (isWhole) return shape;
    return kept.verbs.length > 0 ? kept.finish() : undefined;
  }

  /** The part of an area that is inside, if any is. It may throw `TooIntricate`. */
  cutArea(area: Area): Area | undefined {
    const side = this.#sideOf(area.shape);
    if (side !== "both") return side === "inside" ? area : undefined;
    // A clip of one loop has no hole that could lie within the shape.
    if (this.#loopCount === 1 && this.cutLine(area.shape) === area.shape) return area;
    const memory = new CurveMemory();
    const { region } = traceArea(area, memory);
    const kept = intersect(region, traceArea(this.#area, memory).region);
    if (kept.length === 0) return;
    if (!isSmaller(kept, region, FLATNESS_MM / 100)) return area;
    return { shape: joinPaths(kept.map((polygon) => memory.loopOf(polygon))), rule: "evenodd" };
  }

  /** Where a shape lies, as far as the box around it tells. */
  #sideOf(shape: Outline): "inside" | "outside" | "both" {
    const box = new Box().addShape(shape);
    if (this.#edges.comesNear(box)) return "both";
    const isInside = this.#edges.holds((box.minX + box.maxX) / 2, (box.minY + box.maxY) / 2);
    return isInside ? "inside" : "outside";
  }

  /** Adds what is inside of one subpath, and says whether that is all of it. */
  #addInside(kept: PathBuilder, subpath: Path): boolean {
    const track = new Track(subpath, FLATNESS_MM);
    const spans = this.#spansInside(track);
    const [first, last] = [spans[0], spans.at(-1)];
    const reachesBothEnds = first?.[0] === 0 && last![1] === track.length;
    if (track.length === 0 || reachesBothEnds && first === last) {
      kept.append(subpath);
      return true;
    }
    const wraps = reachesBothEnds && subpath.verbs.at(-1) === "Z";
    for (const [from, to] of spans.slice(wraps ? 1 : 0)) {
      // A line that only touches the clip from outside leaves a crumb.
      if (to - from > 2 * REACH_MM || wraps && to === track.length) track.trace(kept, from, to);
    }
    if (wraps) track.trace(kept, 0, first[1], kept.verbs.length > 0);
    return false;
  }

  #spansInside(track: Track): Span[] {
    const spans: Span[] = [];
    for (const chord of track.chords) {
      const { x, y, dx, dy, from, to } = chord;
      const distanceAt = (share: number): number => share === 1 ? to : from + share * (to - from);
      let start = 0;
      for (const end of [...this.#edges.crossingsOf(chord), 1]) {
        const middle = (start + end) / 2;
        if (this.#edges.holds(x + middle * dx, y + middle * dy)) {
          const last = spans.at(-1);
          if (last?.[1] === distanceAt(start)) last[1] = distanceAt(end);
          else spans.push([distanceAt(start), distanceAt(end)]);
        }
        start = end;
      }
    }
    return spans;
  }
}
