// The settings that change where or what the laser burns, and that the drawing does not show.
// LightBurn keeps those of a mode that a layer once had, so each counts only in its own modes.
import type { LayerRun } from "../../geometry/runs.ts";
import type { Lbrn2CutSetting, Lbrn2LaserSettings } from "../parser/project.ts";
import { activeSettingsOf, finite, modesOf } from "./run_settings.ts";

/** Gives a phrase for its setting if that is on. */
type Rule = (settings: Lbrn2LaserSettings) => string | false;

const WOBBLE = whenOn("wobbleEnable", "wobble");
const PEN = whenOn("usePen", "a pen in place of the laser");
const RULES: Record<LayerRun["mode"], Rule[]> = {
  line: [
    whenLong("kerf", "a kerf offset"),
    whenOn("perforate", "perforation"),
    whenOn("dotMode", "dot mode"),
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

/** A phrase for each such setting that is on in one of the layer's runs. */
export function settingsNotApplied(layer: Lbrn2CutSetting, hasStoredTabs: boolean): string[] {
  const phrases = activeSettingsOf(layer).flatMap((settings) => {
    const modes = modesOf(layer.type === "Image" ? layer : settings);
    const found = modes.flatMap((mode) => RULES[mode]).map((rule) => rule(settings));
    if (modes.includes("line")) found.push(ofTabs({ ...layer, ...settings }, hasStoredTabs));
    return [...found, ofSources(settings)];
  });
  return [...new Set(phrases)].filter((phrase) => phrase !== false);
}

/** Where LightBurn has stored the tabs that it placed, they are drawn like any others. */
function ofTabs(settings: Lbrn2LaserSettings, hasStoredTabs: boolean): string | false {
  const { tabsEnabled = true, manualTabs = true, tabCutPower } = settings;
  if (!tabsEnabled) return false;
  if (!hasStoredTabs) return !manualTabs && "automatic tabs";
  return Boolean(finite(tabCutPower)) && `a tab cut power of ${tabCutPower}%`;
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
