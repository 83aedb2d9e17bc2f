import { quote } from "../../base/quote.ts";
import type { WarningHandler } from "../../base/warnings.ts";
import { STROKE_WIDTH_MM } from "../../geometry/assemble.ts";
import type { Layer, LayerMode, Shape } from "../../geometry/drawing.ts";
import { indicesFor } from "../../geometry/layer_indices.ts";
import { hexOf, type Rgb } from "../../geometry/rgb.ts";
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
  const rgb = colorOfIndex(Math.abs(record.number(62, 0)));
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

  /** The drawing's layers. Fills are run before cuts, which may let a part drop. */
  toLayers(outlines: boolean): Layer[] {
    const all = [...this.#byKey.values()];
    const parts = (["fill", "line"] as const).flatMap((mode) =>
      all.flatMap((layer) =>
        [...mode === "fill" ? layer.fills : layer.lines].map(([color, shapes]) => {
          const isOriginal = mode === "line" && color === layer.color;
          return { layer, mode, color, shapes, original: isOriginal ? layer.original : undefined };
        })
      )
    );
    const taken = new Set<number>();
    for (const part of parts) {
      if (part.original && taken.has(part.original.index)) part.original = undefined;
      if (part.original) taken.add(part.original.index);
    }
    // Where two want the same index, a cut gets it before a fill.
    const foreign = parts.filter(({ original }) => !original)
      .sort((a, b) => rankOf(a.layer, a.mode) - rankOf(b.layer, b.mode));
    const indices = indicesFor(foreign.map(({ color }) => channelsOf(color)), taken);
    const indexOf = new Map(foreign.map((part, i) => [part, indices[i]!]));
    return parts.map((part, priority): Layer => {
      const { layer, mode, color, shapes, original } = part;
      const settings = original ?? {
        index: indexOf.get(part)!,
        name: layer.name,
        color: hexOf(channelsOf(color)),
        mode,
        output: layer.visible && layer.plotted,
      };
      return {
        ...settings,
        mode: outlines && settings.mode !== "tool" ? "line" : settings.mode,
        visible: layer.visible,
        priority,
        strokeWidthMm: STROKE_WIDTH_MM,
        passes: 1,
        shapes,
      };
    });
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

function rankOf({ visible }: FileLayer, mode: LayerMode): number {
  return (visible ? 0 : 2) + (mode === "fill" ? 1 : 0);
}

function channelsOf(color: Color): Rgb {
  return [color >> 16, color >> 8 & 255, color & 255];
}
