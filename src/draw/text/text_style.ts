import { checkChoice, checkRange } from "../../base/check_option.ts";
import { checkLimit, LIMITS } from "../../base/limits.ts";
import type { FontRequest } from "../../fonts/fonts.ts";
import { unquote } from "../../svg/document/css/split.ts";
import {
  checkList,
  checkNumbers,
  checkObject,
  checkSizes,
  checkSwitches,
  checkText,
} from "../check_values.ts";
import { checkPaint, PAINT_KEYS, type PaintStyle } from "../style.ts";

/** How letters look. With no colour at all they are filled black, or take their layer's look. */
export interface FontStyle extends PaintStyle {
  /** A family's name, or a list of them as in CSS. The default is `sans-serif`. */
  fontFamily?: string;
  /** The size of an em, in the context's unit. The default is as much as 16 px. */
  fontSize?: number;
  /** From 1 to 1000. The default is `normal`, which is 400; `bold` is 700. */
  fontWeight?: number | "normal" | "bold";
  /** The default is false. */
  italic?: boolean;
  /** The space added after each letter. */
  letterSpacing?: number;
}

/** How lines of text are arranged. */
export interface ParagraphStyle extends FontStyle {
  /** The default is `left`. */
  align?: "left" | "center" | "right";
  /** The height of a line, as a multiple of its font's size. The default is 1.2. */
  lineHeight?: number;
}

/** How `drawText` sets a text. Its `align` says which part of each line stands at x. */
export interface TextStyle extends ParagraphStyle {
  /** What stands at y: the first line's baseline, which is the default, or a part of the whole box. */
  baseline?: "alphabetic" | "top" | "middle" | "bottom";
}

/** A piece of text in one style. What it leaves out, it takes from its layout. */
export interface TextRun extends FontStyle {
  /** A line break in it starts a new line. */
  text: string;
}

/** A paragraph in several styles. Its `align` arranges the lines within its box. */
export interface TextLayout extends ParagraphStyle {
  /** The pieces, in the order of reading. */
  runs: readonly TextRun[];
  /** The width of the box, at which lines wrap. Without it, the box is as wide as the longest line. */
  maxWidth?: number;
}

/** A run with everything settled. */
export interface Run {
  readonly text: string;
  /** It has the first of `families`. */
  readonly font: FontRequest;
  readonly families: readonly string[];
  readonly size: number;
  readonly letterSpacing: number;
  readonly paint: PaintStyle;
}

/** A layout with everything settled. */
export interface Paragraph {
  readonly runs: readonly Run[];
  readonly maxWidth: number | undefined;
  /** The share of a line's spare room that is on its left. */
  readonly alignment: number;
  readonly lineHeight: number;
}

const FONT_KEYS = [
  ...PAINT_KEYS,
  "fontFamily",
  "fontSize",
  "fontWeight",
  "italic",
  "letterSpacing",
];
const PARAGRAPH_KEYS = [...FONT_KEYS, "align", "lineHeight"];
const ALIGNMENTS = { left: 0, center: 0.5, right: 1 };
const WEIGHTS = { normal: 400, bold: 700 };
const GENERIC_FAMILY = /^(?:sans-serif|serif|monospace|cursive|fantasy|system-ui)$/i;

export function isGenericFamily(family: string): boolean {
  return GENERIC_FAMILY.test(family);
}

export function paragraphOfText(text: string, style: TextStyle, defaultSize: number): Paragraph {
  checkObject("the style", style, [...PARAGRAPH_KEYS, "baseline"]);
  const { baseline, ...shared } = style;
  checkChoice("baseline", baseline, ["alphabetic", "top", "middle", "bottom"]);
  return paragraphOf({ ...shared, runs: [{ text }] }, defaultSize);
}

export function paragraphOf(layout: TextLayout, defaultSize: number): Paragraph {
  checkObject("the layout", layout, [...PARAGRAPH_KEYS, "runs", "maxWidth"]);
  const { maxWidth, align = "left", lineHeight = 1.2 } = layout;
  checkList("runs", layout.runs, 0);
  checkSizes({ maxWidth, lineHeight });
  checkChoice("align", align, Object.keys(ALIGNMENTS));
  const runs = Array.from(layout.runs, (run) => runOf(run, layout, defaultSize));
  const length = runs.reduce((sum, { text }) => sum + text.length, 0);
  checkLimit(length, LIMITS.textLength, "characters in a text");
  return { runs, maxWidth, alignment: ALIGNMENTS[align], lineHeight };
}

function runOf(run: TextRun, shared: FontStyle, defaultSize: number): Run {
  checkObject("a run", run, [...FONT_KEYS, "text"]);
  checkText("text", run.text);
  const own = Object.fromEntries(Object.entries(run).filter(([, value]) => value !== undefined));
  const hasOwnFill = "fillColor" in own || "fillBrush" in own;
  const style: FontStyle = {
    ...shared,
    ...hasOwnFill ? { fillColor: undefined, fillBrush: undefined } : {},
    ...own,
  };
  const { fontFamily = "sans-serif", fontSize = defaultSize, fontWeight = "normal" } = style;
  const { italic = false, letterSpacing = 0 } = style;
  checkText("fontFamily", fontFamily);
  const families = fontFamily.split(",").map(unquote).filter(Boolean);
  checkSizes({ fontSize });
  checkSwitches({ italic });
  checkNumbers({ letterSpacing });
  const weight = fontWeight === "normal" || fontWeight === "bold"
    ? WEIGHTS[fontWeight]
    : fontWeight;
  checkRange("fontWeight", weight, 1, 1000);
  checkPaint(style);
  return {
    text: run.text.replace(/\r\n?|[\u2028\u2029]/g, "\n").replaceAll("\t", " "),
    font: { family: families[0] ?? "sans-serif", weight, italic },
    families,
    size: fontSize,
    letterSpacing,
    paint: style,
  };
}
