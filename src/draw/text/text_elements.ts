// A piece of a line, as `<text>` or as outlines.
import { escapeXml } from "../../base/escape_xml.ts";
import { TextBuffer } from "../../base/text_buffer.ts";
import type { Typesetter } from "../../fonts/fonts.ts";
import type { Path } from "../../geometry/drawing.ts";
import { IDENTITY, type Matrix, transformPoints } from "../../geometry/matrix.ts";
import { writePathData } from "../../svg/writer/path_data.ts";
import { type Attributes, element } from "../markup.ts";
import { advanceOf, type Piece, startsRightToLeft } from "./lay_out.ts";
import { isGenericFamily } from "./text_style.ts";

/** Where a piece's baseline starts. */
export interface Pen {
  readonly x: number;
  readonly y: number;
}

const OUTLINE_DECIMALS = 5;
const ANCHORS = new Map([[0.5, "middle"], [1, "end"]]);

/** It is anchored by `alignment`, so that it stays aligned in a viewer that has other fonts. */
export function textElement(piece: Piece, pen: Pen, alignment: number, paint: Attributes): string {
  const { run, face, text, width } = piece;
  // Viewers disagree on where such a text starts, but not on its middle.
  const isRightToLeft = startsRightToLeft(text) && piece.set !== undefined;
  const anchor = isRightToLeft ? 0.5 : alignment;
  return element("text", {
    x: pen.x + anchor * width,
    y: pen.y,
    "text-anchor": ANCHORS.get(anchor),
    direction: isRightToLeft ? "rtl" : undefined,
    "font-family": familiesOf(piece),
    "font-size": run.size,
    "font-weight": face.weight === 400 ? undefined : face.weight,
    "font-style": face.italic ? "italic" : undefined,
    "letter-spacing": run.letterSpacing || undefined,
    // Without it, a browser rounds the letters' advances to the screen's pixels.
    "text-rendering": "geometricPrecision",
    "xml:space": "preserve",
    ...paint,
  }, escapeXml(text));
}

/** Letters that overlap are joined, since a laser would cut through their joints. */
export function outlineElement(
  { run, set }: Piece,
  pen: Pen,
  typesetter: Typesetter,
  paint: Attributes,
): string {
  let penEms = 0;
  const glyphs = set!.glyphs.map(({ outline, advance }) => {
    const placed = mapped(outline, { ...IDENTITY, e: penEms });
    penEms += advanceOf(advance, run) / run.size;
    return placed;
  });
  const toPlace = { a: run.size, b: 0, c: 0, d: run.size, e: pen.x, f: pen.y };
  const data = new TextBuffer(OUTLINE_DECIMALS);
  for (const outline of typesetter.weld(glyphs)) {
    writePathData(data, { kind: "path", ...mapped(outline, toPlace) });
  }
  const d = data.toString();
  return d && element("path", { d, ...paint });
}

function mapped({ verbs, points }: Path, matrix: Matrix): Path {
  return { verbs, points: transformPoints([...points], matrix) };
}

/** The font that it was measured in comes first. Arial takes the same room as our default. */
function familiesOf({ face, run }: Piece): string {
  const named = [face.family, ...run.families].filter((family) => !isGenericFamily(family));
  if (face.family === "Arimo") named.push("Arial");
  const quoted = named.map((family) => `'${family.replace(/['\\\p{Cc}]/gu, "")}'`);
  const generic = run.families.find(isGenericFamily) ?? "sans-serif";
  return [...new Set(quoted), generic].join(", ");
}
