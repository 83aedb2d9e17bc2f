import { quote } from "../../../base/quote.ts";
import type { CodePage } from "./code_page.ts";
import { DAMAGED, type Groups } from "./groups.ts";

/** Says why one record cannot be used. The rest of the file still can. */
export class BrokenRecord extends Error {}

/** What the records of one file are read from. */
export interface RecordSource {
  readonly groups: Groups;
  readonly codePage: CodePage;
}

export type Vector = readonly [x: number, y: number, z: number];

/** The groups of one entity or table entry, or of a part of one. Of equal codes the first counts. */
export class DxfRecord {
  /** A POLYLINE's vertices, or an INSERT's attributes. */
  followers: DxfRecord[] | undefined;

  constructor(
    readonly source: RecordSource,
    readonly type: string,
    readonly start: number,
    readonly end: number,
  ) {}

  /** How a message names it: `LINE at line 12`. */
  get place(): string {
    const type = /^\w{1,40}$/.test(this.type) ? this.type : quote(this.type);
    return `${type} at ${this.source.groups.placeOf(this.start)}`;
  }

  has(code: number): boolean {
    return this.#find(code, this.start) < this.end;
  }

  /** Refuses a record of which some lines could not be read. */
  checkWhole(): void {
    if (this.has(DAMAGED)) throw new BrokenRecord("its lines are not pairs of a code and a value");
  }

  /** Without a `fallback`, the group must be there. */
  number(code: number, fallback?: number): number {
    const index = this.#find(code, this.start);
    if (index < this.end) return this.#numberAt(index);
    if (fallback === undefined) throw new BrokenRecord(`its group ${code} is missing`);
    return fallback;
  }

  /** The point whose x has this code. Without a `fallback`, its x and y must be there. */
  vector(code: number, fallback?: Vector): Vector {
    return [
      this.number(code, fallback?.[0]),
      this.number(code + 10, fallback?.[1]),
      this.number(code + 20, fallback?.[2] ?? 0),
    ];
  }

  numbers(code: number): number[] {
    return this.#findAll(code).map((index) => this.#numberAt(index));
  }

  /** For each point whose x has this code: x, y, and its group `third` or else `fallback`. */
  triples(code: number, third: number = code + 20, fallback = 0): number[] {
    const { codes } = this.source.groups;
    const values: number[] = [];
    for (let index = this.#find(code, this.start); index < this.end; index++) {
      if (codes[index] === code) values.push(this.#numberAt(index), NaN, fallback);
      else if (codes[index] === code + 10) values[values.length - 2] = this.#numberAt(index);
      else if (codes[index] === third) values[values.length - 1] = this.#numberAt(index);
    }
    if (values.includes(NaN)) throw new BrokenRecord(`its group ${code + 10} is missing`);
    return values;
  }

  /** A name, without the spaces around it; "" if there is none. */
  name(code: number): string {
    const index = this.#find(code, this.start);
    return index < this.end ? this.#textAt(index).trim() : "";
  }

  texts(code: number): string[] {
    return this.#findAll(code).map((index) => this.#textAt(index));
  }

  /** The part before the first group with this code. */
  before(code: number): DxfRecord {
    return new DxfRecord(this.source, this.type, this.start, this.#find(code, this.start));
  }

  /** The part after the first group with this code. */
  after(code: number): DxfRecord {
    return new DxfRecord(this.source, this.type, this.#find(code, this.start) + 1, this.end);
  }

  /** The parts that each start with this code. */
  parts(code: number): DxfRecord[] {
    return this.#findAll(code).map((start, i, starts) =>
      new DxfRecord(this.source, this.type, start, starts[i + 1] ?? this.end)
    );
  }

  #find(code: number, from: number): number {
    const { codes } = this.source.groups;
    let index = from;
    while (index < this.end && codes[index] !== code) index++;
    return index;
  }

  #findAll(code: number): number[] {
    const indices: number[] = [];
    for (let at = this.#find(code, this.start); at < this.end; at = this.#find(code, at + 1)) {
      indices.push(at);
    }
    return indices;
  }

  #numberAt(index: number): number {
    const { groups } = this.source;
    const value = groups.number(index);
    if (Number.isFinite(value)) return value;
    const text = quote(groups.rawText(index).trim() || `${value}`);
    throw new BrokenRecord(`its group ${groups.codes[index]} is ${text}; expected a number`);
  }

  #textAt(index: number): string {
    return this.source.codePage.decode(this.source.groups.rawText(index));
  }
}
