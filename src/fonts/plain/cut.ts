import type { Font, GlyphRun } from "fontkit";
import type { Face } from "../face.ts";
import { blocksOf, type MadeUp, redraw } from "./redraw.ts";
import {
  characterTable,
  dropFeatures,
  nameTable,
  packTables,
  setWord,
  type Tables,
  tablesOf,
} from "./tables.ts";

/** A face's look: where it stands on its axes, if it is variable, and what is made up. */
export interface Look extends MadeUp {
  readonly axes: Readonly<Record<string, number>>;
  readonly ligatures: boolean;
}

/** What a font file says of itself, and is then chosen by. */
export interface Label {
  readonly family: string;
  readonly bold: boolean;
  readonly italic: boolean;
  /** The characters that it owns up to, if not all that it has. */
  readonly only?: string;
}

const SHAPING_TABLES = "GDEF GPOS GSUB ankr feat kern kerx morx trak".split(" ");
const BASIC_TABLES = "OS/2 VORG cmap head hhea hmtx maxp post vhea vmtx".split(" ");
const KEPT_TABLES = [...SHAPING_TABLES, ...BASIC_TABLES, "CFF ", "glyf", "loca"];
const LIGATURES = ["liga", "clig", "calt"];
const OS2_AT = { weight: 4, width: 6, selection: 62 };
const NORMAL_WIDTH = 5;
const ITALIC_BIT = 1;
const SLANT_BITS = 0x201;
/** An animation of a variable font's axes could otherwise fill the memory. */
const MAX_CUTS_OF_A_FACE = 32;

const cutsByFace = new WeakMap<Face, Map<string, Cut>>();
let cutCount = 0;

/** A face with one look, as a plain font file for a reader that knows no other kind. */
export class Cut {
  /** No other cut has it. */
  readonly id: number = ++cutCount;
  readonly font: Font;
  readonly #look: Look;
  readonly #blocks = new Set<number>();
  readonly #files = new Map<string, Uint8Array>();
  #tables: Tables | undefined;
  #isRedrawn = false;

  private constructor(face: Face, look: Look) {
    this.#look = look;
    this.font = Object.keys(look.axes).length ? face.font().getVariation(look.axes) : face.font();
  }

  /** Each is made once, and kept for as long as its face is. */
  static of(face: Face, look: Look): Cut {
    const cuts = cutsByFace.get(face) ?? new Map<string, Cut>();
    cutsByFace.set(face, cuts);
    const key = JSON.stringify([look.axes, look.bold, look.italic, look.ligatures]);
    if (!cuts.has(key)) {
      if (cuts.size >= MAX_CUTS_OF_A_FACE) cuts.clear();
      cuts.set(key, new Cut(face, look));
    }
    return cuts.get(key)!;
  }

  /** The glyphs of a text, as a reader of its file finds them. */
  layout(text: string): GlyphRun {
    const dropped = this.#look.ligatures ? [] : LIGATURES;
    return this.font.layout(text, Object.fromEntries(dropped.map((tag) => [tag, false])));
  }

  /** A TrueType or OpenType file that has at least what `text` needs. */
  file(label: Label, text: string): Uint8Array {
    const known = this.#blocks.size;
    for (const block of blocksOf(text)) this.#blocks.add(block);
    if (this.#isRedrawn && this.#blocks.size > known) {
      this.#tables = undefined;
      this.#files.clear();
    }
    const key = JSON.stringify(label);
    const file = this.#files.get(key) ?? this.#write(label);
    if (!label.only) this.#files.set(key, file);
    return file;
  }

  #write({ family, bold, italic, only }: Label): Uint8Array {
    const tables = new Map(this.#tables ??= this.#plainTables());
    if (only) tables.set("cmap", characterTable(this.font, only));
    tables.set("name", nameTable(family));
    const [high = 0, low = 0] = tables.get("OS/2")?.subarray(OS2_AT.selection) ?? [];
    const upright = (high << 8 | low) & ~SLANT_BITS;
    setWord(tables, "OS/2", OS2_AT.selection, italic ? upright | ITALIC_BIT : upright);
    setWord(tables, "OS/2", OS2_AT.weight, bold ? 700 : 400);
    setWord(tables, "OS/2", OS2_AT.width, NORMAL_WIDTH);
    return packTables(tables);
  }

  #plainTables(): Tables {
    const look = this.#look;
    const tables = tablesOf(this.font, KEPT_TABLES);
    const hasOutlines = tables.has("hmtx") && (tables.has("glyf") || tables.has("CFF "));
    this.#isRedrawn = !hasOutlines || look.bold || look.italic || Object.keys(look.axes).length > 0;
    if (this.#isRedrawn) redraw(tables, this.font, look, this.#blocks);
    if (!look.ligatures) dropFeatures(tables, LIGATURES);
    return tables;
  }
}
