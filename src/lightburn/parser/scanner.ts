/** Every power of ten that a double holds exactly. */
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
/** A whole number of this many digits is exact too. */
const EXACT_DIGITS = 15;
/** Below this length, copying a text by hand is quicker than a call to the encoder. */
const SHORT_TEXT = 24;
const SPACE = 32, PLUS = 43, MINUS = 45, POINT = 46, ZERO = 48, LOWER_E = 101, LOWER_CASE_BIT = 32;
const NOT_ASCII = 128;

/** What {@linkcode Scanner.peek} gives at the end of the text. UTF-8 never has this byte. */
export const END = 255;

const encoder = new TextEncoder();
const sharedBytes = new Uint8Array(1 << 16);

/**
 * Reads letters and numbers out of a list. Most of a project is such lists, so it makes no strings,
 * and reads bytes, which is several times as fast. Scanners share them: use one at a time.
 */
export class Scanner {
  at = 0;
  readonly #text: string;
  readonly #bytes: Uint8Array;
  #value = NaN;

  constructor(text: string) {
    const { length } = text;
    // With room for the character that is not ASCII, past which no list can be read.
    const bytes = length + 4 < sharedBytes.length ? sharedBytes : new Uint8Array(length + 4);
    if (length >= SHORT_TEXT) encoder.encodeInto(text, bytes);
    else for (let i = 0; i < length; i++) bytes[i] = Math.min(text.charCodeAt(i), NOT_ASCII);
    bytes[length] = END;
    this.#text = text;
    this.#bytes = bytes;
  }

  /** Passes over white space, and gives the code of the next character without taking it. */
  peek(): number {
    let code;
    while ((code = this.#bytes[this.at]!) <= SPACE) this.at++;
    return code;
  }

  /** Takes the next character if it has this code. */
  take(code: number): boolean {
    if (this.peek() !== code) return false;
    this.at++;
    return true;
  }

  /** Takes a finite decimal number, or gives `NaN` and takes nothing. */
  number(): number {
    return this.#scanNumber() ? this.#value : NaN;
  }

  /** The text around the current place, for a message. */
  excerpt(from: number): string {
    return this.#text.slice(from, Math.max(from, this.at) + 20).trim();
  }

  /** It leaves the number in a field: returned from a function this long, each would be allocated. */
  #scanNumber(): boolean {
    const sign = this.peek(), bytes = this.#bytes;
    const first = sign === MINUS || sign === PLUS ? this.at + 1 : this.at;
    let at = first, mantissa = 0, point = -1, code;
    for (;; at++) {
      if (isDigit(code = bytes[at]!)) mantissa = mantissa * 10 + (code - ZERO);
      else if (code !== POINT) break;
      else if (point >= 0) return false;
      else point = at;
    }
    const digits = at - first - (point < 0 ? 0 : 1);
    if (digits === 0) return false;
    let power = point < 0 ? 0 : point + 1 - at;
    if ((code | LOWER_CASE_BIT) === LOWER_E) {
      const next = bytes[at + 1];
      let exponent = 0;
      for (let i = at + (next === MINUS || next === PLUS ? 2 : 1); isDigit(bytes[i]!); at = ++i) {
        exponent = exponent * 10 + (bytes[i]! - ZERO);
      }
      power += next === MINUS ? -exponent : exponent;
    }
    // One operation on two exact numbers gives the correctly rounded value.
    const size = digits > EXACT_DIGITS || Math.abs(power) >= POWERS_OF_TEN.length
      ? Number(this.#text.slice(first, at))
      : power < 0
      ? mantissa / POWERS_OF_TEN[-power]!
      : mantissa * POWERS_OF_TEN[power]!;
    if (size === Infinity) return false;
    this.at = at;
    // JSON has no negative zero.
    this.#value = sign === MINUS ? 0 - size : size;
    return true;
  }
}

function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}

/** The number that `text` is, or `NaN`. */
export function toNumber(text: string): number {
  const scanner = new Scanner(text);
  const value = scanner.number();
  return scanner.peek() === END ? value : NaN;
}
