import type { Note } from "../../base/findings.ts";
import type { Glyph } from "../engine/pdfjs.ts";
import type { PageContent } from "../engine/reader.ts";

/** What Illustrator writes on the page in place of the art, here without its spaces. */
const NOTICE = /^ThisisanAdobe.?Illustrator.?FilethatwassavedwithoutPDF/i;
const NOTICE_RUNS = 20;

/** Warns of an `.ai` file whose art is only in Illustrator's private data. */
export function noteIllustratorNotice({ operators, operatorNames }: PageContent, note: Note): void {
  const showText = operatorNames.indexOf("showText");
  const runs = operators.argsArray.filter((_, i) => operators.fnArray[i] === showText);
  const glyphs = runs.slice(0, NOTICE_RUNS).flat(2) as (Glyph | number)[];
  const text = glyphs.map((glyph) => typeof glyph === "number" ? "" : glyph.unicode.trim());
  if (!NOTICE.test(text.join(""))) return;
  const advice = 'save it again with "Create PDF Compatible File"';
  note("unsupported-feature", `Illustrator saved only a notice here, and not the art; ${advice}`);
}
