import type { Warning, WarningCode } from "../../mod.ts";
import { create } from "./dom.ts";

/** What each kind of warning means for somebody about to cut. */
const HEADLINES: Partial<Record<WarningCode, string>> = {
  "broken-shape": "A damaged shape is missing from the drawing",
  "broken-setting": "A layer’s setting could not be read",
  "unknown-shape": "A shape of an unknown kind is missing from the drawing",
  "unsupported-feature": "Part of this may look different in LightBurn",
  "guessed-encoding": "Accented letters may be wrong",
  "empty-drawing": "There is nothing to see",
  "hidden-layer-runs": "LightBurn would also run a hidden layer",
  "tabs-ignored": "Parts would fall out, because their tabs are cut through",
  "font-substituted": "Some text is in a stand-in font",
  "missing-glyph": "Some letters are missing",
  "missing-picture": "A picture is missing",
};

export function warningRow({ code, message }: Warning): HTMLElement {
  const headline = create("strong", {}, HEADLINES[code] ?? "Check this");
  return create("li", {}, headline, create("p", { className: "faint" }, `${message}.`));
}
