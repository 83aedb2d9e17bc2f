import { checkLimit } from "../../../base/limits.ts";
import { DXF_LIMITS } from "../../limits.ts";

/** Stands for a stretch of the file that is not made of groups. */
export const DAMAGED = -1;
export const COMMENT = 999;

/**
 * A DXF as what it is made of: pairs of a code and a value. Only the values' places are noted at
 * first, since most of a file's values are never asked for.
 */
export abstract class Groups {
  count = 0;
  codes: Int16Array = new Int16Array(1024);
  protected starts: Uint32Array = new Uint32Array(1024);

  constructor(readonly bytes: Uint8Array) {}

  /** A group's value as a number; `NaN` if it is none. */
  abstract number(index: number): number;
  /** Where a group's text ends among the bytes. */
  protected abstract endOf(index: number): number;
  /** A group's line, from 1, in a file that has lines. */
  abstract lineOf(index: number): number | undefined;

  /** A group's text with one character for each byte, since its code page is not known here. */
  rawText(index: number): string {
    let text = "";
    const end = this.endOf(index);
    checkLimit(end - this.starts[index]!, DXF_LIMITS.valueBytes, "bytes in one value of a DXF");
    for (let at = this.starts[index]!; at < end; at++) text += String.fromCharCode(this.bytes[at]!);
    return text;
  }

  /** About how many bytes the groups from `start` up to `end` take. */
  sizeOf(start: number, end: number): number {
    return (end < this.count ? this.starts[end]! : this.bytes.length) - this.starts[start]!;
  }

  /** Where a group is, for a message. */
  placeOf(index: number): string {
    const line = this.lineOf(index);
    return line === undefined ? `byte ${this.starts[index]}` : `line ${line}`;
  }

  protected add(code: number, start: number): void {
    if (this.count === this.codes.length) {
      checkLimit(this.count + 1, DXF_LIMITS.groups, "groups in a DXF");
      const size = Math.min(4 * this.count, DXF_LIMITS.groups);
      const { codes, starts } = this;
      (this.codes = new Int16Array(size)).set(codes);
      (this.starts = new Uint32Array(size)).set(starts);
    }
    this.codes[this.count] = code;
    this.starts[this.count++] = start;
  }
}
