import { Findings, type Note } from "../../base/findings.ts";
import { checkLimit, LIMITS } from "../../base/limits.ts";
import { quote } from "../../base/quote.ts";
import { Box } from "../../geometry/bounds.ts";
import type { Shape } from "../../geometry/drawing.ts";
import { isPatterned } from "./entities/hatch.ts";
import { checkReach } from "./entities/pen.ts";
import { ENTITY_KINDS, type EntityKind, noteSkipped } from "./entity_kinds.ts";
import type { DxfDocument } from "./file/document.ts";
import { BrokenRecord, type DxfRecord } from "./file/record.ts";
import { copiesOf } from "./insert.ts";
import { BLACK, type Color, type FileLayer, type FileLayers, ownColorOf } from "./file_layers.ts";
import type { Space } from "./space.ts";
import type { Lettering } from "./text/lettering.ts";
import type { TextContext } from "./text/text.ts";

const BY_BLOCK = 0;
const BY_LAYER = 256;
const EXTERNAL_BLOCK = 4;

/** An entity's layer, colour and line type, with "by layer" and "by block" settled. */
interface Look {
  readonly layer: FileLayer;
  readonly color: Color;
  readonly lineType: string;
}

/** What the entities of one copy of a block share, or those of the model space. */
interface Frame {
  readonly space: Space;
  /** That of the INSERT. */
  readonly look?: Look;
  readonly groups?: readonly number[];
}

/** What a walk is given. */
export interface WalkSettings {
  readonly document: DxfDocument;
  readonly layers: FileLayers;
  readonly lettering: Lettering;
  /** Whether fills are drawn as lines. */
  readonly outlines: boolean;
}

/** Draws entities onto their layers, and goes into the blocks that they place. */
export class EntityWalker {
  readonly findings: Findings = new Findings();
  readonly #settings: WalkSettings;
  /** A block's entity is met once for each copy, and is reported once. */
  readonly #noted = new Set<string>();
  #groupCount = 0;
  #points = 0;

  constructor(settings: WalkSettings) {
    this.#settings = settings;
  }

  walk(records: readonly DxfRecord[], frame: Frame): void {
    for (const record of records) {
      try {
        this.#visit(record, frame);
      } catch (error) {
        if (!(error instanceof BrokenRecord)) throw error;
        this.#noteFor(record)("broken-shape", `${error.message}, so it is skipped`);
      }
    }
  }

  #visit(record: DxfRecord, frame: Frame): void {
    record.checkWhole();
    if (record.type === "VIEWPORT" || record.number(60, 0) === 1) return;
    if (!frame.look && record.number(67, 0) === 1) {
      return this.#noteFor(record)("annotation-skipped", "only the model space is read");
    }
    const look = this.#lookOf(record, frame.look);
    const { document, lettering } = this.#settings;
    const note = look.layer.visible ? this.#noteFor(record) : (): void => {};
    const context = { space: frame.space, note, document, lettering };
    const kind = ENTITY_KINDS.get(record.type);
    if (kind) this.#draw(record, kind, look, frame, context);
    else if (record.type === "INSERT") this.#insert(record, look, frame, context);
    else noteSkipped(record, context);
  }

  #lookOf(record: DxfRecord, outer: Look | undefined): Look {
    const name = record.name(8) || "0";
    const inherits = outer && (name === "0" || outer.layer.frozen);
    const layer = inherits ? outer.layer : this.#settings.layers.named(name);
    const isByBlock = record.number(62, BY_LAYER) === BY_BLOCK;
    const color = ownColorOf(record) ?? (isByBlock ? outer?.color ?? BLACK : layer.color);
    let lineType = record.name(6).toUpperCase();
    if (lineType === "BYBLOCK") lineType = outer?.lineType ?? "";
    else if (lineType === "BYLAYER" || lineType === "") lineType = layer.lineType;
    return { layer, color, lineType };
  }

  #insert(record: DxfRecord, look: Look, frame: Frame, context: TextContext): void {
    const block = context.document.blockOf(record);
    if (!block || block.record.number(70, 0) & EXTERNAL_BLOCK && block.entities.length === 0) {
      throw new BrokenRecord(`its block ${quote(record.name(2))} is not in the file`);
    }
    block.record.checkWhole();
    for (const { space, attributeSpace } of copiesOf(record, block, context)) {
      const groups = [...frame.groups ?? [], this.#groupCount++];
      this.walk(block.entities, { space, look, groups });
      this.walk(record.followers ?? [], { space: attributeSpace, look, groups });
    }
  }

  #draw(record: DxfRecord, kind: EntityKind, look: Look, frame: Frame, context: TextContext): void {
    const { layer, color, lineType } = look;
    // We write a fill's outlines beside its hatches, and those are what the layer had.
    if (kind.paint === "fill" && layer.original) return;
    const drawn = kind.draw(record, context) ?? [];
    const shapes = (Array.isArray(drawn) ? drawn : [drawn]).filter(hasLength);
    if (shapes.length === 0) return;
    for (const shape of shapes) this.#count(shape);

    const isFill = kind.paint === "fill" && !this.#settings.outlines;
    if (record.type === "HATCH" && isFill && isPatterned(record)) {
      context.note("unsupported-feature", "its pattern is left out, and all of its area is filled");
    }
    if (kind.paint === "line" && context.document.entry("LTYPE", lineType)?.has(49)) {
      context.note("unsupported-feature", "its dashes are left out, and it is one unbroken line");
    }
    if (!layer.plotted && !layer.original) {
      context.note("annotation-skipped", `the layer ${quote(layer.name)} is not plotted, nor cut`);
    }
    const byColor = isFill ? layer.fills : layer.lines;
    if (!byColor.has(color)) byColor.set(color, []);
    const { groups } = frame;
    for (const shape of shapes) byColor.get(color)!.push(groups ? { ...shape, groups } : shape);
  }

  #count(shape: Shape): void {
    const numbers = shape.kind === "path" ? shape.points : Object.values(new Box().addShape(shape));
    for (const value of numbers) checkReach(value);
    checkLimit(this.#points += numbers.length / 2, LIMITS.points, "points");
  }

  #noteFor(record: DxfRecord): Note {
    return (code, cause) => {
      const key = `${record.start} ${cause}`;
      if (!this.#noted.has(key)) this.findings.add(code, record.place, cause);
      this.#noted.add(key);
    };
  }
}

/** CAD programs leave lines of the length 0 behind, which hold nothing to cut. */
function hasLength(shape: Shape): boolean {
  return shape.kind !== "path" || shape.points.some((value, i) => value !== shape.points[i % 2]);
}
