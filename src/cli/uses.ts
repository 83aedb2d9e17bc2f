import type { Settings, Use } from "./flags.ts";
import { type Format, isRaster } from "./formats.ts";

/** The kinds of flag that have an effect on one conversion. */
export function usesOf(fromSvg: boolean, format: Format, { animate }: Settings): Use[] {
  const uses: Use[] = ["convert"];
  if (!fromSvg) uses.push("project");
  if (isRaster(format)) uses.push("raster");
  else if (!fromSvg) uses.push("vector");
  if (format === "apng") uses.push("apng");
  if (format === "apng" || animate && uses.includes("vector")) uses.push("animated");
  return uses;
}
