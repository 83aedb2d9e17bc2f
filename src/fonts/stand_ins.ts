import type { Note } from "../base/findings.ts";
import { quote } from "../base/quote.ts";
import type { FontRequest, TypesetLine } from "./fonts.ts";

/** Reports the fonts that stood in for `font` in these lines, and the characters that none has. */
export function noteStandIns(lines: readonly TypesetLine[], font: FontRequest, note: Note): void {
  for (const substitute of new Set(lines.flatMap((line) => line.standIns))) {
    note(
      "font-substituted",
      `set in ${quote(substitute)}, in place of the font ${quote(font.family)}`,
    );
  }
  const missing = [...new Set(lines.flatMap((line) => line.missing))].join("");
  if (missing) note("missing-glyph", `no font has the characters ${quote(missing)}`);
}
