// `vector-effect: non-scaling-stroke`: a stroke that is measured on the screen.
import { Box } from "../../geometry/bounds.ts";
import { invert, type Matrix } from "../../geometry/matrix.ts";
import { PathBuilder } from "../../geometry/path_builder.ts";
import { ownValueOf, type SvgElement } from "../../svg/document/element.ts";
import { lengthOn } from "../../svg/document/lengths.ts";
import { outlineOf } from "../../svg/document/outline.ts";
import { grown } from "./boxes.ts";
import { dashUnitOf, scaledDashes } from "./dashes.ts";
import { type Attributes, formatPath, type Node, nodeOf } from "./node.ts";

const LONGEST_MITRE = 10;

export function hasNonScalingStroke(element: SvgElement): boolean {
  return ownValueOf(element, "vector-effect")?.includes("non-scaling-stroke") ?? false;
}

/** Whether a matrix scales alike in all directions. */
export function isEven({ a, b, c, d }: Matrix): boolean {
  const size = a * a + b * b + c * c + d * d;
  return size - 2 * Math.abs(a * d - b * c) <= 1e-6 * size;
}

export function meanScaleOf({ a, b, c, d }: Matrix): number {
  return Math.sqrt(Math.abs(a * d - b * c)) || 1;
}

/** The stroke in the shape's own units. That is exact under a matrix that {@linkcode isEven}. */
export function unscaledStroke(element: SvgElement, toScreen: Matrix): Attributes {
  const scale = meanScaleOf(toScreen);
  return {
    "stroke-width": lengthOn(element, "stroke-width", 1) / scale,
    ...scaledDashes(element, dashUnitOf(element) / scale),
  };
}

/** The stroke alone, drawn in the screen's space. */
export function strokeOnScreen(element: SvgElement, toScreen: Matrix): Node {
  const path = new PathBuilder();
  path.append(outlineOf(element) ?? new PathBuilder(), toScreen);
  const reach = lengthOn(element, "stroke-width", 1) * LONGEST_MITRE / 2;
  const attributes = {
    d: formatPath(path),
    fill: "none",
    ...scaledDashes(element, dashUnitOf(element)),
  };
  return nodeOf("path", attributes, [], {
    matrix: invert(toScreen),
    extent: grown(new Box().addPoints(path.points), reach),
  });
}
