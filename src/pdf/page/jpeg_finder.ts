// pdf.js hands over only pixels, and a photograph is ten times as large as a PNG.
import { binaryOf } from "../../base/binary_text.ts";
import { concat } from "../../base/compression.ts";
import type { Pixels } from "../engine/pdfjs.ts";
import { readJpeg } from "../jpeg.ts";

const LONGEST_DICTIONARY = 2048;
const LONGEST_OBJECT_HEAD = 24;
const LETTER_J = 0x6a;
/** What makes a picture look other than its JPEG does. */
const ALTERING =
  /\/(?:SMask|Mask|ColorTransform|Decode\b(?!\s*\[(?:\s*0(?:\.0*)?\s+1(?:\.0*)?)+\s*\]))/;
const PLAIN_SPACE = /^[\s[]*\/(?:Device(?:RGB|Gray)|Cal(?:RGB|Gray)|ICCBased)\b/;
/** Exif and colour profiles, which a browser obeys and a PDF viewer does not. */
const IGNORED_MARKERS = [0xe1, 0xe2];
const JPEG_START = Uint8Array.of(0xff, 0xd8);

/** Finds the JPEG that a picture was decoded from, where the file holds it as it is. */
export class JpegFinder {
  readonly #file: Uint8Array;
  #starts: Map<string, number> | undefined;

  constructor(file: Uint8Array) {
    this.#file = file;
  }

  find({ ref, kind, width, height }: Pixels): Uint8Array | undefined {
    if (!ref || !kind || kind === 1) return;
    const start = this.#startOf(ref);
    const head = /^([^]*?)>>\s*stream(?:\r\n|\n|\r)/.exec(this.#textAt(start));
    const entries = head?.[1];
    if (!entries?.includes("/DCTDecode") || ALTERING.test(entries)) return;
    if (!PLAIN_SPACE.test(this.#colorSpaceIn(entries))) return;
    const jpeg = readJpeg(this.#file.subarray(start + head![0].length));
    if (jpeg?.width !== width || jpeg.height !== height || jpeg.channels > 3) return;
    const kept = jpeg.segments.filter((segment) => !IGNORED_MARKERS.includes(segment[1]!));
    return concat([JPEG_START, ...kept, jpeg.scans]);
  }

  #colorSpaceIn(entries: string): string {
    const value = entries.split("/ColorSpace")[1] ?? "";
    const number = /^\s*(\d+)\s+0\s+R/.exec(value)?.[1];
    return number ? this.#textAt(this.#startOf(`${number}R`)) : value;
  }

  #textAt(start: number): string {
    return binaryOf(this.#file.subarray(start, start + LONGEST_DICTIONARY));
  }

  /** Where an object's value starts. One that is not found starts at the file's end. */
  #startOf(ref: string): number {
    this.#starts ??= objectStartsIn(this.#file);
    return this.#starts.get(ref) ?? this.#file.length;
  }
}

/** Leaves out a number that is there twice, as only the file's index says which one counts. */
function objectStartsIn(file: Uint8Array): Map<string, number> {
  const starts = new Map<string, number>();
  for (let at = file.indexOf(LETTER_J); at >= 0; at = file.indexOf(LETTER_J, at + 1)) {
    if (file[at - 1] !== 0x62 || file[at - 2] !== 0x6f) continue;
    const before = binaryOf(file.subarray(Math.max(0, at - LONGEST_OBJECT_HEAD), at + 1));
    const number = /(\d+)\s+0\s+obj$/.exec(before)?.[1];
    if (number) starts.set(`${number}R`, starts.has(`${number}R`) ? file.length : at + 1);
  }
  return starts;
}
