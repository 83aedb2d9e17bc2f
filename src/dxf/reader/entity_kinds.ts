// What each type of entity becomes.
import type { Shape } from "../../geometry/drawing.ts";
import { drawArc, drawCircle, drawEllipse } from "./entities/conics.ts";
import { drawHatch } from "./entities/hatch.ts";
import {
  drawFace,
  drawLightPolyline,
  drawLine,
  drawPolyline,
  drawSolid,
} from "./entities/polylines.ts";
import { drawHelix, drawSpline } from "./entities/spline.ts";
import type { DxfRecord } from "./file/record.ts";
import { drawMtext } from "./text/mtext.ts";
import { drawText, type TextContext } from "./text/text.ts";

export interface EntityKind {
  /** A `line` can be dashed, and a `fill` goes on a fill layer. */
  readonly paint: "line" | "fill" | "text";
  draw(record: DxfRecord, context: TextContext): Shape | Shape[] | undefined;
}

const INVISIBLE = 1;
const CONSTANT = 2;

export const ENTITY_KINDS: ReadonlyMap<string, EntityKind> = new Map<string, EntityKind>([
  ["LINE", { paint: "line", draw: drawLine }],
  ["3DLINE", { paint: "line", draw: drawLine }],
  ["ARC", { paint: "line", draw: drawArc }],
  ["CIRCLE", { paint: "line", draw: drawCircle }],
  ["ELLIPSE", { paint: "line", draw: drawEllipse }],
  ["LWPOLYLINE", { paint: "line", draw: drawLightPolyline }],
  ["POLYLINE", { paint: "line", draw: drawPolyline }],
  ["SPLINE", { paint: "line", draw: drawSpline }],
  ["HELIX", { paint: "line", draw: drawHelix }],
  ["3DFACE", { paint: "line", draw: drawFace }],
  ["HATCH", { paint: "fill", draw: drawHatch }],
  ["SOLID", { paint: "fill", draw: drawSolid }],
  ["TRACE", { paint: "fill", draw: drawSolid }],
  ["TEXT", { paint: "text", draw: drawText }],
  ["MTEXT", { paint: "text", draw: drawMtext }],
  ["ATTRIB", { paint: "text", draw: drawAttribute }],
  ["ATTDEF", { paint: "text", draw: drawAttribute }],
]);

const ANNOTATION = /DIMENSION$|LEADER$|^(?:TOLERANCE|ACAD_TABLE|POINT|XLINE|RAY)$/;

/** Says why an entity of no known kind is not drawn. */
export function noteSkipped({ type }: DxfRecord, { note }: TextContext): void {
  if (ANNOTATION.test(type)) note("annotation-skipped", "annotation is not cut");
  else if (type === "IMAGE") note("missing-picture", "its picture is in another file, left out");
  else if (type === "WIPEOUT") note("unsupported-feature", "what it covers is drawn all the same");
  else note("unknown-shape", "this type of entity is not drawn");
}

/** A definition only asks for a value, unless that is constant. */
function drawAttribute(record: DxfRecord, context: TextContext): Shape[] {
  const flags = record.number(70, 0);
  if (flags & INVISIBLE || record.type === "ATTDEF" && !(flags & CONSTANT)) return [];
  const paragraphs = record.after(101);
  return paragraphs.has(1) ? drawMtext(paragraphs, context) : drawText(record, context);
}
