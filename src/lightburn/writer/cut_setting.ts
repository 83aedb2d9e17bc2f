import { escapeXml } from "../../base/escape_xml.ts";
import { quote } from "../../base/quote.ts";
import type { TextBuffer } from "../../base/text_buffer.ts";
import type { WarningHandler } from "../../base/warnings.ts";
import { runsOf } from "../../geometry/runs.ts";
import { listLabels } from "../../geometry/select_layers.ts";
import type { ProjectLayer } from "./assign_layers.ts";
import { type Settings, settingsOfRuns } from "./run_settings.ts";

/** The settings that stand for the layer as a whole, and so are on its first run alone. */
const OF_THE_LAYER = ["index", "name", "priority", "hide", "globalRepeat"];
const XML_NAME = /^[A-Za-z_][\w.-]*$/;

/** Writes a layer's `<CutSetting>`, with a `<SubLayer>` for each run after the first. */
export function writeCutSetting(out: TextBuffer, layer: ProjectLayer, warn: WarningHandler): void {
  const lose = (what: string): void =>
    warn({ code: "not-kept", message: `Layer ${layer.label} is written without ${what}` });
  if (!layer.projectSettings) layer.notApplied?.forEach(lose);
  const [first, ...subLayers] = withTabs(settingsOfRuns(layer, layer.holdsPictures), layer);
  const tag = layer.holdsPictures ? "CutSetting_Img" : "CutSetting";
  let xml = `  <${tag} type="${spellValue(first!.type ?? "Cut")}">\n` +
    spellSettings(withLayerFields(first!, layer), "    ", lose);
  subLayers.forEach((settings, i) => {
    // A run that was the layer's first brings the switch for all of them along.
    const own = settings.index === undefined ? settings : withoutLayerFields(settings);
    xml += `    <SubLayer type="${spellValue(own.type ?? "Cut")}" index="${i + 1}">\n` +
      `${spellSettings(own, "      ", lose)}    </SubLayer>\n`;
  });
  out.text(`${xml}  </${tag}>\n`);
}

/** No speed or power is made up: only the user knows the machine and the material. */
export function warnOfMissingSettings(layers: ProjectLayer[], warn: WarningHandler): void {
  const lacksSettings = (layer: ProjectLayer): boolean =>
    runsOf(layer).some((run) =>
      run.speedMmPerSecond === undefined || run.powerPercent === undefined
    );
  const labels = layers.filter((layer) => layer.output && lacksSettings(layer))
    .map(({ label }) => label);
  if (labels.length === 0) return;
  warn({
    code: "no-laser-settings",
    message: `No speed or no power is stated for ${labels.length > 1 ? "layers" : "layer"} ` +
      `${listLabels(labels)}; set both before the job is run`,
  });
}

function withLayerFields(settings: Settings, layer: ProjectLayer): Settings {
  const { index, name, priority, visible, output, repeat = 1 } = layer;
  const stored = layer.projectSettings?.[0] ?? {};
  const unlessUsual = <Value>(key: string, value: Value, usual: Value): Value | undefined =>
    value !== usual || key in stored ? value : undefined;
  const fields = {
    index,
    name,
    priority,
    // A tool layer is never run, whatever it says.
    doOutput: layer.mode === "tool" ? stored.doOutput : unlessUsual("doOutput", output, true),
    hide: unlessUsual("hide", !visible, false),
    globalRepeat: unlessUsual("globalRepeat", repeat, 1),
  };
  // LightBurn's own files start with these two.
  return Object.assign({ index, name }, settings, fields);
}

function withoutLayerFields(settings: Settings): Settings {
  return Object.fromEntries(
    Object.entries(settings).filter(([key]) => key !== "doOutput" && !OF_THE_LAYER.includes(key)),
  );
}

/** Switches tabs on for shapes that bring some, unless a project has settled that. */
function withTabs(runs: Settings[], { shapes, projectSettings }: ProjectLayer): Settings[] {
  if (projectSettings || !shapes.some(({ tabs }) => tabs?.length)) return runs;
  return runs.map((run) => run.type === "Cut" ? { ...run, tabsEnabled: true } : run);
}

function spellSettings(settings: Settings, indent: string, lose: (what: string) => void): string {
  let xml = "";
  for (const [name, value] of Object.entries(settings)) {
    if (value === undefined || name === "type") continue;
    if (XML_NAME.test(name)) xml += `${indent}<${name} Value="${spellValue(value)}"/>\n`;
    else lose(`the setting ${quote(name)}, whose name a project cannot hold`);
  }
  return xml;
}

function spellValue(value: string | number | boolean): string {
  return typeof value === "string" ? escapeXml(value) : String(Number(value));
}
