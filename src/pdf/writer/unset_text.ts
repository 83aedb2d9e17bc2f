// Text that has no outlines, in the Helvetica that every PDF viewer has.
import { quote } from "../../base/quote.ts";
import { formatNumber } from "../../base/text_buffer.ts";
import type { WarningHandler } from "../../base/warnings.ts";
import type { Layer, TextShape } from "../../geometry/drawing.ts";
import { labelOf } from "../../geometry/select_layers.ts";
import { byteString } from "./file.ts";

/** Windows-1252 from 0x80 on, as far as it differs from Unicode. A space marks a gap. */
const FROM_0X80 = "€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ";
/** Helvetica's mean widths in ems, by which a line is centred or set flush right. */
const CAPITAL_EMS = 0.68;
const OTHER_EMS = 0.48;
const SHARE_BEFORE_ANCHOR = { start: 0, middle: 0.5, end: 1 } as const;

/** Writes texts, and remembers what they need and what they lose. */
export class UnsetText {
  readonly #fonts = new Set<string>();
  readonly #missing = new Set<string>();
  #isUnreported = false;

  operatorsOf({ lines, anchor, weight, italic, size, letterSpacing }: TextShape): string {
    const style = (weight >= 600 ? "Bold" : "") + (italic ? "Oblique" : "");
    const font = `/Helvetica${style && `-${style}`}`;
    this.#fonts.add(font);
    this.#isUnreported = true;
    const shown = lines.map(({ text, y }) => {
      const characters = [...text.normalize()];
      let width = 0;
      for (const character of characters) {
        width += size * (/\p{Lu}/u.test(character) ? CAPITAL_EMS : OTHER_EMS) + letterSpacing;
      }
      const place = `${formatNumber(-width * SHARE_BEFORE_ANCHOR[anchor], 4)} ${
        formatNumber(y, 4)
      }`;
      return `1 0 0 -1 ${place} Tm ${byteString(characters.map((one) => this.#codeOf(one)))} Tj`;
    });
    const spacing = formatNumber(letterSpacing, 4);
    return `BT ${font} ${formatNumber(size, 4)} Tf ${spacing} Tc ${shown.join(" ")} ET`;
  }

  /** Warns of the texts since the last report, which are those of `layer`. */
  report(layer: Layer, warn: WarningHandler): void {
    if (!this.#isUnreported) return;
    const missing = [...this.#missing].join("");
    warn({
      code: "not-kept",
      message: `Text without outlines on layer ${labelOf(layer)} is written in Helvetica` +
        (missing && `, with "?" for the characters ${quote(missing)}`),
    });
    this.#missing.clear();
    this.#isUnreported = false;
  }

  resources(): string {
    const fonts = [...this.#fonts]
      .map((font) =>
        `${font}<</Type/Font/Subtype/Type1/BaseFont${font}/Encoding/WinAnsiEncoding>>`
      );
    return fonts.length ? `/Font<<${fonts.join("")}>>` : "";
  }

  #codeOf(character: string): number {
    if (/[ -~\xa0-\xff]/.test(character)) return character.charCodeAt(0);
    if (/\s/.test(character)) return " ".charCodeAt(0);
    if (FROM_0X80.includes(character)) return 0x80 + FROM_0X80.indexOf(character);
    this.#missing.add(character);
    return "?".charCodeAt(0);
  }
}
