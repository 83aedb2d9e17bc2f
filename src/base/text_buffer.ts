const CHUNK_BYTES = 1 << 14;
const LONGEST_NUMBER = 32;
const MAX_INT32 = 0x7fffffff;
const MINUS = 45, POINT = 46, ZERO = 48;
const POWERS_OF_TEN = Float64Array.from({ length: 11 }, (_, power) => 10 ** power);
const decoder = new TextDecoder();

/** The memory that the last finished text in one piece grew to, until the engine wants it back. */
let spareBytes: WeakRef<Uint8Array> | undefined;

/** Builds text that is mostly numbers, without making a string for each of them. */
export class TextBuffer {
  readonly precision: number;
  readonly #scale: number;
  readonly #inOnePiece: boolean;
  #bytes: Uint8Array;
  #length = 0;
  #text = "";

  /**
   * `precision` is the most decimals that a number gets, from 0 to 6. `inOnePiece` is faster for
   * megabytes of ASCII. Such a buffer hands its memory on when it is read, so read it once, at the end.
   */
  constructor(precision: number, { inOnePiece = false }: { inOnePiece?: boolean } = {}) {
    this.#inOnePiece = inOnePiece;
    this.#bytes = inOnePiece && spareBytes?.deref() || new Uint8Array(CHUNK_BYTES);
    if (inOnePiece) spareBytes = undefined;
    this.precision = precision;
    this.#scale = Number(`1e${precision}`);
  }

  /** Adds any text. A long one, such as a picture, is not copied. */
  text(text: string): this {
    this.#flush();
    this.#text += text;
    return this;
  }

  /** Adds ASCII: a short piece, unless the text is in one piece. */
  ascii(text: string): this {
    if (this.#length + text.length > this.#bytes.length) this.#makeRoom(text.length);
    const bytes = this.#bytes;
    let at = this.#length;
    for (let i = 0; i < text.length; i++) bytes[at++] = text.charCodeAt(i);
    this.#length = at;
    return this;
  }

  /** Adds ASCII that is bytes already, which is faster for a long piece that is added often. */
  bytes(ascii: Uint8Array): this {
    if (this.#length + ascii.length > this.#bytes.length) this.#makeRoom(ascii.length);
    this.#bytes.set(ascii, this.#length);
    this.#length += ascii.length;
    return this;
  }

  /** A value in units of the last decimal. Halves round away from zero, so mirroring keeps digits. */
  round(value: number): number {
    return value < 0
      ? -Math.floor(0.5 - value * this.#scale)
      : Math.floor(value * this.#scale + 0.5);
  }

  /** Adds a number, rounded, with no trailing zeros and no exponent. */
  number(value: number): this {
    return this.rounded(this.round(value));
  }

  /** Adds a whole number, such as an index. */
  whole(value: number): this {
    return this.rounded(value, 0);
  }

  /** Adds a number that {@linkcode round} gave, or one in units of another decimal. */
  rounded(units: number, precision: number = this.precision): this {
    if (this.#length + LONGEST_NUMBER > this.#bytes.length) this.#makeRoom(LONGEST_NUMBER);
    const size = Math.abs(units), bytes = this.#bytes;
    if (size > MAX_INT32) return this.ascii(formatNumber(units / 10 ** precision, precision));
    let end = this.#length;
    if (units < 0) bytes[end++] = MINUS;
    // With whole numbers of 32 bits, dividing by ten takes one multiplication.
    let rest = size | 0;
    let digits = precision + 1;
    while (rest >= POWERS_OF_TEN[digits]!) digits++;
    const point = end + digits - precision;
    for (let at = point + precision; at > point; at--) {
      const tenth = rest / 10 | 0;
      bytes[at] = ZERO + rest - 10 * tenth;
      rest = tenth;
    }
    for (let at = point - 1; at >= end; at--) {
      const tenth = rest / 10 | 0;
      bytes[at] = ZERO + rest - 10 * tenth;
      rest = tenth;
    }
    bytes[point] = POINT;
    end = point + precision;
    while (bytes[end] === ZERO) end--;
    this.#length = end === point ? end : end + 1;
    return this;
  }

  toString(): string {
    this.#flush();
    this.#release();
    return this.#text;
  }

  /** The text as UTF-8. ASCII in one piece never becomes a string. */
  toBytes(): Uint8Array {
    if (this.#text) return new TextEncoder().encode(this.toString());
    const bytes = this.#bytes.slice(0, this.#length);
    this.#release();
    return bytes;
  }

  #release(): void {
    if (this.#inOnePiece) spareBytes = new WeakRef(this.#bytes);
  }

  #makeRoom(needed: number): void {
    if (!this.#inOnePiece) return this.#flush();
    const full = this.#bytes;
    this.#bytes = new Uint8Array(2 * full.length + needed);
    this.#bytes.set(full);
  }

  #flush(): void {
    if (this.#length === 0) return;
    this.#text += decoder.decode(this.#bytes.subarray(0, this.#length));
    this.#length = 0;
  }
}

/** One number as text, for where speed does not matter. */
export function formatNumber(value: number, decimals: number): string {
  const text = value.toFixed(decimals).replace(/(\.\d*[1-9])0+$|\.0+$/, "$1");
  return text === "-0" ? "0" : text;
}
