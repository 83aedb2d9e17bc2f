const POWERS_OF_TEN = [
  1e0,
  1e1,
  1e2,
  1e3,
  1e4,
  1e5,
  1e6,
  1e7,
  1e8,
  1e9,
  1e10,
  1e11,
  1e12,
  1e13,
  1e14,
  1e15,
];
const SPACE = 32, PLUS = 43, MINUS = 45, POINT = 46, ZERO = 48, LOWER_E = 101, LOWER_CASE_BIT = 32;

/** What {@linkcode Scanner.peek} gives at the end of the text. */
export const END = -1;

/** Reads letters and numbers out of a list. Most of a project is such lists, so it makes no strings. */
export class Scanner {
  readonly text: string;
  at = 0;

  constructor(text: string) {
    this.text = text;
  }

  /** Passes over white space, and gives the code of the next character without taking it. */
  peek(): number {
    const { text } = this;
    for (; this.at < text.length; this.at++) {
      const code = text.charCodeAt(this.at);
      if (code > SPACE) return code;
    }
    return END;
  }

  /** Takes the next character if it has this code. */
  take(code: number): boolean {
    if (this.peek() !== code) return false;
    this.at++;
    return true;
  }

  /** Takes a finite decimal number, or gives `NaN` and takes nothing. */
  number(): number {
    const sign = this.peek(), start = this.at, { text } = this, { length } = text;
    let at = sign === MINUS || sign === PLUS ? start + 1 : start;
    let mantissa = 0, digits = 0, wholeDigits = -1, code = 0;
    for (; at < length; at++) {
      code = text.charCodeAt(at);
      if (code >= ZERO && code <= ZERO + 9) {
        mantissa = mantissa * 10 + (code - ZERO);
        digits++;
      } else if (code !== POINT) break;
      else if (wholeDigits >= 0) return NaN;
      else wholeDigits = digits;
    }
    if (digits === 0) return NaN;
    // Up to 15 digits both numbers are exact, so their quotient is the correctly rounded value.
    if (digits >= POWERS_OF_TEN.length || (code | LOWER_CASE_BIT) === LOWER_E) return this.#long();
    this.at = at;
    const value = wholeDigits < 0 ? mantissa : mantissa / POWERS_OF_TEN[digits - wholeDigits]!;
    return sign === MINUS ? 0 - value : value;
  }

  /** The text around the current place, for a message. */
  excerpt(from: number): string {
    return this.text.slice(from, Math.max(from, this.at) + 20).trim();
  }

  #long(): number {
    const pattern = /[-+]?[\d.]+(?:e[-+]?\d+)?/iy;
    pattern.lastIndex = this.at;
    const value = Number(pattern.exec(this.text)![0]);
    if (!Number.isFinite(value)) return NaN;
    this.at = pattern.lastIndex;
    // JSON has no negative zero.
    return value + 0;
  }
}

/** The number that `text` is, or `NaN`. */
export function toNumber(text: string): number {
  const scanner = new Scanner(text);
  const value = scanner.number();
  return scanner.peek() === END ? value : NaN;
}
