import type { ColorReader } from "../svg/document/colors.ts";
import type { SvgDocument, SvgElement } from "../svg/document/element.ts";

/** When an effect comes to rest, or how it repeats. Times are in seconds. */
export interface Course {
  /** From this time on it stands still, or repeats. */
  readonly settles: number;
  /** The time after which it then looks the same again; 0 if it stands still. */
  readonly period: number;
  /** Whether each repeat builds on the last, so that a period is not yet a loop. */
  readonly accumulates?: boolean;
}

/** One animation of one element, from SMIL or CSS. */
export interface Effect {
  readonly target: SvgElement;
  readonly course: Course;
  /** Effects with a higher rank are applied later, on top of the others. */
  rankAt(time: number): number;
  /** Changes the target to how it is at that time, given what lower effects have made of it. */
  applyAt(time: number): void;
}

/** What reading animations needs. */
export interface Stage {
  readonly document: SvgDocument;
  readonly readColor: ColorReader;
  /** Reports something that cannot be played. */
  unplayable(message: string): void;
}

/** Times that differ by less than this are the same, whatever sums led to them. */
export const EPSILON = 1e-7;
