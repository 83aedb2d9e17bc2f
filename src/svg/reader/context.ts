import type { Note } from "../../base/findings.ts";
import type { Matrix } from "../../geometry/matrix.ts";
import type { SvgElement } from "../document/element.ts";
import type { Clip } from "./clip.ts";
import type { Mark } from "./mark.ts";
import { NO_LAYER, type SourceLayer } from "./source_layer.ts";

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
  /** Whether its fills are taken as lines. */
  readonly outlines: boolean;
  /** Whether it is a part of a clip, where its paint does not count. */
  readonly inClip: boolean;
  /** The `<use>` elements and marked shapes for which it is drawn, the innermost first. */
  readonly hosts: readonly SvgElement[];
  /** The clips, masks, markers and patterns that it is a part of, which it cannot use again. */
  readonly within: readonly SvgElement[];
  readonly depth: number;
  readonly note: Note;
}

/** What the root is drawn with. */
export function rootContext(matrix: Matrix, outlines = false): Context {
  return {
    marks: [],
    matrix,
    clips: [],
    groups: [],
    source: NO_LAYER,
    hidden: false,
    translucent: false,
    outlines,
    inClip: false,
    hosts: [],
    within: [],
    depth: 0,
    note: ignore,
  };
}

/** A context for the content of a clip or mask, whose marks are collected apart. */
export function apart({ matrix, hosts, within, depth, note }: Context): Context {
  return { ...rootContext(matrix), hosts, within, depth, note };
}

/** A context for what cannot be seen. Nothing of it is run, so nothing is said of it. */
export function hide(context: Context): Context {
  return { ...context, hidden: true, note: ignore };
}

function ignore(): void {}
