import { type Bounds, isOutline } from "../../geometry/drawing.ts";
import { arcFiguresOf } from "./figures.ts";
import { groups, GroupWriter, type Origin } from "./group_writer.ts";
import { END_SECTION, layerGroups, layerZero, section, SOLID_LINE, writeHeader } from "./header.ts";
import type { LayerRecord } from "./layer_records.ts";

/** A whole file of release 12: circles, and polylines with bulges. */
export function writeR12(
  records: readonly LayerRecord[],
  bounds: Bounds,
  origin: Origin,
  toleranceMm: number,
): string {
  const out = new GroupWriter(origin);
  writeHeader(out, bounds, groups(9, "$ACADVER", 1, "AC1009"));
  out.add(section("TABLES"));
  writeTable(out, "LTYPE", [groups(2, "CONTINUOUS") + SOLID_LINE]);
  writeTable(out, "LAYER", [...layerZero(records), ...records.map(layerGroups)]);
  out.add(END_SECTION).add(section("ENTITIES"));
  for (const record of records) writeEntities(out, record, toleranceMm);
  return out.add(END_SECTION).add(groups(0, "EOF", "")).toString();
}

function writeTable(out: GroupWriter, type: string, entries: readonly string[]): void {
  out.add(groups(0, "TABLE", 2, type, 70, entries.length));
  for (const entry of entries) out.add(groups(0, type)).add(entry);
  out.add(groups(0, "ENDTAB"));
}

function writeEntities(out: GroupWriter, record: LayerRecord, toleranceMm: number): void {
  const { layer, name, color } = record;
  const circle = groups(0, "CIRCLE", 8, name, 62, color);
  const polyline = groups(0, "POLYLINE", 8, name, 62, color, 66, 1, 10, 0, 20, 0, 30, 0, 70, "");
  const vertex = groups(0, "VERTEX", 8, name);
  const end = groups(0, "SEQEND", 8, name);
  for (const shape of layer.shapes) {
    if (!isOutline(shape)) continue;
    for (const figure of arcFiguresOf(shape, toleranceMm)) {
      if (figure.kind === "ellipse") out.add(circle).circle(figure);
      else out.add(polyline).whole(Number(figure.closed)).vertices(figure, vertex).add(end);
    }
  }
}
