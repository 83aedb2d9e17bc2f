// A font shapes one script in one direction at a time, so a line is cut into such runs first.
import bidiFactory, { type Bidi } from "bidi-js";
import type { Direction } from "./fonts.ts";

/** The scripts that fonts shape or kern by rules of their own. Any others are taken as one. */
const SCRIPTS = (
  "Latin Greek Cyrillic Armenian Georgian Hebrew Arabic Syriac Thaana Nko Devanagari Bengali " +
  "Gurmukhi Gujarati Oriya Tamil Telugu Kannada Malayalam Sinhala Thai Lao Tibetan Myanmar Khmer " +
  "Mongolian Ethiopic Hangul"
).split(" ").map((name) => new RegExp(`\\p{Script=${name}}`, "u"));
/** Digits, punctuation and accents go with the script before them. */
const OF_ANY_SCRIPT = /[\p{Script=Common}\p{Script=Inherited}]/u;
/** bidi-js reads UTF-16 units, so a character of two is swapped for one of its class. */
const ONE_UNIT_OF: Record<string, string> = {
  L: "a",
  R: "\u05d0",
  AL: "\u0627",
  EN: "0",
  AN: "\u0660",
  ET: "$",
  NSM: "\u0300",
  BN: "\u00ad",
};

// Its types describe a default export, where the package is the function itself.
const bidi = (bidiFactory as unknown as () => Bidi)();

/** Characters of one script that run one way. */
export interface TextRun {
  /** In the order of reading, with brackets turned round where they run from right to left. */
  readonly text: string;
  readonly direction: Direction;
}

/**
 * A line's runs from left to right, by the Unicode bidirectional algorithm. Without a `direction`,
 * the line takes that of its first letter.
 */
export function textRunsOf(line: string, direction?: Direction): TextRun[] {
  const chars = [...line];
  const units = chars
    .map((char) => char.length === 1 ? char : ONE_UNIT_OF[bidi.getBidiCharTypeName(char)] ?? "!")
    .join("");
  const embedding = bidi.getEmbeddingLevels(units, direction);
  const runs: { text: string; direction: Direction; level: number; script?: number }[] = [];
  const runOfChar = chars.map((char, i) => {
    const level = embedding.levels[i]!;
    let run = runs.at(-1);
    const script = scriptOf(char) ?? run?.script;
    const changesScript = run?.script !== undefined && script !== run.script;
    if (!run || run.level !== level || changesScript) {
      runs.push(run = { text: "", direction: level % 2 ? "rtl" : "ltr", level });
    }
    run.script = script;
    run.text += run.direction === "rtl" ? bidi.getMirroredCharacter(char) ?? char : char;
    return run;
  });
  return [...new Set(bidi.getReorderedIndices(units, embedding).map((i) => runOfChar[i]!))];
}

function scriptOf(char: string): number | undefined {
  return OF_ANY_SCRIPT.test(char) ? undefined : SCRIPTS.findIndex((script) => script.test(char));
}
