// What a LAYER record cannot hold goes into comments inside it. Other programs pass over those, and
// drop them when they save, so a note never outlives an edit.
import type { LayerMode, LayerSettings } from "../geometry/drawing.ts";
import { hexOf, rgbOf } from "../geometry/rgb.ts";

const PREFIX = "layer:";
/** Old readers take no line of over 255 characters. */
const LINES = /.{1,240}/g;
const MODES: readonly LayerMode[] = ["line", "fill", "fill+line", "tool"];

/** A layer as it was before it was written as DXF. */
export type LayerNote = Pick<LayerSettings, "index" | "name" | "color" | "mode" | "output">;

/** The note as lines of plain ASCII. */
export function commentsOf({ index, name, color, mode, output }: LayerNote): string[] {
  const fields = new URLSearchParams({ index: `${index}`, name, color, mode, output: `${output}` });
  return fields.toString().match(LINES)!.map((line) => PREFIX + line);
}

/** The note among a record's comments, if there is a sound one. */
export function noteIn(comments: readonly string[]): LayerNote | undefined {
  const lines = comments.filter((line) => line.startsWith(PREFIX));
  if (lines.length === 0) return;
  const fields = new URLSearchParams(lines.map((line) => line.slice(PREFIX.length)).join(""));
  const index = fields.get("index") ?? "";
  const name = fields.get("name");
  const rgb = rgbOf(fields.get("color") ?? "");
  const mode = MODES.find((known) => known === fields.get("mode"));
  if (!/^\d{1,9}$/.test(index) || name === null || !rgb || !mode) return;
  const output = fields.get("output") !== "false";
  return { index: Number(index), name, color: hexOf(rgb), mode, output };
}
