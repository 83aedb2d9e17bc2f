// The parts of the panel that tell of a file, and choose how it is read.
import type { WarningCode } from "../base/warnings.ts";
import type { Unit } from "../geometry/units.ts";
import { byId, create } from "./dom.ts";
import type { ReadChoice, Summary } from "./messages.ts";
import type { OpenFile } from "./open_file.ts";
import { warningRow } from "./warning_list.ts";

const page = byId<HTMLSelectElement>("page");
const units = byId<HTMLSelectElement>("file-units");
const tabs = byId<HTMLInputElement>("tabs");

export function onReadChoice(choose: (choice: ReadChoice) => void): void {
  page.onchange = () => choose({ page: page.selectedIndex + 1 });
  units.onchange = () => choose({ units: units.value as Unit || undefined });
  tabs.onchange = () => choose({ tabs: tabs.checked });
}

export function showSummary(file: OpenFile, summary: Summary): void {
  const { label, facts: { appVersion, notes = "" }, thumbnail } = summary;
  byId("name").textContent = file.name;
  byId("origin").textContent = appVersion ? `A project for LightBurn ${appVersion}` : label;
  byId("notes").textContent = notes;
  byId("notes-section").hidden = !notes.trim();
  byId("compare-section").hidden = !thumbnail;
  if (thumbnail) {
    byId<HTMLImageElement>("ours").src = file.preview.src;
    byId<HTMLImageElement>("theirs").src = `data:image/png;base64,${thumbnail}`;
  }
  showPages(summary, file.reading);
  showWarnings(summary, file.reading);
}

function showPages({ pages }: Summary, reading: ReadChoice): void {
  byId("page-choice").hidden = pages.length < 2;
  page.replaceChildren(...pages.map(({ name, current }, i) => {
    const selected = reading.page ? reading.page === i + 1 : current;
    const place = `${i + 1} of ${pages.length}`;
    const isNamed = name && name !== `Page ${i + 1}`;
    return create("option", { selected }, isNamed ? `${place}: ${name}` : place);
  }));
}

/** A control appears with the warning that it answers, and stays while it is in use. */
function showWarnings({ warnings }: Summary, reading: ReadChoice): void {
  const warnsOf = (...codes: WarningCode[]): boolean =>
    warnings.some(({ code }) => codes.includes(code));
  byId("warnings").replaceChildren(...warnings.map(warningRow));
  units.value = reading.units ?? "";
  byId("units-choice").hidden = !reading.units && !warnsOf("guessed-unit", "unlikely-size");
  tabs.checked = Boolean(reading.tabs);
  byId("tabs-choice").hidden = !reading.tabs && !warnsOf("tabs-ignored");
  byId("add-fonts").hidden = !warnsOf("font-substituted", "missing-glyph", "text-not-outlined");
}
