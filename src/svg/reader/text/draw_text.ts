import { quote } from "../../../base/quote.ts";
import { splitBefore } from "../../../base/split_before.ts";
import type { Typesetter } from "../../../fonts/fonts.ts";
import type { TextShape } from "../../../geometry/drawing.ts";
import { IDENTITY, type Matrix, multiply } from "../../../geometry/matrix.ts";
import { PathBuilder } from "../../../geometry/path_builder.ts";
import { Track } from "../../../geometry/track.ts";
import {
  linkedElement,
  type SvgDocument,
  type SvgElement,
  valueOf,
} from "../../document/element.ts";
import { fontSizeOf } from "../../document/font_style.ts";
import { lengthOn, toPx } from "../../document/lengths.ts";
import { placementOf } from "../../document/placement.ts";
import type { Context } from "../context.ts";
import { mapPath, SHAPES, stretchOf, userPathOf } from "../shape_outline.ts";
import { BrokenElement } from "../mark.ts";
import type { Figure } from "../painter.ts";
import { anchorShareOf, chunksOf, type Glyph, setChunk } from "./layout.ts";
import { type Letter, lettersOf } from "./letters.ts";
import { wantedFont } from "./span_font.ts";

/** A stretch of a text that has one paint, which is that of `element`. */
export interface TextPart {
  readonly element: SvgElement;
  readonly content: Figure | TextShape;
}

/** Gives the map from a glyph's ems to user units, or nothing for one that is off its path. */
type Placer = (glyph: Glyph) => Matrix | undefined;

const TRACK_TOLERANCE_MM = 0.0001;
/** Generous measures of a letter, for text whose font is not at hand. */
const ESTIMATED_EMS = { advance: 0.65, ascent: 0.905, descent: 0.212 };

/** A `<text>` as outlines, or as placed text if there are no fonts. */
export function drawText(
  document: SvgDocument,
  text: SvgElement,
  typesetter: Typesetter | undefined,
  context: Context,
): TextPart[] {
  const { matrix, note } = context;
  const letters = lettersOf(text);
  if (letters.every(({ char }) => char === " ")) return [];
  if (!typesetter) return unsetParts(letters, matrix);
  noteWhatIsLeftOut(letters, context);

  const pen = { x: 0, y: 0 };
  const placed: { glyph: Glyph; matrix: Matrix }[] = [];
  for (const line of splitBefore(letters, (letter, last) => letter.track !== last.track)) {
    const { track } = line[0]!;
    if (track) Object.assign(pen, { x: 0, y: 0 });
    const place = track ? alongTrack(document, track, matrix) : onStraightLine;
    for (const chunk of chunksOf(track ? line.map(withoutY) : line)) {
      for (const glyph of setChunk(chunk, pen, typesetter, note)) {
        if (glyph.outline.verbs.length === 0 || glyph.size === 0) continue;
        const at = place(glyph);
        if (at) placed.push({ glyph, matrix: at });
        else note("not-kept", "its letters past the ends of its path are left out");
      }
    }
  }
  const spans = splitBefore(placed, (a, b) => a.glyph.letter.span !== b.glyph.letter.span);
  return spans.map((members) => {
    const path = new PathBuilder();
    for (const member of members) path.append(member.glyph.outline, member.matrix);
    const content = { shape: mapPath(path, matrix), inUserUnits: () => path, isText: true };
    return { element: members[0]!.glyph.letter.span, content };
  });
}

function noteWhatIsLeftOut(letters: readonly Letter[], { note }: Context): void {
  for (const span of new Set(letters.map(({ span }) => span))) {
    if (/^(?:tb|vertical|sideways)/.test(valueOf(span, "writing-mode") ?? "")) {
      note(
        "unsupported-feature",
        "its vertical text is set from left to right; convert it to paths",
      );
    }
    const decoration = valueOf(span, "text-decoration-line") ?? valueOf(span, "text-decoration");
    if (/underline|overline|line-through/.test(decoration ?? "")) {
      note("unsupported-feature", "the line under, over or through its text is left out");
    }
  }
}

/** On a path, only `dy` moves a letter off it. */
function withoutY(letter: Letter): Letter {
  return { ...letter, y: undefined };
}

function onStraightLine({ x, y, size, widening, letter }: Glyph): Matrix {
  const angle = (letter.rotate ?? 0) * Math.PI / 180;
  const [cos, sin] = [size * Math.cos(angle), size * Math.sin(angle)];
  return { a: cos * widening, b: sin * widening, c: -sin, d: cos, e: x, f: y };
}

/** Each glyph stands upright on the path, at the distance of its middle. */
function alongTrack(document: SvgDocument, textPath: SvgElement, toMm: Matrix): Placer {
  const { href = "", startOffset } = textPath.attributes;
  const guide = linkedElement(document, textPath);
  const path = guide && SHAPES.has(guide.name) && userPathOf(guide, toMm);
  if (!path) throw new BrokenElement(`the path ${quote(href)} of its text is not in the file`);
  const tolerance = TRACK_TOLERANCE_MM / stretchOf(toMm);
  const track = new Track(mapPath(path, placementOf(document, guide)), tolerance);
  const statedLength = Number(guide.attributes.pathLength) || track.length;
  const start = (toPx(startOffset, statedLength) || 0) * track.length / statedLength;
  return (glyph) => {
    const middle = glyph.x + glyph.advance / 2;
    if (!(start + middle >= 0 && start + middle <= track.length)) return;
    const { x, y, cos, sin } = track.poseAt(start + middle);
    const pose = { a: cos, b: sin, c: -sin, d: cos, e: x, f: y };
    return multiply(pose, onStraightLine({ ...glyph, x: glyph.x - middle }));
  };
}

function unsetParts(letters: readonly Letter[], toMm: Matrix): TextPart[] {
  const pen = { x: 0, y: 0 };
  return chunksOf(letters).map((chunk) => {
    const { span, x = pen.x, y = pen.y, dx = 0, dy = 0 } = chunk[0]!;
    Object.assign(pen, { x: x + dx, y: y + dy });
    const size = fontSizeOf(span);
    const letterSpacing = lengthOn(span, "letter-spacing");
    const width = chunk.length * (ESTIMATED_EMS.advance * size + letterSpacing);
    const share = anchorShareOf(span);
    const content: TextShape = {
      kind: "text",
      lines: [{ text: chunk.map(({ char }) => char).join(""), y: 0 }],
      anchor: (["start", "middle", "end"] as const)[2 * share]!,
      ...wantedFont(span),
      size,
      letterSpacing,
      box: {
        minX: -share * width,
        minY: -ESTIMATED_EMS.ascent * size,
        maxX: (1 - share) * width,
        maxY: ESTIMATED_EMS.descent * size,
      },
      matrix: multiply(toMm, { ...IDENTITY, e: pen.x, f: pen.y }),
    };
    return { element: span, content };
  });
}
