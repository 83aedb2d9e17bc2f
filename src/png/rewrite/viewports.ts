// Inner <svg> elements, symbols and labels as groups with a matrix and a clip.
import { IDENTITY, multiply } from "../../geometry/matrix.ts";
import { ownValueOf, type SvgElement } from "../../svg/document/element.ts";
import { boundsOf, lengthIn, type Rect, viewBoxOf, wholeFor } from "../../svg/document/lengths.ts";
import { fitViewBox } from "../../svg/document/view_box.ts";
import { isWithin, paintBoxOf } from "./boxes.ts";
import type { NodeMaker } from "./builder.ts";
import { groupFor } from "./groups.ts";
import { type Node, nodeOf } from "./node.ts";
import { rectangleClip } from "./shape_clips.ts";

/** Where an `<svg>`, `<symbol>` or `<foreignObject>` lies. A `<use>` of it may give the size. */
export function viewportRectOf(element: SvgElement): Rect {
  const use = element.original && element.parent?.name === "use" ? element.parent : undefined;
  const stated = (owner: SvgElement | undefined, name: string): number => {
    // Browsers take the place and size of an inner <svg> from its attributes alone.
    const text = owner && owner.name !== "svg" ? ownValueOf(owner, name) : owner?.attributes[name];
    return owner ? lengthIn(text, owner, name) : NaN;
  };
  const side = (name: string): number =>
    [stated(use, name), stated(element, name)].find((px) => px >= 0) ??
      (element.name === "foreignObject" ? 0 : wholeFor(element, name));
  return {
    x: stated(element, "x") || 0,
    y: stated(element, "y") || 0,
    width: side("width"),
    height: side("height"),
  };
}

/** Fits an element's content into a viewport, whose size percentages in it then refer to. */
export function fittedInto(viewport: Rect, element: SvgElement, content: Node["children"]): Node {
  const box = viewBoxOf(element) ?? { ...viewport, x: 0, y: 0 };
  const matrix = element.name === "foreignObject"
    ? { ...IDENTITY, e: viewport.x, f: viewport.y }
    : fitViewBox(box, viewport, element.attributes.preserveAspectRatio);
  const inner = nodeOf(
    "svg",
    { width: box.width, height: box.height, overflow: "visible" },
    content,
  );
  return nodeOf("g", {}, box.width > 0 && box.height > 0 ? [inner] : [], { matrix });
}

/** Hides what lies outside a rectangle. That takes a layer, so it is done only if need be. */
export function clippedTo(rect: Rect, content: Node): Node {
  const group = nodeOf("g", {}, [content]);
  if (isWithin(paintBoxOf(group), boundsOf(rect))) return content;
  return nodeOf("g", {}, [content], { layer: rectangleClip(rect) });
}

export const viewportNode: NodeMaker = (builder, element, attributes, scope) => {
  builder.rewrites++;
  const rect = viewportRectOf(element);
  const { matrix } = fittedInto(rect, element, []);
  const inside = { ...scope, toScreen: multiply(scope.toScreen, matrix!) };
  const content = fittedInto(rect, element, builder.children(element, inside));
  const overflows = /visible|auto/.test(ownValueOf(element, "overflow") ?? "");
  return groupFor(element, attributes, [overflows ? content : clippedTo(rect, content)]);
};
