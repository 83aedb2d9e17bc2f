import type { Drawing } from "../geometry/drawing.ts";
import type { ReadOptions } from "./options.ts";

/** A file that has been opened, and can be drawn any number of times. */
export interface Source {
  /** Its pages. A format that has no pages lists none. */
  readonly pages: readonly SourcePage[];
  /** What `inspect` tells of the file, besides its drawing. */
  facts(): SourceFacts;
  /** The preview that its maker stored, a PNG in base64. */
  readonly thumbnail?: string;
  /** What the laser sees of a page, with the choice of layers applied. */
  drawing(options: ReadOptions): Promise<Drawing>;
  /** What the eye sees of a page, in a format where that is more than its drawing holds. */
  svg?(options: ReadOptions): Promise<string | Uint8Array>;
  /** Frees what it holds. */
  close?(): Promise<void>;
}

export interface SourcePage {
  readonly name: string;
  /** Whether this page is drawn when none is asked for. */
  readonly current: boolean;
  readonly shapeCount?: number;
}

export interface SourceFacts {
  readonly appVersion?: string;
  readonly formatVersion?: string;
  readonly notes?: string;
  readonly fonts?: readonly string[];
  readonly pages?: readonly SourcePage[];
}

export type Content = string | Uint8Array;

export function bytesOfContent(content: Content): Uint8Array {
  return typeof content === "string" ? new TextEncoder().encode(content) : content;
}
