// Gradients and patterns, where the rasteriser cannot take them as they are.
import { IDENTITY, type Matrix, multiply } from "../../geometry/matrix.ts";
import { childElements, type SvgDocument, type SvgElement } from "../../svg/document/element.ts";
import { lengthIn, type Rect, toPx, viewBoxOf } from "../../svg/document/lengths.ts";
import { placementOf } from "../../svg/document/placement.ts";
import { fitViewBox } from "../../svg/document/view_box.ts";
import { attributesOf, inheritedFrom } from "./attributes.ts";
import { type Attributes, formatMatrix, type Node, nodeOf, type Tile, unitsOf } from "./node.ts";
import { areaOf, partOf, type Template, templateOf } from "./templates.ts";

/** What a paint is measured by. */
export interface Painted {
  readonly element: SvgElement;
  readonly box: Rect;
  /** From the element's space to that of the shape that gets the paint. */
  readonly matrix: Matrix;
}

const GRADIENT_LENGTHS = { x1: "0", y1: "0", x2: "100%", y2: "0", cx: "50%", cy: "50%", r: "50%" };
const NO_TILE = { x: "0", y: "0", width: "0", height: "0" };

/** Its own transform, which a style sheet may give, and which may have an origin. */
export function serverMatrixOf(document: SvgDocument, server: SvgElement): Matrix {
  const { attributes } = templateOf(document, server);
  const transform = attributes.gradientTransform ?? attributes.patternTransform;
  return placementOf(document, { ...server, attributes: { ...server.attributes, transform } });
}

/** A gradient in the units of the shape that gets it. */
export function placedGradient(document: SvgDocument, server: SvgElement, painted: Painted): Node {
  const { attributes, holder } = templateOf(document, server);
  const inBox = attributes.gradientUnits !== "userSpaceOnUse";
  const units = multiply(painted.matrix, inBox ? unitsOf(painted.box) : IDENTITY);
  const placed: Attributes = {
    gradientUnits: "userSpaceOnUse",
    gradientTransform: formatMatrix(multiply(units, serverMatrixOf(document, server))),
    spreadMethod: attributes.spreadMethod,
  };
  const { fx, fy } = attributes;
  for (const [name, initial] of Object.entries({ ...GRADIENT_LENGTHS, fx, fy })) {
    const text = attributes[name] ?? initial;
    if (text) placed[name] = inBox ? toPx(text, 1) : lengthIn(text, painted.element, name);
  }
  return nodeOf(server.name, placed, stopsOf(holder, 0));
}

/** The share of a radial gradient's radius that its inner circle, `fr`, takes. */
export function innerShareOf({ attributes, holder }: Template): number {
  return lengthIn(attributes.fr, holder, "r") / lengthIn(attributes.r ?? "50%", holder, "r") || 0;
}

/** The stops, moved outwards to leave room for an inner circle. */
export function stopsOf(gradient: SvgElement, innerShare: number): Node[] {
  return childElements(gradient).filter(({ name }) => name === "stop").map((stop) => {
    const attributes = attributesOf(stop);
    const offset = Math.max(0, Math.min(1, toPx(stop.attributes.offset, 1) || 0));
    return nodeOf("stop", { ...attributes, offset: innerShare + offset * (1 - innerShare) });
  });
}

/** A pattern in the units of the shape that gets it. */
export function placedPattern(
  document: SvgDocument,
  server: SvgElement,
  painted: Painted,
  children: Node[],
): Omit<Tile, "property"> {
  const template = templateOf(document, server);
  const { attributes, holder } = template;
  const { box } = painted;
  const size = attributes.patternUnits === "userSpaceOnUse"
    ? areaOf(template, NO_TILE, painted.element)
    : partOf(box, areaOf(template, NO_TILE));
  const viewBox = viewBoxOf({ ...server, attributes });
  let inTile: Matrix = IDENTITY;
  if (viewBox) {
    inTile = fitViewBox(viewBox, { ...size, x: 0, y: 0 }, attributes.preserveAspectRatio);
  } else if (attributes.patternContentUnits === "objectBoundingBox") {
    inTile = unitsOf({ ...box, x: 0, y: 0 });
  }
  const matrix = multiply(painted.matrix, serverMatrixOf(document, server));
  const content = nodeOf("g", inheritedFrom(holder, undefined), children, { matrix: inTile });
  const placed = {
    ...size,
    patternUnits: "userSpaceOnUse",
    patternTransform: formatMatrix(matrix),
  };
  return { node: nodeOf("pattern", placed, [content]), size, matrix };
}
