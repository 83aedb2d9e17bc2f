// The settings that change where or what the laser burns, and that the drawing does not show.
// LightBurn keeps those of a mode that a layer once had, so each counts only in its own modes.
import type { LayerRun } from "../../geometry/runs.ts";
import type { Lbrn2CutSetting, Lbrn2LaserSettings } from "../parser/project.ts";
import { activeSettingsOf, finite, modesOf } from "./run_settings.ts";

/** Gives a phrase for its setting if that is on. */
type Rule = (settings: Lbrn2LaserSettings) => string | false;

const WOBBLE = whenOn("wobbleEnable", "wobble");
const PEN = whenOn("usePen", "a pen in place of the laser");
const OF_EVERY_MODE: Rule[] = [ofSources, whenLong("uOffset", "a shift along the U axis")];
const RULES: Record<LayerRun["mode"], Rule[]> = {
  line: [
    whenLong("kerf", "a kerf offset"),
    whenOn("perforate", "perforation"),
    whenOn("dotMode", "dot mode"),
    whenOn("enablePPI", "a set number of pulses per inch"),
    whenLong("overcut", "an overcut"),
    whenOn("leadIn", "a lead-in"),
    whenOn("leadOut", "a lead-out"),
    WOBBLE,
    PEN,
  ],
  fill: [whenLong("rampLength", "a ramp"), WOBBLE, PEN],
  image: [
    whenOn("negative", "a negative image"),
    whenOn("useDotCorrection", "dot width correction"),
    // The other modes keep a picture's greys, as the density of dots.
    ({ ditherMode, passThrough }) =>
      !passThrough && (ditherMode === "threshold" || ditherMode === "sketch") &&
      `the image mode ${ditherMode}`,
  ],
};

/** On how many of a layer's shapes the file stores tabs. */
export type StoredTabs = "none" | "some" | "all";

/** A phrase for each such setting that is on in one of the layer's runs. */
export function settingsNotApplied(layer: Lbrn2CutSetting, storedTabs: StoredTabs): string[] {
  const phrases = activeSettingsOf(layer).flatMap((settings) => {
    const modes = modesOf(layer.type === "Image" ? layer : settings);
    const found = modes.flatMap((mode) => RULES[mode]).map((rule) => rule(settings));
    if (modes.includes("line")) found.push(...ofTabs(layer, settings, storedTabs));
    return [...found, ...OF_EVERY_MODE.map((rule) => rule(settings))];
  });
  return [...new Set(phrases)].filter((phrase) => phrase !== false);
}

/** Where LightBurn has stored the tabs that it placed, they are drawn like any others. */
function ofTabs(
  layer: Lbrn2CutSetting,
  settings: Lbrn2LaserSettings,
  storedTabs: StoredTabs,
): (string | false)[] {
  const tabsEnabled = settings.tabsEnabled ?? layer.tabsEnabled ?? true;
  const manualTabs = settings.manualTabs ?? layer.manualTabs ?? true;
  const tabCutPower = settings.tabCutPower ?? layer.tabCutPower;
  if (!tabsEnabled) return [];
  return [
    !manualTabs && storedTabs !== "all" && "automatic tabs",
    storedTabs !== "none" && Boolean(finite(tabCutPower)) && `a tab cut power of ${tabCutPower}%`,
  ];
}

function ofSources({ enableLaser1 = true, enableLaser2 }: Lbrn2LaserSettings): string | false {
  return !enableLaser1 && !enableLaser2 && "both laser sources off";
}

function whenOn(name: string, phrase: string): Rule {
  return (settings) => Boolean(settings[name]) && phrase;
}

function whenLong(name: string, phrase: string): Rule {
  return (settings) => Boolean(finite(settings[name])) && `${phrase} of ${settings[name]} mm`;
}
