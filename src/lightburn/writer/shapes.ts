import { checkLimit, LIMITS } from "../../base/limits.ts";
import { formatNumber, type TextBuffer } from "../../base/text_buffer.ts";
import { Box } from "../../geometry/bounds.ts";
import type { Layer, PictureShape, RectShape, Shape } from "../../geometry/drawing.ts";
import { IDENTITY, invert, type Matrix, multiply, transformPoints } from "../../geometry/matrix.ts";
import { groupTreeOf, type Member, type PlacedShape } from "./group_tree.ts";
import { listsOf, writeLists } from "./path_lists.ts";
import { byStoredRows } from "./stored_rows.ts";
import { projectTextsOf } from "./text.ts";

/** A matrix's first four numbers are multiplied by lengths, so they need more decimals. */
const MATRIX_DECIMALS = 12;
const UNADJUSTED = 'Gamma="1" Contrast="0" Brightness="0" EnhanceAmount="0" EnhanceRadius="0" ' +
  'EnhanceDenoise="0" File=""';

/** Writes the layers' shapes in their groups, with Y up and the box around them at the origin. */
export function writeShapes(out: TextBuffer, layers: readonly Layer[]): void {
  // A hidden layer can be run, so it must lie on the bed too.
  const box = new Box();
  for (const { shapes } of layers) for (const shape of shapes) box.addShape(shape);
  if (box.isEmpty) return;
  const sideMm = Math.max(box.maxX - box.minX, box.maxY - box.minY);
  checkLimit(Number.isNaN(sideMm) ? Infinity : sideMm, LIMITS.coordinateMm, "mm across a project");
  const toBed = { ...IDENTITY, d: -1, e: -box.minX, f: box.maxY };
  new ShapeWriter(out, toBed).writeMembers(groupTreeOf(layers), "  ");
}

class ShapeWriter {
  readonly #out: TextBuffer;
  readonly #toBed: Matrix;
  #pictureCount = 0;

  constructor(out: TextBuffer, toBed: Matrix) {
    this.#out = out;
    this.#toBed = toBed;
  }

  writeMembers(members: readonly Member[], indent: string): void {
    const out = this.#out;
    for (const member of members) {
      if ("shape" in member) {
        this.#writeShape(member, indent);
        continue;
      }
      this.#open("Group", member, indent);
      this.#writeXForm(IDENTITY).ascii("<Children>\n");
      this.writeMembers(member.members, `${indent}  `);
      out.ascii(indent).ascii("</Children></Shape>\n");
    }
  }

  #writeShape(placed: PlacedShape, indent: string): void {
    const { shape } = placed;
    switch (shape.kind) {
      case "path":
        return listsOf(shape).forEach((subpaths, i) => {
          this.#open("Path", placed, indent);
          writeLists(this.#writeXForm(IDENTITY), subpaths, this.#toBed);
          this.#close(i === 0 ? shape.tabs : undefined, IDENTITY);
        });
      case "rect":
        this.#open("Rect", placed, indent);
        return this.#writeRect(shape);
      case "ellipse":
        this.#open("Ellipse", placed, indent)
          .ascii(' Rx="').number(shape.rx).ascii('" Ry="').number(shape.ry).ascii('"');
        return this.#place(shape, { ...IDENTITY, d: -1, e: shape.cx, f: shape.cy });
      case "picture":
        this.#open("Bitmap", placed, indent);
        return this.#writePicture(byStoredRows(shape));
      case "text":
        return projectTextsOf(shape).forEach(({ attributes, matrix }) => {
          this.#open("Text", placed, indent).text(attributes);
          this.#place(shape, matrix);
        });
    }
  }

  /** A project's corners are round, so oval ones take a matrix that stretches them. */
  #writeRect(rect: RectShape): void {
    const { x, y, width, height, rx, ry } = rect;
    const radius = rx > 0 && ry > 0 ? Math.max(rx, ry) : 0;
    const scaleX = radius ? rx / radius : 1;
    const scaleY = radius ? ry / radius : 1;
    this.#out.ascii(' W="').number(width / scaleX).ascii('" H="').number(height / scaleY)
      .ascii('" Cr="').number(radius).ascii('"');
    this.#place(rect, { a: scaleX, b: 0, c: 0, d: -scaleY, e: x + width / 2, f: y + height / 2 });
  }

  /** LightBurn stores a picture's rows from the bottom up. Here its matrix turns it over instead. */
  #writePicture(picture: PictureShape): void {
    const { width, height, matrix, base64 } = picture;
    this.#out.text(
      ` W="${formatNumber(width, MATRIX_DECIMALS)}" H="${formatNumber(height, MATRIX_DECIMALS)}"` +
        ` ${UNADJUSTED} SourceHash="${++this.#pictureCount}" Data="`,
    ).text(base64).ascii('"');
    this.#place(picture, multiply(matrix, { ...IDENTITY, e: width / 2, f: height / 2 }));
  }

  /** Starts a shape's tag, and leaves it open for more attributes. */
  #open(type: string, member: Member, indent: string): TextBuffer {
    const out = this.#out.ascii(indent).ascii('<Shape Type="').ascii(type)
      .ascii('" CutIndex="').whole(member.cutIndex).ascii('"');
    const powerScale = "shape" in member ? member.shape.powerScalePercent : undefined;
    return powerScale === undefined
      ? out
      : out.ascii(' PowerScale="').number(powerScale).ascii('"');
  }

  /** Ends a shape that `matrix` maps into the drawing. */
  #place({ tabs }: Shape, matrix: Matrix): void {
    const xForm = multiply(this.#toBed, matrix);
    this.#writeXForm(xForm);
    this.#close(tabs, xForm);
  }

  #writeXForm({ a, b, c, d, e, f }: Matrix): TextBuffer {
    const out = this.#out.ascii("><XForm>");
    if (a === 1 && b === 0 && c === 0 && d === 1) out.ascii("1 0 0 1 ");
    else for (const value of [a, b, c, d]) out.ascii(formatNumber(value, MATRIX_DECIMALS) + " ");
    return out.number(e).ascii(" ").number(f).ascii("</XForm>");
  }

  #close(tabs: readonly number[] | undefined, xForm: Matrix): void {
    const out = this.#out;
    if (tabs?.length) {
      const own = transformPoints([...tabs], multiply(invert(xForm), this.#toBed));
      out.ascii("<Tabs>");
      own.forEach((value, i) => out.number(value).ascii(i % 2 === 0 ? "," : " "));
      out.ascii("</Tabs>");
    }
    out.ascii("</Shape>\n");
  }
}
