import type { Warning, WarningCode } from "../base/warnings.ts";
import { create } from "./dom.ts";

/** What each kind of warning means for somebody about to cut. */
const HEADLINES: Partial<Record<WarningCode, string>> = {
  "broken-shape": "A damaged shape is missing from the drawing",
  "broken-setting": "A layer’s setting could not be read",
  "unknown-shape": "A shape of an unknown kind is missing from the drawing",
  "unsupported-feature": "Part of this may differ from the original",
  "guessed-encoding": "Accented letters may be wrong",
  "empty-drawing": "There is nothing to see",
  "hidden-layer-runs": "LightBurn would also run a hidden layer",
  "tabs-ignored": "Parts would fall out, because their tabs are cut through",
  "font-substituted": "Some text is in a stand-in font",
  "text-not-outlined": "Some text cannot be cut",
  "missing-glyph": "Some letters are missing",
  "missing-picture": "A picture is missing",
  "setting-not-applied": "LightBurn would burn this differently",
  "guessed-unit": "Check the size: the file has no unit",
  "unlikely-size": "Check the size: the file’s unit may be wrong",
  "off-page": "Some shapes lie off the page",
  "not-kept": "A laser cannot do all that the file shows",
  "layers-merged": "Several colours share one layer",
  "white-background": "The file has a white background",
  "annotation-skipped": "Dimensions and notes are left out",
};

export function warningRow({ code, message }: Warning): HTMLElement {
  return noticeRow(HEADLINES[code] ?? "Check this", message);
}

/** A headline over one of the library's sentences, with any buttons that act on it. */
export function noticeRow(headline: string, sentence: string, ...buttons: Node[]): HTMLElement {
  return create(
    "li",
    {},
    create("strong", {}, headline),
    create("p", { className: "faint" }, `${sentence}.`),
    create("div", { className: "row" }, ...buttons),
  );
}
