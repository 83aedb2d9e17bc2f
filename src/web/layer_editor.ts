import type { LayerEdit } from "../convert/options.ts";
import type { LayerMode } from "../geometry/drawing.ts";
import type { LayerRun } from "../geometry/runs.ts";
import { MM_PER_UNIT } from "../geometry/units.ts";
import { create } from "./dom.ts";
import type { ShownUnit } from "./figures.ts";
import type { LayerView } from "./messages.ts";

export const MODE_LABELS: Record<LayerMode, string> = {
  "line": "Line",
  "fill": "Fill",
  "fill+line": "Fill and line",
  "image": "Image",
  "tool": "Guide, never cut",
};
const SETTABLE_MODES = ["line", "fill", "fill+line"] as const;
/** The library's own ranges are wider, so it refuses nothing that these let through. */
const RANGES = {
  speed: { min: "0.001", max: "100000", step: "any" },
  power: { min: "0", max: "100", step: "any" },
  passes: { min: "1", max: "1000", step: "1" },
};

export type OnEdit = (edit: Omit<LayerEdit, "layer">) => void;

/** The fields for a layer's mode, and for the speed, power and passes of each of its runs. */
export function editorOf({ mode, runs }: LayerView, unit: ShownUnit, onEdit: OnEdit): Node[] {
  const groups = runs.map((run, i) => {
    if (runs.length === 1) return create("fieldset", {}, ...runFields(run, unit, onEdit));
    const legend = create("legend", {}, `Run ${i + 1}: ${MODE_LABELS[run.mode].toLowerCase()}`);
    const fields = runFields(run, unit, (edit) => onEdit({ ...edit, run: i + 1 }));
    return create("fieldset", {}, legend, ...fields);
  });
  return mode === "image" || mode === "tool" ? groups : [modeField(mode, onEdit), ...groups];
}

function modeField(mode: LayerMode, onEdit: OnEdit): HTMLElement {
  const options = SETTABLE_MODES.map((value) =>
    create("option", { value, selected: value === mode }, MODE_LABELS[value])
  );
  const select = create("select", {}, ...options);
  select.onchange = () => onEdit({ mode: SETTABLE_MODES[select.selectedIndex] });
  return create("label", {}, "Mode", select);
}

function runFields(run: LayerRun, unit: ShownUnit, onEdit: OnEdit): HTMLElement[] {
  const mmPerUnit = MM_PER_UNIT[unit];
  const speed = run.speedMmPerSecond && run.speedMmPerSecond / mmPerUnit;
  return [
    numberField(`Speed, ${unit}/s`, speed, RANGES.speed, (n) => onEdit({ speed: n * mmPerUnit })),
    numberField("Power, %", run.powerPercent, RANGES.power, (power) => onEdit({ power })),
    numberField("Passes", run.passes, RANGES.passes, (passes) => onEdit({ passes })),
  ];
}

/** A field that never shows a number other than the one in use: a bad one is taken back. */
function numberField(
  label: string,
  value: number | undefined,
  range: Partial<HTMLInputElement>,
  onChange: (value: number) => void,
): HTMLElement {
  let inUse = value === undefined ? "" : `${+value.toFixed(3)}`;
  const input = create("input", { type: "number", ...range, value: inUse });
  input.onchange = () => {
    if (input.value && input.reportValidity()) {
      inUse = input.value;
      onChange(input.valueAsNumber);
    }
  };
  input.onblur = () => input.value = inUse;
  return create("label", {}, label, input);
}
