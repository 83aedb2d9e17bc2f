// The codes inside an MTEXT's text.
import type { Note } from "../../../base/findings.ts";
import { fontOfFile, type Run, type TextStyle, withSymbols } from "./styled_text.ts";

const TOKEN = /\\([fFHWQTSACcp])([^;]*);?|\\([^])|[{}\n]|[^\\{}\n]+/g;
const SHARES = new Map([["l", 0], ["c", 0.5], ["r", 1]]);
const LEFT_OUT = new Map([
  ["L", "underlining"],
  ["O", "overlining"],
  ["K", "striking through"],
  ["T", "letter spacing"],
  ["S", "stacking of fractions"],
  ["N", "break between columns"],
  ["C", "change of colour"],
  ["c", "change of colour"],
]);
/** Programs write these whether or not anything was changed. */
const AS_USUAL = /^\\(?:C256|T1(?:\.0*)?x?);$/;

export interface Paragraph {
  readonly runs: Run[];
  /** The share of the spare width that goes before each line, if the paragraph states one. */
  indentShare: number | undefined;
}

export function paragraphsOf(markup: string, first: TextStyle, note: Note): Paragraph[] {
  const paragraphs: Paragraph[] = [{ runs: [], indentShare: undefined }];
  const outer: TextStyle[] = [];
  let style = first;
  for (const [token, command, value = "", escaped] of withSymbols(markup).matchAll(TOKEN)) {
    const paragraph = paragraphs.at(-1)!;
    const leftOut = LEFT_OUT.get(command ?? escaped ?? "");
    if (leftOut && !AS_USUAL.test(token)) note("unsupported-feature", `its ${leftOut} is left out`);
    if (token === "{") outer.push(style);
    else if (token === "}") style = outer.pop() ?? style;
    else if (/^(?:\n|\\[PNX])$/.test(token)) paragraphs.push({ ...paragraph, runs: [] });
    else if (command === "S") paragraph.runs.push({ text: unstacked(value), style });
    else if (command === "p") {
      const key = /q(.)/.exec(value)?.[1];
      if (key) paragraph.indentShare = SHARES.get(key);
    } else if (command) style = restyled(style, command, value);
    else if (!/^\\[LOK]$/i.test(token)) paragraph.runs.push({ text: literalOf(token), style });
  }
  return paragraphs;
}

function literalOf(token: string): string {
  if (token === "\\~") return "\xa0";
  return /^\\[\\{}]$/.test(token) ? token[1]! : token.replaceAll("\t", " ");
}

function unstacked(fraction: string): string {
  return fraction.replace("#", "/").replace("^", " ").trim();
}

function restyled(style: TextStyle, command: string, value: string): TextStyle {
  if (command === "f" || command === "F") {
    const [name = "", ...switches] = value.split("|");
    const font = name ? fontOfFile(name) : style.font;
    const weight = switches.includes("b1") ? 700 : font.weight;
    return { ...style, font: { ...font, weight, italic: font.italic || switches.includes("i1") } };
  }
  const amount = parseFloat(value);
  if (command === "Q" && Number.isFinite(amount)) return { ...style, obliqueDegrees: amount };
  const key = command === "H" ? "height" : "widthFactor";
  if (!"HW".includes(command) || !(amount > 0)) return style;
  return { ...style, [key]: /x$/i.test(value) ? style[key] * amount : amount };
}
