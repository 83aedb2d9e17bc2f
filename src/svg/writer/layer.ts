// How a layer looks, and which elements it is made of.
import { fills, type Layer, type Outline, type Shape } from "../../geometry/drawing.ts";
import { fillRegionsOf } from "../../geometry/fill_regions.ts";
import { type PictureTest, SEE_THROUGH_OPACITY } from "../../geometry/see_through.ts";
import { writeCompound, writeShape } from "./elements.ts";
import { escapeXml } from "../../base/escape_xml.ts";
import type { SvgOptions } from "./options.ts";
import { formatNumber, type TextBuffer } from "../../base/text_buffer.ts";

const SEE_THROUGH = ` fill-opacity="${SEE_THROUGH_OPACITY}"`;

/** A layer's paint, as attributes. */
export interface Paint {
  /** Whether the layer's closed shapes are filled. */
  readonly filled: boolean;
  /** For the layer as a whole. */
  readonly layer: string;
  /** For what cannot be filled. */
  readonly line: string;
  /** Tells the fills that let a picture show through. */
  readonly isOverPicture?: PictureTest;
}

export function paintOf(
  layer: Layer,
  { outlines, strokeWidth }: SvgOptions,
  isOverPicture?: PictureTest,
): Paint {
  const color = escapeXml(layer.color);
  const width = formatNumber(strokeWidth ?? layer.strokeWidthMm, 6);
  const stroke = ` stroke="${color}" stroke-width="${width}"`;
  const line = ` fill="none"${stroke}`;
  if (outlines || !fills(layer)) return { filled: false, layer: line, line };
  const edge = layer.mode === "fill" ? ' stroke="none"' : stroke;
  return {
    filled: true,
    layer: ` fill="${color}" fill-rule="evenodd"${edge}`,
    line,
    isOverPicture,
  };
}

/** Visits what each element of a layer is to draw, with the paint that is its own, or `""`. */
export function eachElement(
  shapes: readonly Shape[],
  paint: Paint,
  visit: (content: Shape | Outline[], own: string) => void,
): void {
  if (!paint.filled) return shapes.forEach((shape) => visit(shape, ""));
  const fillOf = (filled: readonly Shape[]): string =>
    paint.isOverPicture?.(filled) ? SEE_THROUGH : "";
  const { regions, others } = fillRegionsOf(shapes);
  for (const region of regions) visit(region.length === 1 ? region[0]! : region, fillOf(region));
  for (const shape of others) visit(shape, shape.kind === "path" ? paint.line : fillOf([shape]));
}

export function writeElement(
  out: TextBuffer,
  content: Shape | Outline[],
  attributes: string,
): void {
  if (Array.isArray(content)) writeCompound(out, content, attributes);
  else writeShape(out, content, attributes);
}

/** Writes shapes for a group that already has the layer's paint. */
export function writeShapes(out: TextBuffer, shapes: readonly Shape[], paint: Paint): void {
  eachElement(shapes, paint, (content, own) => writeElement(out, content, own));
}
