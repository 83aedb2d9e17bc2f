import { formatTime } from "../base/format_time.ts";
import type { LayerEdit } from "../convert/options.ts";
import { create } from "./dom.ts";
import { formatLength, formatSpeed, type ShownUnit } from "./figures.ts";
import { editorOf, MODE_LABELS } from "./layer_editor.ts";
import type { Assessment, LayerTotals, LayerView } from "./messages.ts";

export interface LayerActions {
  showOnly(ids: string[]): void;
  edit(edit: LayerEdit): void;
}

interface Row {
  readonly facts: HTMLElement;
  readonly editor: HTMLElement;
  readonly toggle: HTMLInputElement;
  /** What the editor's fields were made for. */
  editorKey?: string;
}

/** The layers' rows. They are kept while their file is shown, so that a field keeps the focus. */
export class LayerList {
  readonly #element: HTMLElement;
  readonly #actions: LayerActions;
  readonly #rows = new Map<string, Row>();

  constructor(element: HTMLElement, actions: LayerActions) {
    this.#element = element;
    this.#actions = actions;
  }

  clear(): void {
    this.#rows.clear();
    this.#element.replaceChildren();
  }

  show(layers: readonly LayerView[], totals: Assessment["layers"], unit: ShownUnit): void {
    for (const layer of layers) {
      const row = this.#rows.get(layer.id) ?? this.#addRow(layer);
      row.facts.textContent = factsOf(layer, totals.get(layer.id), unit).join(" · ");
      const key = `${layer.mode} ${unit}`;
      if (row.editorKey === key) continue;
      row.editorKey = key;
      const hadFocus = row.editor.contains(document.activeElement);
      row.editor.replaceChildren(
        ...editorOf(layer, unit, (edit) => this.#actions.edit({ ...edit, layer: layer.id })),
      );
      if (hadFocus) row.editor.querySelector("select")?.focus();
    }
  }

  #addRow({ id, name, color, shown }: LayerView): Row {
    const swatch = create("span", { className: "swatch" });
    swatch.style.backgroundColor = color;
    const toggle = create("input", { type: "checkbox", checked: shown });
    toggle.setAttribute("role", "switch");
    toggle.setAttribute("aria-label", name);
    toggle.onchange = () =>
      this.#actions.showOnly([...this.#rows].flatMap(([id, row]) => row.toggle.checked ? id : []));
    const facts = create("span", { className: "faint" });
    const summary = create("summary", {}, swatch, create("strong", {}, name), facts);
    const editor = create("div", { className: "editor" });
    const details = create("details", {}, summary, editor);
    this.#element.append(create("li", {}, details, toggle));
    const row = { facts, editor, toggle };
    this.#rows.set(id, row);
    return row;
  }
}

function factsOf(layer: LayerView, totals: LayerTotals | undefined, unit: ShownUnit): string[] {
  const { mode, runs, output } = layer;
  if (mode === "tool") return [MODE_LABELS.tool];
  const settings = runs.map(({ speedMmPerSecond: speed, powerPercent: power, passes }) =>
    [
      speed === undefined ? "" : formatSpeed(speed, unit),
      power === undefined ? "" : `${+power.toFixed(1)}% power`,
      passes > 1 ? `${passes} passes` : "",
    ].filter(Boolean).map(unbroken).join(", ")
  );
  return [
    unbroken(MODE_LABELS[mode]),
    settings.filter(Boolean).join(", then "),
    totals?.cutLengthMm ? unbroken(`${formatLength(totals.cutLengthMm, unit)} cut`) : "",
    totals?.seconds ? unbroken(formatTime(totals.seconds)) : "",
    output ? "" : unbroken("output off"),
  ].filter(Boolean);
}

function unbroken(words: string): string {
  return words.replaceAll(" ", "\u00a0");
}
