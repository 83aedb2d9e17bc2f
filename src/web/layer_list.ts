import type { LayerMode, LayerReport } from "../../mod.ts";
import { create } from "./dom.ts";
import { formatLength, formatSpeed, type Unit } from "./units.ts";

const MODES: Record<LayerMode, string> = {
  "line": "Line",
  "fill": "Fill",
  "fill+line": "Fill and line",
  "image": "Image",
  "tool": "Guide, never cut",
};

/** One layer's row: its colour, name and settings, and a switch. */
export function layerRow(
  layer: LayerReport,
  { unit, shown, onSwitch }: { unit: Unit; shown: boolean; onSwitch(shown: boolean): void },
): HTMLElement {
  const swatch = create("span", { className: "swatch" });
  swatch.style.backgroundColor = layer.color;
  const toggle = create("input", { type: "checkbox", checked: shown });
  toggle.setAttribute("role", "switch");
  toggle.onchange = () => onSwitch(toggle.checked);
  const facts = create(
    "span",
    { className: "facts" },
    create("strong", {}, layer.name),
    create("span", { className: "faint" }, factsOf(layer, unit).join(" · ")),
  );
  return create("li", {}, create("label", { className: "row" }, swatch, facts, toggle));
}

function factsOf(layer: LayerReport, unit: Unit): string[] {
  const { mode, speedMmPerSecond: speed, powerPercent: power, passes, cutLengthMm } = layer;
  if (mode === "tool") return [MODES.tool];
  return [
    MODES[mode],
    speed === undefined ? "" : formatSpeed(speed, unit),
    power === undefined ? "" : `${+power.toFixed(1)}% power`,
    passes > 1 ? `${passes} passes` : "",
    cutLengthMm ? `${formatLength(cutLengthMm, unit)} cut` : "",
    layer.output ? "" : "output off",
  ].filter(Boolean).map((fact) => fact.replaceAll(" ", "\u00a0"));
}
