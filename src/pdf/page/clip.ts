import { checkLimit } from "../../base/limits.ts";
import { Box } from "../../geometry/bounds.ts";
import type { Bounds, PathShape } from "../../geometry/drawing.ts";
import { PDF_LIMITS } from "../limits.ts";
import type { Definitions } from "./definitions.ts";
import { pathData } from "./markup.ts";
import { rectanglePath } from "./paths.ts";
import type { State } from "./state.ts";

/** Less than the last decimal that is written. */
const SLACK_MM = 0.0005;

/** An outline that what is drawn has to stay in. It is defined only if it may cut something. */
export class Clip {
  readonly box: Bounds;
  readonly isRectangle: boolean;
  readonly #path: PathShape;
  readonly #isEvenOdd: boolean;
  readonly #definitions: Definitions;
  #startTag: string | undefined;

  constructor(definitions: Definitions, path: PathShape, isEvenOdd: boolean) {
    this.box = new Box().addPoints(path.points);
    this.isRectangle = isRectangle(path);
    this.#path = path;
    this.#isEvenOdd = isEvenOdd;
    this.#definitions = definitions;
  }

  /** Whether it is sure to leave whole what lies in `box`. */
  spares(box: Bounds): boolean {
    const { minX, minY, maxX, maxY } = this.box;
    return this.isRectangle && box.minX >= minX - SLACK_MM && box.maxX <= maxX + SLACK_MM &&
      box.minY >= minY - SLACK_MM && box.maxY <= maxY + SLACK_MM;
  }

  startTag(): string {
    if (this.#startTag) return this.#startTag;
    const rule = this.#isEvenOdd ? ' clip-rule="evenodd"' : "";
    const outline = `<path d="${pathData(this.#path) || "M0 0Z"}"${rule}/>`;
    const id = this.#definitions.add("clipPath", "", outline);
    return this.#startTag = `<g clip-path="url(#${id})">\n`;
  }
}

/** Narrows the state's clip to a path in the canvas's mm. Rectangles in a row become one. */
export function addClip(
  definitions: Definitions,
  state: State,
  path: PathShape,
  isEvenOdd = false,
): void {
  const clip = new Clip(definitions, path, isEvenOdd);
  const last = state.clips.at(-1);
  if (last?.isRectangle && clip.isRectangle) {
    const both = new Clip(definitions, rectanglePath(overlapOf(last.box, clip.box)), false);
    state.clips = [...state.clips.slice(0, -1), both];
  } else state.clips = [...state.clips, clip];
  checkLimit(state.clips.length, PDF_LIMITS.nesting, "clips inside one another");
}

/** A box around all that can still be seen. */
export function visibleBox({ canvas, clips }: State): Bounds {
  return clips.reduce((box, clip) => overlapOf(box, clip.box), canvas.bounds);
}

/** Boxes that lie apart have an overlap with no area. */
export function overlapOf(a: Bounds, b: Bounds): Bounds {
  const minX = Math.max(a.minX, b.minX);
  const minY = Math.max(a.minY, b.minY);
  const maxX = Math.max(minX, Math.min(a.maxX, b.maxX));
  const maxY = Math.max(minY, Math.min(a.maxY, b.maxY));
  return { minX, minY, maxX, maxY };
}

function isRectangle({ verbs, points }: PathShape): boolean {
  if (verbs.length > 6 || !/^MLLLL?Z?$/.test(verbs.join(""))) return false;
  const [x0, y0, x1, y1, x2, y2, x3, y3, x4 = x0, y4 = y0] = points;
  const startsAcross = y0 === y1 && x1 === x2 && y2 === y3 && x3 === x0;
  const startsDown = x0 === x1 && y1 === y2 && x2 === x3 && y3 === y0;
  return (startsAcross || startsDown) && x4 === x0 && y4 === y0;
}
