// Release 2000 is read only with handles, and with tables and blocks that nothing here uses.
import type { Bounds } from "../../geometry/drawing.ts";
import { Entities2000 } from "./entities_2000.ts";
import { groups, GroupWriter, type Origin } from "./group_writer.ts";
import { END_SECTION, layerGroups, layerZero, section, SOLID_LINE, writeHeader } from "./header.ts";
import type { LayerRecord } from "./layer_records.ts";

// Handles are hexadecimal. Those that are counted out have only digits, so they miss these.
const MODEL_SPACE = "A";
const PAPER_SPACE = "B";
const ROOT = "C";
const GROUPS = "D";
const PLOT_STYLES = "E";
const PLOT_STYLE = "F";
const FIRST_COUNTED = 10;
/** Above every handle that the limit on vertices allows. */
const FIRST_FREE = "20000000";

const OBJECTS = section("OBJECTS") +
  groups(0, "DICTIONARY", 5, ROOT, 330, 0, 100, "AcDbDictionary") +
  groups(3, "ACAD_GROUP", 350, GROUPS, 3, "ACAD_PLOTSTYLENAME", 350, PLOT_STYLES) +
  groups(0, "DICTIONARY", 5, GROUPS, 330, ROOT, 100, "AcDbDictionary") +
  groups(0, "ACDBDICTIONARYWDFLT", 5, PLOT_STYLES, 330, ROOT, 100, "AcDbDictionary") +
  groups(3, "Normal", 350, PLOT_STYLE, 100, "AcDbDictionaryWithDefault", 340, PLOT_STYLE) +
  groups(0, "ACDBPLACEHOLDER", 5, PLOT_STYLE, 330, PLOT_STYLES) + END_SECTION;

/** A whole file of release 2000: polylines, splines, circles, ellipses and hatches. */
export function write2000(records: readonly LayerRecord[], bounds: Bounds, origin: Origin): string {
  let handle = FIRST_COUNTED;
  const nextHandle = (): number => handle++;
  const out = new GroupWriter(origin);
  writeHeader(out, bounds, groups(9, "$ACADVER", 1, "AC1015", 9, "$HANDSEED", 5, FIRST_FREE));
  out.add(section("CLASSES") + END_SECTION);
  writeTables(out, records, nextHandle);
  out.add(section("BLOCKS"));
  writeBlock(out, "*Model_Space", MODEL_SPACE, nextHandle);
  writeBlock(out, "*Paper_Space", PAPER_SPACE, nextHandle);
  out.add(END_SECTION).add(section("ENTITIES"));
  for (const record of records) new Entities2000(out, record, nextHandle).writeAll();
  out.add(END_SECTION).add(OBJECTS).add(groups(0, "EOF", ""));
  return out.toString();
}

function writeTables(
  out: GroupWriter,
  records: readonly LayerRecord[],
  nextHandle: () => number,
): void {
  function writeTable(type: string, kind: string, entries: string[], handles: string[] = []): void {
    const table = nextHandle();
    const isDimensionStyle = type === "DIMSTYLE";
    out.add(groups(0, "TABLE", 2, type, 5, table, 330, 0, 100, "AcDbSymbolTable"))
      .add(groups(70, entries.length));
    if (isDimensionStyle) out.add(groups(100, "AcDbDimStyleTable"));
    entries.forEach((entry, i) => {
      out.add(groups(0, type, isDimensionStyle ? 105 : 5, handles[i] ?? nextHandle(), 330, table))
        .add(groups(100, "AcDbSymbolTableRecord", 100, `AcDb${kind}TableRecord`)).add(entry);
    });
    out.add(groups(0, "ENDTAB"));
  }

  const lineTypes = ["ByBlock", "ByLayer", "CONTINUOUS"].map((name) =>
    groups(2, name) + SOLID_LINE
  );
  const layers = records
    .map((record) => layerGroups(record) + groups(290, Number(record.layer.output)));
  const font = groups(2, "Standard", 70, 0, 40, 0, 41, 1, 50, 0, 71, 0, 42, 2.5, 3, "txt", 4, "");
  const spaces = [groups(2, "*Model_Space"), groups(2, "*Paper_Space")];
  out.add(section("TABLES"));
  writeTable("VPORT", "Viewport", []);
  writeTable("LTYPE", "Linetype", lineTypes);
  writeTable(
    "LAYER",
    "Layer",
    [...layerZero(records), ...layers].map((entry) => entry + groups(370, -3, 390, PLOT_STYLE)),
  );
  writeTable("STYLE", "TextStyle", [font]);
  writeTable("VIEW", "View", []);
  writeTable("UCS", "UCS", []);
  writeTable("APPID", "RegApp", [groups(2, "ACAD", 70, 0)]);
  writeTable("DIMSTYLE", "DimStyle", [groups(2, "Standard", 70, 0)]);
  writeTable("BLOCK_RECORD", "Block", spaces, [MODEL_SPACE, PAPER_SPACE]);
  out.add(END_SECTION);
}

function writeBlock(out: GroupWriter, name: string, owner: string, nextHandle: () => number): void {
  const entity = groups(330, owner, 100, "AcDbEntity", 8, 0);
  out.add(groups(0, "BLOCK", 5, nextHandle())).add(entity)
    .add(groups(100, "AcDbBlockBegin", 2, name, 70, 0, 10, 0, 20, 0, 30, 0, 3, name, 1, ""))
    .add(groups(0, "ENDBLK", 5, nextHandle())).add(entity).add(groups(100, "AcDbBlockEnd"));
}
