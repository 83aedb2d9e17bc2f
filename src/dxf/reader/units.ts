import { formatNumber } from "../../base/text_buffer.ts";
import type { Warning } from "../../base/warnings.ts";
import type { Bounds } from "../../geometry/drawing.ts";
import type { DxfDocument } from "./file/document.ts";
import { BrokenRecord } from "./file/record.ts";

const SURVEY_FOOT_MM = 1_200_000 / 3937;
/** What `$INSUNITS` stands for, from 1 on. */
// deno-fmt-ignore
const UNITS: readonly (readonly [name: string, mm: number])[] = [
  ["inches", 25.4], ["feet", 304.8], ["miles", 1_609_344], ["millimetres", 1], ["centimetres", 10],
  ["metres", 1000], ["kilometres", 1e6], ["microinches", 25.4e-6], ["mils", 0.0254],
  ["yards", 914.4], ["ångströms", 1e-7], ["nanometres", 1e-6], ["micrometres", 0.001],
  ["decimetres", 100], ["decametres", 1e4], ["hectometres", 1e5], ["gigametres", 1e12],
  ["astronomical units", 1.495978707e14], ["light years", 9.4607304725808e18],
  ["parsecs", 3.085677581491367e19], ["US survey feet", SURVEY_FOOT_MM],
  ["US survey inches", SURVEY_FOOT_MM / 12], ["US survey yards", SURVEY_FOOT_MM * 3],
  ["US survey miles", SURVEY_FOOT_MM * 5280],
];
/** About the width of a laser's bed. A drawing of more units than this is more often in mm. */
const MOST_INCHES = 24;
/** The largest sheets are 10 feet long. */
const LONGEST_LIKELY_MM = 3100;
/** The values of `$LUNITS` that show feet and inches, or fractions. */
const IMPERIAL_FORMATS = [3, 4, 5];

export interface StatedUnit {
  readonly name: string;
  readonly mm: number;
}

export function statedUnitOf(document: DxfDocument): StatedUnit | undefined {
  const unit = UNITS[settingOf(document, "$INSUNITS") - 1];
  return unit && { name: unit[0], mm: unit[1] };
}

/** Whether a file without a unit is likelier in inches. Many in mm have imperial settings too. */
export function seemsInInches(document: DxfDocument, inUnits: Bounds): boolean {
  const isImperial = settingOf(document, "$MEASUREMENT") === 0 ||
    IMPERIAL_FORMATS.includes(settingOf(document, "$LUNITS"));
  return isImperial && Math.max(...sidesOf(inUnits)) <= MOST_INCHES;
}

/** Programs state their default unit, often metres or inches, whatever the numbers were meant as. */
export function unlikelySize(unit: StatedUnit, bounds: Bounds): Warning | undefined {
  const sides = sidesOf(bounds);
  if (unit.mm <= 1 || Math.max(...sides) <= LONGEST_LIKELY_MM) return;
  const size = sides.map((side) => formatNumber(side, 3)).join(" x ");
  return {
    code: "unlikely-size",
    message: `The file states ${unit.name}, which makes the drawing ${size} mm; ` +
      "give the units if that is wrong",
  };
}

function sidesOf({ minX, minY, maxX, maxY }: Bounds): number[] {
  return [maxX - minX, maxY - minY];
}

/** A whole number in the header; `NaN` if there is none. */
function settingOf(document: DxfDocument, name: string): number {
  try {
    return document.variables.get(name)?.number(70) ?? NaN;
  } catch (error) {
    if (error instanceof BrokenRecord) return NaN;
    throw error;
  }
}
