import { defaultLayerName } from "../../geometry/palette.ts";
import type { XmlElement } from "@std/xml/types";
import type { WarningHandler } from "../../base/warnings.ts";
import { elementsOf } from "../../base/xml.ts";
import type { Lbrn2CutSetting, Lbrn2LaserSettings } from "./project.ts";
import { toNumber } from "./scanner.ts";
import { ValueError } from "./value_error.ts";
import { readNumber, readSwitch } from "./values.ts";

const SWITCH = new RegExp(
  "^(?:enable[A-Z].*|doOutput|suboutput|hide|tabsEnabled|manualTabs|tabsUseSpacing|skipInnerTabs|" +
    "limitMaxTabs|bidir|crossHatch|overscan|floodFill|perforate|dotMode|runBlower|autoBlower|" +
    "blowerSpeedOverride|overrideFrequency|forceConstantPower|rampOuter|usePen|frame|negative|" +
    "passThrough|linkDPItoInterval|leadIn|leadOut|wobbleEnable|useDotCorrection|autoRotate)$",
);
const NUMBER = new RegExp(
  "^(?:index|priority|speed|m(?:ax|in)Power|numPasses|globalRepeat|interval|angle|tabSize|kerf|" +
    "overcut|rampLength|uOffset|overscanPercent)$",
);
const WORDS = /^(?:name|subname|LinkPath)$/;
/** Names that a file may not set: they are the caller's, or every object's. */
const RESERVED = /^(?:color|strokeWidth|type|__proto__)$/;

/** Reads the `position`th `<CutSetting>` or `<CutSetting_Img>`, from 1. */
export function readCutSetting(
  element: XmlElement,
  position: number,
  warn: WarningHandler,
): Lbrn2CutSetting {
  const settings = readSettings(element, (problem) => {
    warn({
      code: "broken-setting",
      message: `Layer entry ${position} loses a setting: ${problem}`,
    });
  });
  if (element.name.raw === "CutSetting_Img") settings.type = "Image";
  const index = settings.index as number | undefined ?? 0;
  return Object.assign(settings, {
    index,
    name: settings.name as string || defaultLayerName(index),
  });
}

function readSettings(element: XmlElement, report: (problem: string) => void): Lbrn2LaserSettings {
  const { type, Type } = element.attributes;
  const settings: Lbrn2LaserSettings = { type: (type ?? Type ?? "Cut").trim() };
  const subLayers: Lbrn2LaserSettings[] = [];
  for (const child of elementsOf(element)) {
    const name = child.name.raw, text = child.attributes.Value;
    if (name === "SubLayer") subLayers.push(readSettings(child, report));
    else if (text !== undefined && !RESERVED.test(name)) {
      try {
        settings[name] = readValue(name, text);
      } catch (error) {
        if (!(error instanceof ValueError)) throw error;
        report(error.message);
      }
    }
  }
  if (subLayers.length) settings.SubLayer = subLayers;
  return settings;
}

function readValue(name: string, text: string): string | number | boolean {
  if (WORDS.test(name)) return text;
  if (SWITCH.test(name)) return readSwitch(name, text);
  if (NUMBER.test(name)) return readNumber(name, text);
  const value = toNumber(text);
  return Number.isNaN(value) ? text : value;
}
