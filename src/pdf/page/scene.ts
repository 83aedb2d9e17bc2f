import type { Note } from "../../base/findings.ts";
import type { Budget } from "../engine/budget.ts";
import type { OperatorList } from "../engine/pdfjs.ts";
import type { PageContent } from "../engine/reader.ts";
import type { JpegFinder } from "./jpeg_finder.ts";
import type { Definitions } from "./definitions.ts";
import type { Glyphs } from "./glyphs.ts";
import type { State } from "./state.ts";

/** What everything that draws on one page shares. */
export interface Scene {
  readonly page: PageContent;
  readonly definitions: Definitions;
  readonly glyphs: Glyphs;
  readonly jpegs: JpegFinder;
  readonly budget: Budget;
  /** How wide a line is drawn that would be too thin to see. */
  readonly hairlineMm: number;
  /** Warns of something on this page. The same words are told once. */
  readonly note: Note;
  /** Draws content that stands apart from the page's own, such as a tile or a Type 3 glyph. */
  play(operators: OperatorList, state: State): void;
}
