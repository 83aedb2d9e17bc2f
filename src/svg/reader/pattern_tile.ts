import { IDENTITY, invert, type Matrix, multiply } from "../../geometry/matrix.ts";
import { Box } from "../../geometry/bounds.ts";
import { childElements, type SvgDocument, type SvgElement } from "../document/element.ts";
import { boundsOf, lengthIn, toPx, viewBoxOf } from "../document/lengths.ts";
import { fillBoxOf } from "../document/placement.ts";
import { matrixOf, readTransform } from "../document/transform_list.ts";
import { fitViewBox } from "../document/view_box.ts";
import { templatesOf } from "./paint.ts";

/** The share of a tile by which rounding may let a shape reach into the next one. */
const SLACK = 0.002;

/**
 * A pattern's content and its map to a shape's user units, if one tile covers the whole shape.
 * That is how Figma and others place a picture.
 */
export function singleTileOf(
  document: SvgDocument,
  pattern: SvgElement,
  shape: SvgElement,
): { content: SvgElement; matrix: Matrix } | undefined {
  const templates = templatesOf(document, pattern);
  const ownerOf = (name: string): SvgElement =>
    templates.find(({ attributes }) => attributes[name] !== undefined) ?? pattern;
  const stated = (name: string): string | undefined => ownerOf(name).attributes[name];
  const content = templates.find((template) => childElements(template).length > 0);
  const box = fillBoxOf(document, shape);
  const isInShares = stated("patternUnits") !== "userSpaceOnUse";
  const length = (name: string, whole: number): number =>
    (isInShares ? toPx(stated(name), 1) * whole : lengthIn(stated(name), shape, name)) || 0;
  const width = length("width", box.width);
  const height = length("height", box.height);
  if (!content || !(width > 0 && height > 0)) return;

  const moved = matrixOf(readTransform(stated("patternTransform") ?? "") ?? [], () => box);
  const covered = new Box().addMapped(boundsOf(box), invert(moved));
  const x = length("x", box.width) + (isInShares ? box.x : 0);
  const y = length("y", box.height) + (isInShares ? box.y : 0);
  const left = x + width * Math.floor((covered.minX - x) / width + SLACK);
  const top = y + height * Math.floor((covered.minY - y) / height + SLACK);
  const reach = Math.max((covered.maxX - left) / width, (covered.maxY - top) / height);
  if (!(reach <= 1 + SLACK)) return;

  const viewBox = viewBoxOf(ownerOf("viewBox"));
  const isScaled = stated("patternContentUnits") === "objectBoundingBox";
  const inTile = viewBox
    ? fitViewBox(viewBox, { x: left, y: top, width, height }, stated("preserveAspectRatio"))
    : { ...IDENTITY, ...isScaled && { a: box.width, d: box.height }, e: left, f: top };
  return { content, matrix: multiply(moved, inTile) };
}
