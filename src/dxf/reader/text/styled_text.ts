import type { FontRequest } from "../../../fonts/fonts.ts";
import type { DxfRecord } from "../file/record.ts";

const BOLD = 0x2000000;
const ITALIC = 0x1000000;
/** Windows's short names for the files of common fonts, with the letters for bold and italic. */
const FONT_FILE = /^(arial|times|cour|calibri|verdana|tahoma|consola|segoeui)(bd|b)?(i)?(z)?$/;
const FAMILIES = new Map([
  ["times", "Times New Roman"],
  ["cour", "Courier New"],
  ["consola", "Consolas"],
  ["segoeui", "Segoe UI"],
]);
const SYMBOLS = new Map([["c", "Ø"], ["d", "°"], ["p", "±"], ["%", "%"]]);

/** How letters look. */
export interface TextStyle {
  readonly font: FontRequest;
  /** The height of a capital, in the file's units. */
  readonly height: number;
  readonly widthFactor: number;
  /** How far the letters lean to the right. */
  readonly obliqueDegrees: number;
}

export interface Run {
  readonly text: string;
  readonly style: TextStyle;
}

/** The font of a STYLE record. It names a file, and newer programs add the family. */
export function fontOfStyle(style: DxfRecord | undefined): FontRequest {
  const family = style?.name(1000);
  if (!style || !family) return fontOfFile(style?.name(3) || "Arial");
  const flags = style.number(1071, 0);
  return { family, weight: flags & BOLD ? 700 : 400, italic: Boolean(flags & ITALIC) };
}

export function fontOfFile(file: string): FontRequest {
  const name = file.split(/[\\/]/).at(-1)!.replace(/\.(?:ttf|ttc|otf)$/i, "");
  const [, short, bold, italic, both] = FONT_FILE.exec(name.toLowerCase()) ?? [];
  return {
    family: short ? FAMILIES.get(short) ?? short[0]!.toUpperCase() + short.slice(1) : name,
    weight: bold || both ? 700 : 400,
    italic: Boolean(italic || both),
  };
}

/** Spells out the codes `%%d` and `%%176`, and those with a caret. Switches for lines are dropped. */
export function withSymbols(text: string): string {
  return text.replace(/\^([ IJM])/g, (_, key: string) => ({ " ": "^", I: " ", J: "\n" })[key] ?? "")
    .replace(
      /%%(\d{3}|[cdp%uok])/gi,
      (_, key: string) =>
        key.length > 1 ? String.fromCharCode(Number(key)) : SYMBOLS.get(key.toLowerCase()) ?? "",
    );
}
