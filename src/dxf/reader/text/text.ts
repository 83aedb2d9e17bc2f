// Text of one line: TEXT, and the attributes of blocks.
import type { Shape } from "../../../geometry/drawing.ts";
import { norm } from "../../../geometry/matrix.ts";
import { cosSin } from "../../../geometry/turn.ts";
import { type Context, planeOf } from "../entities/context.ts";
import type { DxfDocument } from "../file/document.ts";
import { BrokenRecord, type DxfRecord } from "../file/record.ts";
import { within } from "../space.ts";
import type { Lettering } from "./lettering.ts";
import { fontOfStyle, type TextStyle, withSymbols } from "./styled_text.ts";

const ALIGNED = 3;
const MIDDLE = 4;
const FIT = 5;
const VERTICAL = 4;
const BACKWARDS = 2;
const UPSIDE_DOWN = 4;
/** The share of the width that lies before the point, for each horizontal alignment. */
const SHARES_BEFORE = [0, 0.5, 1, 0, 0.5, 0];

/** What drawing text takes. */
export interface TextContext extends Context {
  readonly document: DxfDocument;
  readonly lettering: Lettering;
}

export function drawText(record: DxfRecord, context: TextContext): Shape[] {
  const { lettering, note } = context;
  const stated = record.texts(1)[0] ?? "";
  if (stated.trim() === "") return [];
  if (/%%[uok]/i.test(stated)) note("unsupported-feature", "its underlining is left out");
  const style = {
    ...styleOf(record, context),
    widthFactor: record.number(41, 1) || 1,
    obliqueDegrees: record.number(51, 0),
  };
  const run = { text: withSymbols(stated).replace(/[\t\n]/g, " "), style };
  const width = lettering.widthOf(run);
  const across = record.number(72, 0);
  const upright = record.number(record.type === "TEXT" ? 73 : 74, 0);
  const first = record.vector(10);
  const second = record.vector(11, first);
  const isSpanned = across === ALIGNED || across === FIT;
  const span = isSpanned ? norm(second[0] - first[0], second[1] - first[1]) : 0;
  const [cos, sin] = span
    ? [(second[0] - first[0]) / span, (second[1] - first[1]) / span]
    : cosSin(record.number(50, 0) / 360 % 1);
  const stretch = span && width ? span / width : 1;
  const flags = record.number(71, 0);
  const scaleX = flags & BACKWARDS ? -stretch : stretch;
  const scaleY = (across === ALIGNED ? stretch : 1) * (flags & UPSIDE_DOWN ? -1 : 1);
  const plane = within(
    planeOf(record, context),
    isSpanned || across === 0 && upright === 0 ? first : second,
    [cos * scaleX, sin * scaleX, 0],
    [-sin * scaleY, cos * scaleY, 0],
  );
  const baselines = [0, lettering.descentOf(style), -style.height / 2, -style.height];
  const baseline = baselines[across === MIDDLE ? 2 : upright] ?? 0;
  return lettering.draw(run, -width * (SHARES_BEFORE[across] ?? 0), baseline, plane, note);
}

/** An entity's height, with what its STYLE record says. */
export function styleOf(record: DxfRecord, { document, note }: TextContext): TextStyle {
  const style = document.entry("STYLE", record.name(7) || "Standard");
  const height = record.number(40, 0) || style?.number(40, 0) || style?.number(42, 0) || 0;
  if (height <= 0) throw new BrokenRecord("it has no height");
  if (style && style.number(70, 0) & VERTICAL) {
    note("unsupported-feature", "its letters are set side by side, not from top to bottom");
  }
  return {
    font: fontOfStyle(style),
    height,
    widthFactor: style?.number(41, 1) || 1,
    obliqueDegrees: style?.number(50, 0) ?? 0,
  };
}
