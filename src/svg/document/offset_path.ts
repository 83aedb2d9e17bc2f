// CSS's motion paths.
import type { Path } from "../../geometry/drawing.ts";
import { isClosed } from "../../geometry/subpaths.ts";
import { Track } from "../../geometry/track.ts";
import { basicShapeIn } from "./basic_shapes.ts";
import { splitOutside } from "./css/split.ts";
import { elementAtUrl, type SvgDocument, type SvgElement } from "./element.ts";
import { fontSizeOf } from "./font_style.ts";
import { type Rect, toDegrees, toPx, viewportOf } from "./lengths.ts";
import { outlineOf } from "./outline.ts";
import { positionIn } from "./position.ts";
import type { Step } from "./transform_list.ts";

const TOLERANCE_PX = 1e-3;

/** The route that an element's `offset-path` names, if it can be read. */
export function offsetPathOf(document: SvgDocument, element: SvgElement): Path | undefined {
  const [shape = ""] = splitOutside(element.style["offset-path"] ?? "", /\s/);
  const linked = elementAtUrl(document, shape);
  return linked ? outlineOf(linked) : basicShapeIn(viewportOf(element), shape, fontSizeOf(element));
}

/** The steps that put an element on its route. They act about its origin, as a transform does. */
export function offsetStepsOf(
  document: SvgDocument,
  element: SvgElement,
  box: Rect,
  origin: string,
): Step[] {
  const path = offsetPathOf(document, element);
  if (!path?.points.length) return [];
  const { style } = element;
  const track = new Track(path, TOLERANCE_PX);
  const { length } = track;
  const wanted = toPx(style["offset-distance"], length, fontSizeOf(element)) || 0;
  const distance = isClosed(path)
    ? (wanted % length + length) % length
    : Math.max(0, Math.min(length, wanted));
  const { x, y, cos, sin } = length
    ? track.poseAt(distance)
    : { x: path.points[0]!, y: path.points[1]!, cos: 1, sin: 0 };
  const degrees = turnOf(style["offset-rotate"] ?? "auto", Math.atan2(sin, cos) * 180 / Math.PI);
  const anchor = style["offset-anchor"] ?? "auto";
  const [originX, originY] = positionIn(box, origin);
  const [anchorX, anchorY] = positionIn(box, anchor === "auto" ? origin : anchor);
  return [
    { kind: "translate", args: [x - originX, y - originY] },
    { kind: "rotate", args: [degrees] },
    { kind: "translate", args: [originX - anchorX, originY - anchorY] },
  ];
}

function turnOf(text: string, heading: number): number {
  let degrees = 0;
  for (const word of splitOutside(text, /\s/)) {
    if (word === "auto") degrees += heading;
    else if (word === "reverse") degrees += heading + 180;
    else degrees += toDegrees(word) || 0;
  }
  return degrees;
}
