import type { Finding } from "../job/mod.ts";
import { create } from "./dom.ts";
import type { Changes, Fix } from "./messages.ts";
import { noticeRow } from "./warning_list.ts";

const HEADLINES: Record<Finding["code"], string> = {
  "open-shape": "An open shape would not be filled",
  "gap": "A part would stay in the sheet",
  "double-cut": "Some lines would be cut twice",
  "cut-before-engrave": "A part would come loose before it is finished",
  "off-bed": "The job does not fit the bed",
};
const FIXED: Record<Fix, string> = { join: "Gaps closed", dedupe: "Double cuts removed" };

export interface FindingActions {
  pointOut(place: Finding["places"][number]): void;
  change(changes: Changes): void;
}

/** A finding, with a button that steps through its places, and one for its fix if it has one. */
export function findingRow(finding: Finding, actions: FindingActions): HTMLElement {
  const { code, message, places, gapMm } = finding;
  let next = 0;
  const show = create("button", {}, "Show");
  show.onclick = () => {
    actions.pointOut(places[next]!);
    if (places.length > 1) show.textContent = `Next (${next + 1} of ${places.length})`;
    next = (next + 1) % places.length;
  };
  const buttons = [show];
  if (code === "double-cut") {
    buttons.push(changeButton("Remove double cuts", { dedupe: true }, actions));
  } else if (gapMm !== undefined) {
    buttons.push(changeButton(`Close gaps up to ${gapMm} mm`, { join: gapMm }, actions));
  }
  return noticeRow(HEADLINES[code], message, ...buttons);
}

/** What a fix changed, with a way back. */
export function fixedRow(fix: Fix, sentence: string, actions: FindingActions): HTMLElement {
  const row = noticeRow(FIXED[fix], sentence, changeButton("Undo", { [fix]: undefined }, actions));
  row.className = "fixed";
  return row;
}

function changeButton(label: string, changes: Changes, actions: FindingActions): HTMLButtonElement {
  return create("button", { onclick: () => actions.change(changes) }, label);
}
