// `clip-path: circle(…)` and the other shapes, which the rasteriser knows only as a <clipPath>.
import type { Path } from "../../geometry/drawing.ts";
import { basicShapeIn } from "../../svg/document/basic_shapes.ts";
import { splitOutside } from "../../svg/document/css/split.ts";
import type { SvgElement } from "../../svg/document/element.ts";
import { fontSizeOf } from "../../svg/document/font_style.ts";
import { boundsOf, type Rect, rectOf, viewportOf } from "../../svg/document/lengths.ts";
import { fillBoxOf, strokeBoxOf } from "./boxes.ts";
import { formatPath, type Layer, type Node, nodeOf } from "./node.ts";

const BOX = /^(?:fill|stroke|view|content|padding|border|margin)-box$/;

/** The outline that a `clip-path` without a `url()` stands for, if it can be read. */
export function clipOutlineOf(
  element: SvgElement,
  value: string,
  boxOf: (kind: string) => Rect,
): Path | undefined {
  const words = splitOutside(value, /\s/);
  const shape = words.find((word) => !BOX.test(word)) ?? "inset(0)";
  const kind = words.find((word) => BOX.test(word)) ?? "stroke-box";
  return basicShapeIn(boxOf(kind), shape, fontSizeOf(element));
}

/** `node` is the element without its effects. */
export function shapeClipOf(element: SvgElement, value: string, node: Node): Layer {
  const outline = clipOutlineOf(element, value, (kind) => {
    if (kind === "view-box" || !element.parent) return viewportOf(element);
    return rectOf(/fill|content|padding/.test(kind) ? fillBoxOf(node) : strokeBoxOf(node));
  });
  if (!outline) return {};
  const rule = /\(\s*evenodd/.test(value) ? "evenodd" : "nonzero";
  return { clip: clipOf(nodeOf("path", { "d": formatPath(outline), "clip-rule": rule })) };
}

export function rectangleClip(rect: Rect): Layer {
  return { clip: clipOf(nodeOf("rect", { ...rect })), clipBounds: boundsOf(rect) };
}

/** It is written beside what it clips, and must not inherit from there. */
function clipOf(shape: Node): Node {
  return nodeOf("clipPath", { "visibility": "visible", "shape-rendering": "auto" }, [shape]);
}
