import { bytesOf } from "../../../base/binary_text.ts";
import { decodeText } from "../../../base/decode_text.ts";
import { GUESSED_ENCODING, type WarningHandler } from "../../../base/warnings.ts";

/** The upper halves of the DOS code pages that R12 used most, which no runtime decodes. */
const DOS_PAGES = new Map([
  [
    "437",
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
    "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0",
  ],
  [
    "850",
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐" +
    "└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0",
  ],
]);
const LABELS = new Map([
  ["866", "ibm866"],
  ["932", "shift_jis"],
  ["936", "gbk"],
  ["949", "euc-kr"],
  ["950", "big5"],
]);
/** The code pages of `\M+1` to `\M+5`. */
const MULTIBYTE_PAGES = ["932", "950", "949", "1361", "936"];
const FIRST_IN_UTF_8 = "AC1021";
const NOT_PLAIN = /[\\\x80-\xff]/;
const ESCAPE = /\\U\+([\dA-F]{4})|\\M\+([1-5])([\dA-F]{2})([\dA-F]{2})/gi;

/** Turns a DXF's texts, given with one character for each byte, into what they say. */
export class CodePage {
  /** `$ACADVER`, such as `AC1015`. */
  version = "";
  /** `$DWGCODEPAGE`, such as `ANSI_1251`. */
  name = "";
  readonly #file: Uint8Array;
  readonly #known = new Map<string, string>();
  #warn: WarningHandler | undefined;
  #prefersUtf8: boolean | undefined;

  constructor(file: Uint8Array, warn: WarningHandler) {
    this.#file = file;
    this.#warn = warn;
  }

  decode(raw: string): string {
    if (!NOT_PLAIN.test(raw)) return raw;
    let text = this.#known.get(raw);
    if (text === undefined) {
      text = /[\x80-\xff]/.test(raw) ? this.#decodeBytes(bytesOf(raw)) : raw;
      this.#known.set(raw, text = text.replace(ESCAPE, unescaped));
    }
    return text;
  }

  #decodeBytes(bytes: Uint8Array): string {
    // Many programs write UTF-8 whatever page they name. A short text can be UTF-8 by chance.
    this.#prefersUtf8 ??= this.version >= FIRST_IN_UTF_8 || !decodeText(this.#file).guessed;
    const { text, guessed } = decodeText(bytes);
    if (this.#prefersUtf8 && !guessed) return text;
    const page = /\d+/.exec(this.name)?.[0] ?? "";
    if (page === "1252") return text;
    const stated = decodeAs(page, bytes);
    if (stated === undefined) {
      this.#warn?.(GUESSED_ENCODING);
      this.#warn = undefined;
    }
    return stated ?? text;
  }
}

function unescaped(escape: string, unicode = "", page = "", high = "", low = ""): string {
  if (unicode) return String.fromCharCode(parseInt(unicode, 16));
  const bytes = Uint8Array.of(parseInt(high, 16), parseInt(low, 16));
  return decodeAs(MULTIBYTE_PAGES[Number(page) - 1]!, bytes) ?? escape;
}

function decodeAs(page: string, bytes: Uint8Array): string | undefined {
  const upperHalf = DOS_PAGES.get(page);
  if (upperHalf) {
    return Array.from(bytes, (byte) => upperHalf[byte - 128] ?? String.fromCharCode(byte)).join("");
  }
  try {
    return new TextDecoder(LABELS.get(page) ?? `windows-${page}`).decode(bytes);
  } catch {
    return undefined;
  }
}
