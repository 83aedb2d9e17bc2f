import { firstWhere } from "../../../geometry/search.ts";
import { DAMAGED, Groups } from "./groups.ts";

const LF = 10;
const CR = 13;
const SPACE = 32;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const NOT_A_CODE = -2;
const BLANK = -3;
const HIGHEST_CODE = 9999;
/** The handle and the layer, one of which follows a record's type. */
const FIRST_CODES = [5, 8];
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
/** Programs that heed the locale write a decimal comma, and Fortran writes D for E. */
const ANY_NUMBER = /^[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[ed][-+]?\d+)?$/i;

/** The groups of a DXF in which each code and each value has a line. */
export class AsciiGroups extends Groups {
  readonly #lineEnd: number;
  /** From each of these groups on, its value's line is that much more than twice its index. */
  readonly #shifts = [{ index: 0, lines: 2 }];
  #at = 0;
  #line = 1;

  constructor(bytes: Uint8Array) {
    super(bytes);
    this.#lineEnd = bytes.subarray(0, 4096).includes(LF) || !bytes.includes(CR) ? LF : CR;
    let end = bytes.length;
    while (end > 0 && bytes[end - 1]! <= SPACE) end--;
    while (this.#at < end) this.#readGroup(end);
  }

  number(index: number): number {
    const { bytes } = this;
    let at = this.starts[index]!;
    while (bytes[at] === SPACE) at++;
    const sign = bytes[at] === MINUS ? -1 : 1;
    if (sign < 0) at++;
    const first = at;
    let point = -1;
    let value = 0;
    for (; at < bytes.length; at++) {
      const digit = bytes[at]! - ZERO;
      if (digit >= 0 && digit <= 9) value = value * 10 + digit;
      else if (bytes[at] === POINT && point < 0) point = at;
      else break;
    }
    const isPlain = (bytes[at] === CR || bytes[at] === LF) && at - first < POWERS_OF_TEN.length &&
      at - first > (point < 0 ? 0 : 1);
    if (isPlain) return sign * value / POWERS_OF_TEN[point < 0 ? 0 : at - point - 1]!;
    const text = this.rawText(index).trim();
    return ANY_NUMBER.test(text) ? Number(text.replace(",", ".").replace(/d/i, "e")) : NaN;
  }

  lineOf(index: number): number {
    const after = firstWhere(this.#shifts, (shift) => shift.index > index);
    return after === 0 ? 1 : 2 * index + this.#shifts[after - 1]!.lines;
  }

  protected endOf(index: number): number {
    const start = this.starts[index]!;
    let end = this.#endOfLine(start);
    while (end > start && this.bytes[end - 1] === CR) end--;
    return end;
  }

  #readGroup(end: number): void {
    const start = this.#at;
    const code = this.#readCode();
    if (code === BLANK) return;
    if (code === NOT_A_CODE || this.#at >= end) return this.#skipDamage(start, end);
    const value = this.#at;
    this.#addOnLine(code, value, this.#line);
    this.#nextLine();
    if (code !== 0 || this.#isName(value)) return;
    // Either a record's type is missing, or this 0 was a value of the record before.
    if (!FIRST_CODES.includes(this.number(this.count - 1))) this.codes[this.count - 1] = DAMAGED;
    this.#skipDamage(value, end);
  }

  /** Goes on at the next line "0" that a name follows, which a value is never taken for. */
  #skipDamage(start: number, end: number): void {
    this.#addOnLine(DAMAGED, start, this.#line - 1);
    // Where a value is missing, the next record's 0 was taken for it.
    const taken = this.count - 2;
    if (this.codes[taken]! > 0 && this.#isName(start) && this.rawText(taken).trim() === "0") {
      return this.#addOnLine(0, start, this.#line - 1);
    }
    while (this.#at < end) {
      if (this.#readCode() !== 0 || !this.#isName(this.#at)) continue;
      this.#addOnLine(0, this.#at, this.#line);
      return this.#nextLine();
    }
  }

  #addOnLine(code: number, start: number, line: number): void {
    const lines = line - 2 * this.count;
    const shifts = this.#shifts;
    if (lines !== shifts[shifts.length - 1]!.lines) shifts.push({ index: this.count, lines });
    this.add(code, start);
  }

  /** Reads a line that should be a whole number between spaces. */
  #readCode(): number {
    const { bytes } = this;
    const lineEnd = this.#lineEnd;
    let code = BLANK;
    let at = this.#at;
    for (; at < bytes.length && bytes[at] !== lineEnd; at++) {
      const byte = bytes[at]!;
      if (byte <= SPACE || code === NOT_A_CODE) continue;
      const digit = byte - ZERO;
      if (digit < 0 || digit > 9) code = NOT_A_CODE;
      else code = code === BLANK ? digit : code * 10 + digit;
      if (code > HIGHEST_CODE) code = NOT_A_CODE;
    }
    this.#at = at + 1;
    this.#line++;
    return code;
  }

  #nextLine(): void {
    this.#at = this.#endOfLine(this.#at) + 1;
    this.#line++;
  }

  #endOfLine(start: number): number {
    const { bytes } = this;
    const lineEnd = this.#lineEnd;
    let at = start;
    while (at < bytes.length && bytes[at] !== lineEnd) at++;
    return at;
  }

  /** Whether a line starts as a record's type does: with a letter, or as "3DFACE". */
  #isName(start: number): boolean {
    const { bytes } = this;
    let at = start;
    while (bytes[at]! <= SPACE && bytes[at] !== this.#lineEnd) at++;
    if (bytes[at] === ZERO + 3) at++;
    return /[a-z]/i.test(String.fromCharCode(bytes[at] ?? 0));
  }
}
