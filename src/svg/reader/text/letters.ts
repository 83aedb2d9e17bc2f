// A text's characters, each with its span and the place that the spans give it.
import { checkLimit, LIMITS } from "../../../base/limits.ts";
import { ownValueOf, type SvgElement } from "../../document/element.ts";
import { instanceOf } from "../../document/instances.ts";
import { lengthIn } from "../../document/lengths.ts";
import { settleWhiteSpace } from "../../document/white_space.ts";

/** One character. Lengths are in user units, and `rotate` is in degrees. */
export interface Letter {
  readonly char: string;
  /** The innermost element around it. */
  readonly span: SvgElement;
  /** The `<textPath>` around it. */
  readonly track: SvgElement | undefined;
  x?: number;
  y?: number;
  dx?: number;
  dy?: number;
  rotate?: number;
}

const SPANS = new Set(["tspan", "textPath", "a"]);

/** The characters that are drawn, with their spaces collapsed. */
export function lettersOf(text: SvgElement): Letter[] {
  const letters: Letter[] = [];
  const ranges: { span: SvgElement; start: number; end: number }[] = [];

  function collect(span: SvgElement, track: SvgElement | undefined): void {
    const range = { span, start: letters.length, end: 0 };
    ranges.push(range);
    for (const child of span.children) {
      if (typeof child === "string") {
        checkLimit(letters.length + child.length, LIMITS.textLength, "characters in one text");
        for (const char of child) letters.push({ char, span, track });
      } else if (SPANS.has(child.name) && ownValueOf(child, "display") !== "none") {
        collect(child, child.name === "textPath" ? child : track);
      }
    }
    range.end = letters.length;
  }

  const copy = instanceOf(text, text.parent);
  settleWhiteSpace(copy);
  collect(copy, undefined);
  for (const { span, start, end } of ranges) place(letters.slice(start, end), span);
  return letters;
}

function place(letters: readonly Letter[], span: SvgElement): void {
  if (span.name === "textPath") return;
  for (const name of ["x", "y", "dx", "dy", "rotate"] as const) {
    const words = span.attributes[name]?.split(/[\s,]+/).filter(Boolean) ?? [];
    const values = words.map((word) => lengthIn(word, span, name));
    if (values.length === 0 || values.some(Number.isNaN)) continue;
    letters.forEach((letter, i) => {
      // An accent stays on its letter.
      if (i > 0 && /\p{M}/u.test(letter.char)) return;
      const value = name === "rotate" ? values[i] ?? values.at(-1) : values[i];
      if (value !== undefined) letter[name] = value;
    });
  }
}
