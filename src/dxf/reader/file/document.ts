import { ConversionError } from "../../../base/errors.ts";
import type { WarningHandler } from "../../../base/warnings.ts";
import { CodePage } from "./code_page.ts";
import { DAMAGED, type Groups } from "./groups.ts";
import { openGroups } from "./open_groups.ts";
import { DxfRecord, type RecordSource } from "./record.ts";

const FOLLOWS = new Map([["VERTEX", "POLYLINE"], ["ATTRIB", "INSERT"]]);
const MODEL_SPACE = /^[*$]MODEL_SPACE$/;

/** Entities that an INSERT places. */
export interface Block {
  readonly record: DxfRecord;
  readonly entities: DxfRecord[];
}

/** What a drawing needs of a DXF. Names are keys in upper case, since their case does not count. */
export class DxfDocument {
  /** The header's variables, such as `$INSUNITS`. */
  readonly variables: Map<string, DxfRecord> = new Map();
  readonly blocks: Map<string, Block> = new Map();
  readonly entities: DxfRecord[] = [];
  /** Whether a block is shown only in part somewhere. */
  clipsBlocks = false;
  readonly #tables = new Map<string, Map<string, DxfRecord>>();
  /** Where the entities that follow belong. Those in no section are taken for the drawing's. */
  #target: DxfRecord[] | undefined = this.entities;
  #section = "";
  #hasEntities = false;

  constructor(input: string | Uint8Array, warn: WarningHandler) {
    const groups = openGroups(input);
    const source = { groups, codePage: new CodePage(groups.bytes, warn) };
    let last: DxfRecord | undefined;
    for (last of recordsOf(source)) {
      if (last.type === "EOF") break;
      this.#add(last);
    }
    const isWhole = last?.type === "EOF" ||
      last?.type === "ENDSEC" && this.#hasEntities && !last.has(DAMAGED);
    if (!isWhole) throw unfinished(groups);
    if (this.entities.length > 0) return;
    for (const [name, { entities }] of this.blocks) {
      if (MODEL_SPACE.test(name)) { for (const entity of entities) this.entities.push(entity); }
    }
  }

  entry(table: "LAYER" | "LTYPE" | "STYLE", name: string): DxfRecord | undefined {
    return this.#tables.get(table)?.get(name.toUpperCase());
  }

  /** The block that an INSERT places. */
  blockOf(insert: DxfRecord): Block | undefined {
    return this.blocks.get(insert.name(2).toUpperCase());
  }

  #add(record: DxfRecord): void {
    const { type } = record;
    if (type === "SECTION") this.#startSection(record);
    else if (type === "ENDSEC" || type === "ENDBLK") {
      this.#target = type === "ENDSEC" || this.#section === "ENTITIES" ? this.entities : undefined;
    } else if (type === "BLOCK") {
      this.#target = [];
      this.blocks.set(record.name(2).toUpperCase(), { record, entities: this.#target });
    } else if (type === "SPATIAL_FILTER") this.clipsBlocks = true;
    else if (this.#target) addEntity(this.#target, record);
    else if (this.#section === "TABLES") {
      if (!this.#tables.has(type)) this.#tables.set(type, new Map());
      this.#tables.get(type)!.set(record.name(2).toUpperCase(), record);
    }
  }

  #startSection(record: DxfRecord): void {
    this.#section = record.name(2).toUpperCase();
    // What a section without a name holds is unknown, and must not be lost in silence.
    const holdsEntities = this.#section === "ENTITIES" || this.#section === "";
    this.#hasEntities ||= holdsEntities;
    this.#target = holdsEntities ? this.entities : undefined;
    if (this.#section !== "HEADER") {
      if (record.has(DAMAGED) || record.has(10)) this.#target?.push(record);
      return;
    }
    for (const variable of record.parts(9)) {
      this.variables.set(variable.name(9).toUpperCase(), variable);
    }
    record.source.codePage.version = this.variables.get("$ACADVER")?.name(1) ?? "";
    record.source.codePage.name = this.variables.get("$DWGCODEPAGE")?.name(3) ?? "";
  }
}

function* recordsOf(source: RecordSource): Generator<DxfRecord> {
  const { groups } = source;
  const codes = groups.codes.subarray(0, groups.count);
  for (let start = codes.indexOf(0); start >= 0 && start < codes.length;) {
    let end = start + 1;
    while (end < codes.length && codes[end] !== 0) end++;
    // DOS ends a text file with the character 26.
    const type = groups.rawText(start).trim().toUpperCase();
    yield new DxfRecord(source, /^EOF\b/.test(type) ? "EOF" : type, start, end);
    start = end;
  }
}

function addEntity(entities: DxfRecord[], record: DxfRecord): void {
  if (record.type === "SEQEND" && !record.has(DAMAGED)) return;
  const leader = FOLLOWS.get(record.type);
  const last = leader && entities.at(-1);
  if (last && last.type === leader) (last.followers ??= []).push(record);
  else entities.push(record);
}

function unfinished(groups: Groups): ConversionError {
  const last = groups.count - 1;
  const place = last < 0 ? "its start" : groups.placeOf(last);
  const message = `Cannot read the DXF: it ends early, at ${place}; the file is cut off or damaged`;
  return new ConversionError("truncated", message, { line: groups.lineOf(last) });
}
