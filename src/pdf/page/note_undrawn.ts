// What a viewer shows, or the file holds, that is not among a page's operators.
import type { Note } from "../../base/findings.ts";
import { quote } from "../../base/quote.ts";
import type { Annotation, Glyph } from "../engine/pdfjs.ts";
import type { PageContent } from "../engine/reader.ts";

/** Windows that open on a click, and fields that are empty. */
const UNSEEN_KINDS = ["Popup", "Widget"];
/** What Illustrator writes on the page in place of the art, here without its spaces. */
const ILLUSTRATOR_NOTICE = /^ThisisanAdobe.?Illustrator.?FilethatwassavedwithoutPDF/i;
const NOTICE_RUNS = 20;

export function noteUndrawn(page: PageContent, note: Note): void {
  for (const loss of page.losses) note("broken-shape", loss);

  const drawn = new Set(firstOperands<string>(page, "beginAnnotation"));
  const kinds = page.annotations.filter((one) => !drawn.has(one.id) && isShown(one))
    .map(({ subtype }) => quote(subtype ?? "unknown"));
  if (kinds.length > 0) {
    const named = [...new Set(kinds)].slice(0, 8).join(", ");
    note("annotation-skipped", `annotations that have no appearance are left out: ${named}`);
  }

  const glyphs = firstOperands<(Glyph | number)[]>(page, "showText").slice(0, NOTICE_RUNS).flat();
  const text = glyphs.map((glyph) => typeof glyph === "number" ? "" : glyph.unicode.trim());
  if (ILLUSTRATOR_NOTICE.test(text.join(""))) {
    const advice = 'save it again with "Create PDF Compatible File"';
    note("unsupported-feature", `Illustrator saved only a notice here, and not the art; ${advice}`);
  }
}

function isShown({ subtype, color, borderStyle }: Annotation): boolean {
  if (subtype === "Link") return color !== null && borderStyle.width > 0;
  return !UNSEEN_KINDS.includes(subtype ?? "");
}

function firstOperands<T>({ operators, operatorNames }: PageContent, name: string): T[] {
  const number = operatorNames.indexOf(name);
  return operators.argsArray.filter((_, i) => operators.fnArray[i] === number)
    .map((operands) => operands![0] as T);
}
