// Counts what a file comes to with its blocks expanded, without expanding them.
import { checkLimit } from "../../base/limits.ts";
import { DXF_LIMITS } from "../limits.ts";
import type { DxfDocument } from "./file/document.ts";
import { BrokenRecord, type DxfRecord } from "./file/record.ts";
import { gridOf } from "./insert.ts";

const TEXT_TYPES = new Set(["TEXT", "MTEXT", "ATTRIB", "ATTDEF"]);

export interface Expansion {
  entities: number;
  bytes: number;
  characters: number;
  depth: number;
}

/** What the model space comes to. Blocks that loop or multiply are refused here, before any work. */
export function checkExpansion(document: DxfDocument): Expansion {
  const known = new Map<readonly DxfRecord[], Expansion>();

  function expand(records: readonly DxfRecord[], level: number): Expansion {
    const total = known.get(records) ?? { entities: 0, bytes: 0, characters: 0, depth: 0 };
    checkLimit(level + total.depth, DXF_LIMITS.blockDepth, "blocks within one another");
    if (known.has(records)) return total;
    for (const record of records) {
      const block = record.type === "INSERT" ? document.blockOf(record) : undefined;
      const copies = block ? copyCountOf(record) : 1;
      total.entities += copies;
      addRecord(total, record, copies);
      for (const follower of record.followers ?? []) addRecord(total, follower, copies);
      if (!block) continue;
      const inner = expand(block.entities, level + 1);
      total.entities += copies * inner.entities;
      total.bytes += copies * inner.bytes;
      total.characters += copies * inner.characters;
      total.depth = Math.max(total.depth, inner.depth + 1);
    }
    known.set(records, total);
    checkLimit(total.entities, DXF_LIMITS.entities, "entities, with blocks expanded");
    checkLimit(total.bytes, DXF_LIMITS.expandedBytes, "bytes, with blocks expanded");
    checkLimit(total.characters, DXF_LIMITS.textCharacters, "characters of text");
    return total;
  }

  return expand(document.entities, 0);
}

function addRecord(total: Expansion, record: DxfRecord, copies: number): void {
  total.bytes += copies * record.source.groups.sizeOf(record.start, record.end);
  if (!TEXT_TYPES.has(record.type)) return;
  const texts = record.texts(1).concat(record.type === "MTEXT" ? record.texts(3) : []);
  for (const text of texts) total.characters += copies * text.length;
}

/** A broken INSERT is skipped later, with a warning. */
function copyCountOf(insert: DxfRecord): number {
  try {
    const [columns, rows] = gridOf(insert);
    return Math.min(columns * rows, Number.MAX_SAFE_INTEGER);
  } catch (error) {
    if (error instanceof BrokenRecord) return 0;
    throw error;
  }
}
