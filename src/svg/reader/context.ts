import type { Note } from "../../base/findings.ts";
import type { Matrix } from "../../geometry/matrix.ts";
import type { SvgElement } from "../document/element.ts";
import type { Clip } from "./clip.ts";
import type { Mark } from "./mark.ts";
import type { SourceLayer } from "./source_layer.ts";

/** What an element is drawn with, from itself and from all that it is drawn within. */
export interface Context {
  /** Where its marks go. */
  readonly marks: Mark[];
  /** From its user units to mm. */
  readonly matrix: Matrix;
  readonly clips: readonly Clip[];
  readonly groups: readonly number[];
  readonly source: SourceLayer;
  readonly hidden: boolean;
  /** Whether what lies under it may show through. */
  readonly translucent: boolean;
  /** Whether it is a part of a clip, where its paint does not count. */
  readonly inClip: boolean;
  /** The `<use>` or the marked shape for which it is drawn. */
  readonly host?: SvgElement;
  /** The clips, markers and patterns that it is a part of, which it cannot use again. */
  readonly within: readonly SvgElement[];
  readonly depth: number;
  readonly note: Note;
}
