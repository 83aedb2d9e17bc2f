// The SVG elements that a label is drawn with.
import { SIDES } from "../../../svg/document/css/shorthands.ts";
import { type SvgElement, valueOf } from "../../../svg/document/element.ts";
import { fontSizeOf, fontWeightOf } from "../../../svg/document/font_style.ts";
import type { Rect } from "../../../svg/document/lengths.ts";
import type { Attributes } from "../node.ts";
import { colorOn, pxOn, type Sides } from "./box_style.ts";

/** Its `x` and `y` are measured from those of the `shift` around it, which is no element. */
export interface Mark {
  readonly name: string;
  readonly attributes: Attributes;
  readonly children?: readonly (Mark | string)[];
}

/** An element that has been laid out. Its marks are measured from its own top left corner. */
export interface Block {
  /** With its side margins. */
  readonly width: number;
  /** Without its margins, which may merge with those of its neighbours. */
  readonly height: number;
  readonly marginTop: number;
  readonly marginBottom: number;
  /** That of its last line, if it has one. */
  readonly baseline?: number;
  readonly marks: readonly Mark[];
}

/** The widths that content takes if it breaks wherever it may, and nowhere. */
export type Widths = readonly [least: number, most: number];

const COPIED = [
  "font-family",
  "font-style",
  "font-stretch",
  "font-variant",
  "font-variation-settings",
  "letter-spacing",
  "word-spacing",
  "visibility",
  "direction",
];
/** Where each line lies above the baseline. */
const LINE_EMS = new Map([["underline", -0.08], ["line-through", 0.32], ["overline", 0.95]]);

export function outerHeightOf({ marginTop, height, marginBottom }: Block): number {
  return marginTop + height + marginBottom;
}

export function moved(marks: readonly Mark[], x: number, y: number): Mark {
  return { name: "shift", attributes: { x, y }, children: marks };
}

/** A stretch of text from the left end of its baseline, with the lines that are drawn along it. */
export function textMarks(
  element: SvgElement,
  text: string,
  x: number,
  y: number,
  width: number,
): Mark[] {
  const size = fontSizeOf(element);
  const fill = colorOn(element, "color");
  const attributes: Attributes = {
    x,
    y,
    fill,
    "font-size": size,
    "font-weight": fontWeightOf(element),
    "text-anchor": valueOf(element, "direction") === "rtl" ? "end" : "start",
    "xml:space": "preserve",
  };
  for (const property of COPIED) attributes[property] = valueOf(element, property);
  const marks: Mark[] = [{ name: "text", attributes, children: [text] }];
  const height = Math.max(1, Math.floor(size / 10));
  for (let at = element; at.name !== "foreignObject"; at = at.parent!) {
    for (const [line, ems] of LINE_EMS) {
      if (!at.style["text-decoration"]?.includes(line)) continue;
      marks.push(rectangle({ x, y: y - Math.round(ems * size), width, height }, fill));
    }
  }
  return marks;
}

/** An element's background and borders. */
export function backdropMarks(element: SvgElement, box: Rect, border: Sides): Mark[] {
  if (valueOf(element, "visibility") === "hidden") return [];
  const marks: Mark[] = [];
  const { x, y, width, height } = box;
  const shortest = Math.min(width, height);
  const rx = Math.min(pxOn(element, "border-radius", shortest), shortest / 2) || undefined;
  const fill = element.style["background-color"] && colorOn(element, "background-color");
  if (fill && !/^(?:none|transparent)$/.test(fill)) {
    marks.push({ name: "rect", attributes: { x, y, width, height, rx, fill } });
  }
  const [top, right, bottom, left] = border;
  const colorOf = (side: number): string => colorOn(element, `border-${SIDES[side]}-color`);
  if (rx && top) {
    const line = { x: x + top / 2, y: y + top / 2, width: width - top, height: height - top };
    const stroke = { "fill": "none", "stroke": colorOf(0), "stroke-width": top };
    return [...marks, { name: "rect", attributes: { ...line, ...stroke, rx: rx - top / 2 } }];
  }
  const edges = [
    { x, y, width, height: top },
    { x: x + width - right, y, width: right, height },
    { x, y: y + height - bottom, width, height: bottom },
    { x, y, width: left, height },
  ];
  return [
    ...marks,
    ...edges.flatMap((edge, side) => border[side] ? rectangle(edge, colorOf(side)) : []),
  ];
}

function rectangle(box: Rect, fill: string): Mark {
  return { name: "rect", attributes: { ...box, fill } };
}
