import { quote } from "../../base/quote.ts";
import type { WarningHandler } from "../../base/warnings.ts";
import type { Shape } from "../../geometry/drawing.ts";
import { colorOfIndex } from "../color_index.ts";
import { type LayerNote, noteIn } from "../layer_note.ts";
import type { DxfDocument } from "./file/document.ts";
import { COMMENT } from "./file/groups.ts";
import { BrokenRecord, type DxfRecord } from "./file/record.ts";

/** A colour as 0xRRGGBB. */
export type Color = number;

export const BLACK: Color = 0;
const WHITE: Color = 0xffffff;
const FROZEN = 1;

/** A layer of the file. It becomes one layer of the drawing for each colour, and fills apart. */
export interface FileLayer {
  readonly name: string;
  readonly color: Color;
  readonly lineType: string;
  /** Not shown, and nor is anything in a block on it. */
  readonly frozen: boolean;
  readonly visible: boolean;
  readonly plotted: boolean;
  /** What it was, if we wrote it. */
  readonly original?: LayerNote;
  readonly lines: Map<Color, Shape[]>;
  readonly fills: Map<Color, Shape[]>;
}

/** The colour that a record states as its own. White is black, as it is on a CAD program's paper. */
export function ownColorOf(record: DxfRecord): Color | undefined {
  const index = Math.abs(record.number(62, 0));
  const rgb = index ? colorOfIndex(index) : undefined;
  const indexed = rgb && (rgb[0] << 16 | rgb[1] << 8 | rgb[2]);
  const color = record.has(420) ? record.number(420) & WHITE : indexed;
  return color === WHITE ? BLACK : color;
}

/** The layers that a file's entities name, and the shapes that have been drawn on them. */
export class FileLayers {
  readonly #document: DxfDocument;
  readonly #warn: WarningHandler;
  readonly #bySpelling = new Map<string, FileLayer>();
  readonly #byKey = new Map<string, FileLayer>();

  constructor(document: DxfDocument, warn: WarningHandler) {
    this.#document = document;
    this.#warn = warn;
  }

  named(name: string): FileLayer {
    let layer = this.#bySpelling.get(name);
    if (layer) return layer;
    layer = this.#byKey.get(name.toUpperCase()) ?? this.#read(name);
    this.#byKey.set(name.toUpperCase(), layer);
    this.#bySpelling.set(name, layer);
    return layer;
  }

  /** The layers that have been named, in that order. */
  all(): FileLayer[] {
    return [...this.#byKey.values()];
  }

  #read(name: string): FileLayer {
    const record = this.#document.entry("LAYER", name);
    const plain: FileLayer = {
      name,
      color: BLACK,
      lineType: "",
      frozen: false,
      visible: true,
      plotted: name.toUpperCase() !== "DEFPOINTS",
      lines: new Map(),
      fills: new Map(),
    };
    if (!record) return plain;
    try {
      record.checkWhole();
      const frozen = Boolean(record.number(70, 0) & FROZEN);
      return {
        ...plain,
        name: record.name(2),
        color: ownColorOf(record) ?? BLACK,
        lineType: record.name(6),
        frozen,
        visible: !frozen && record.number(62, 0) >= 0,
        plotted: plain.plotted && record.number(290, 1) !== 0,
        original: noteIn(record.texts(COMMENT).map((line) => line.trim())),
      };
    } catch (error) {
      if (!(error instanceof BrokenRecord)) throw error;
      const message = `${record.place}: ${error.message}; ${quote(name)} is drawn in black`;
      this.#warn({ code: "broken-setting", message });
      return plain;
    }
  }
}
