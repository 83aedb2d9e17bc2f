// `vector-effect: non-scaling-stroke`: a stroke that is measured on the screen.
import { Box } from "../../geometry/bounds.ts";
import { invert, type Matrix } from "../../geometry/matrix.ts";
import { PathBuilder } from "../../geometry/path_builder.ts";
import { ownValueOf, type SvgElement } from "../../svg/document/element.ts";
import { lengthOn } from "../../svg/document/lengths.ts";
import { outlineOf } from "../../svg/document/outline.ts";
import { grown } from "./boxes.ts";
import type { Builder, Scope } from "./builder.ts";
import { dashUnitOf, scaledDashes } from "./dashes.ts";
import { type Attributes, formatPath, type Node, nodeOf } from "./node.ts";

const LONGEST_MITRE = 10;

/** Settles such a stroke in `attributes`, or gives it as a node of its own if it must be one. */
export function settleScreenStroke(
  builder: Builder,
  element: SvgElement,
  attributes: Attributes,
  { toScreen }: Scope,
): Node | undefined {
  if (!ownValueOf(element, "vector-effect")?.includes("non-scaling-stroke")) return;
  builder.rewrites++;
  builder.cache.forget();
  if (!isEven(toScreen) && element.name !== "text") return strokeOnScreen(element, toScreen);
  Object.assign(attributes, unscaledStroke(element, toScreen));
}

/** Whether a matrix scales alike in all directions. */
function isEven({ a, b, c, d }: Matrix): boolean {
  const size = a * a + b * b + c * c + d * d;
  return size - 2 * Math.abs(a * d - b * c) <= 1e-6 * size;
}

export function meanScaleOf({ a, b, c, d }: Matrix): number {
  return Math.sqrt(Math.abs(a * d - b * c)) || 1;
}

/** The stroke in the shape's own units. That is exact under a matrix that {@linkcode isEven}. */
function unscaledStroke(element: SvgElement, toScreen: Matrix): Attributes {
  const scale = meanScaleOf(toScreen);
  return {
    "stroke-width": lengthOn(element, "stroke-width", 1) / scale,
    ...scaledDashes(element, dashUnitOf(element) / scale),
  };
}

/** The stroke alone, drawn in the screen's space. */
function strokeOnScreen(element: SvgElement, toScreen: Matrix): Node {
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
