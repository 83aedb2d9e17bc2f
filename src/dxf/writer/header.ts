import type { Bounds } from "../../geometry/drawing.ts";
import { commentsOf } from "../layer_note.ts";
import { groups, type GroupWriter } from "./group_writer.ts";
import type { LayerRecord } from "./layer_records.ts";

export const END_SECTION = groups(0, "ENDSEC");
export const SOLID_LINE = groups(70, 0, 3, "Solid line", 72, 65, 73, 0, 40, 0);

export function section(name: string): string {
  return groups(0, "SECTION", 2, name);
}

/** Writes the HEADER section. `variables` are those that only one version has. */
export function writeHeader(out: GroupWriter, bounds: Bounds, variables: string): void {
  out.add("999\r\nlbrn2-to-svg").add(section("HEADER")).add(variables)
    .add(groups(9, "$DWGCODEPAGE", 3, "ANSI_1252"))
    .add(groups(9, "$EXTMIN")).point(bounds.minX, bounds.maxY).add(groups(30, 0))
    .add(groups(9, "$EXTMAX")).point(bounds.maxX, bounds.minY).add(groups(30, 0))
    // R12 itself has no units, but programs that know these two heed them in any version.
    .add(groups(9, "$INSUNITS", 70, 4, 9, "$MEASUREMENT", 70, 1)).add(END_SECTION);
}

/** The groups that a LAYER record has in every version. A colour below 0 turns it off. */
export function layerGroups({ layer, name, color }: LayerRecord): string {
  const comments = commentsOf(layer).map((line) => groups(999, line)).join("");
  return groups(2, name, 70, 0, 62, layer.visible ? color : -color, 6, "CONTINUOUS") + comments;
}

/** The groups of layer 0, which every file must list, unless one of `records` is that layer. */
export function layerZero(records: readonly LayerRecord[]): string[] {
  if (records.some(({ name }) => name === "0")) return [];
  return [groups(2, "0", 70, 0, 62, 7, 6, "CONTINUOUS")];
}
