import type { Cut, Label } from "../../fonts/plain/cut.ts";

/** The order of a family's members. */
export const MEMBER_STYLES: readonly Omit<Label, "family">[] = [
  { bold: false, italic: false },
  { bold: true, italic: false },
  { bold: false, italic: true },
  { bold: true, italic: true },
];

/** Collects the font files that one SVG needs, since the rasteriser copies all that it is given. */
export class FontSupply {
  readonly #families = new Map<string, { members: readonly Cut[]; text: string }>();
  readonly #fillers = new Map<Cut, string>();

  /**
   * Adds a font for a character that another one lacks. Its file will have no others, or else the
   * rasteriser would set the whole text in it.
   */
  fill(char: string, cut: Cut): void {
    this.#fillers.set(cut, (this.#fillers.get(cut) ?? "") + char);
  }

  /** The name of a family that has just these members, and can draw `text`. */
  family(members: readonly Cut[], text: string): string {
    const name = `cut-${members.map(({ id }) => id).join("-")}`;
    this.#families.set(name, { members, text: (this.#families.get(name)?.text ?? "") + text });
    return name;
  }

  files(): Uint8Array[] {
    const fillers = [...this.#fillers]
      .map(([cut, only]) =>
        cut.file({ family: `filler-${cut.id}`, ...MEMBER_STYLES[0]!, only }, only)
      );
    const families = [...this.#families].flatMap(([family, { members, text }]) =>
      members.map((cut, i) => cut.file({ family, ...MEMBER_STYLES[i]! }, text))
    );
    // A gap is filled from the first file that can.
    return [...fillers, ...families];
  }
}
