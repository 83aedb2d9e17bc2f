// One SVG element for one shape. `attributes` is ready text that starts with a space, or "".
import type { Outline, PictureShape, Shape, TextShape } from "../../geometry/drawing.ts";
import { type Matrix, norm } from "../../geometry/matrix.ts";
import { escapeXml } from "../../base/escape_xml.ts";
import { writePathData } from "./path_data.ts";
import { formatNumber, type TextBuffer } from "../../base/text_buffer.ts";

/** A matrix's first four numbers are multiplied by lengths, so they need more decimals. */
const EXTRA_MATRIX_DECIMALS = 5;

export function writeShape(out: TextBuffer, shape: Shape, attributes: string): void {
  if (shape.kind === "picture") return writePicture(out, shape, attributes);
  if (shape.kind === "text") return writeText(out, shape, attributes);
  // SVG does not draw a rectangle or ellipse with a size of zero, which rounding can give it.
  if (shape.kind === "rect" && out.round(shape.width) && out.round(shape.height)) {
    out.ascii('<rect x="').number(shape.x).ascii('" y="').number(shape.y)
      .ascii('" width="').number(shape.width).ascii('" height="').number(shape.height);
    const rx = out.round(shape.rx), ry = out.round(shape.ry);
    if (rx && ry) out.ascii('" rx="').rounded(rx).ascii('" ry="').rounded(ry);
  } else if (shape.kind === "ellipse" && out.round(shape.rx) && out.round(shape.ry)) {
    const round = out.round(shape.rx) === out.round(shape.ry);
    out.ascii(round ? '<circle cx="' : '<ellipse cx="').number(shape.cx)
      .ascii('" cy="').number(shape.cy).ascii(round ? '" r="' : '" rx="').number(shape.rx);
    if (!round) out.ascii('" ry="').number(shape.ry);
  } else writePathData(out.ascii('<path d="'), shape);
  endElement(out, attributes);
}

/** Writes several outlines as one path, so that one inside another is a hole. */
export function writeCompound(
  out: TextBuffer,
  shapes: readonly Outline[],
  attributes: string,
): void {
  out.ascii('<path d="');
  for (const shape of shapes) writePathData(out, shape);
  endElement(out, attributes);
}

function endElement(out: TextBuffer, attributes: string): void {
  if (attributes) out.text(`"${attributes}/>\n`);
  else out.ascii('"/>\n');
}

function writePicture(out: TextBuffer, picture: PictureShape, attributes: string): void {
  // The scale goes into the size, so that `width` and `height` read as millimetres.
  const { a, b, c, d, e, f } = picture.matrix;
  const scaleX = norm(a, b) || 1, scaleY = norm(c, d) || 1;
  const unscaled = { a: a / scaleX, b: b / scaleX, c: c / scaleY, d: d / scaleY, e, f };
  out.ascii('<image width="').number(picture.width * scaleX)
    .ascii('" height="').number(picture.height * scaleY)
    .text(`" preserveAspectRatio="none"${transformOf(unscaled, out.precision)}${attributes}`)
    .text(` xlink:href="data:${escapeXml(picture.mediaType)};base64,`)
    .text(picture.base64).ascii('"/>\n');
}

function writeText(out: TextBuffer, text: TextShape, attributes: string): void {
  const number = (value: number): string => formatNumber(value, out.precision + 1);
  const family = escapeXml(text.family.replace(/['\\\p{Cc}]/gu, ""));
  const spans = text.lines
    .map((line) => `<tspan x="0" y="${number(line.y)}">${escapeXml(line.text)}</tspan>`);
  out.text(
    `<text xml:space="preserve"${transformOf(text.matrix, out.precision)}` +
      ` font-family="${family && `'${family}', `}Arial, sans-serif" font-size="${
        number(text.size)
      }"` +
      (text.weight === 400 ? "" : ` font-weight="${text.weight}"`) +
      (text.italic ? ' font-style="italic"' : "") +
      (text.letterSpacing ? ` letter-spacing="${number(text.letterSpacing)}"` : "") +
      ` text-anchor="${text.anchor}"${attributes}>${spans.join("")}</text>\n`,
  );
}

function transformOf({ a, b, c, d, e, f }: Matrix, precision: number): string {
  const linear = [a, b, c, d].map((value) =>
    formatNumber(value, precision + EXTRA_MATRIX_DECIMALS)
  );
  const shift = [e, f].map((value) => formatNumber(value, precision));
  return ` transform="matrix(${[...linear, ...shift].join(" ")})"`;
}
