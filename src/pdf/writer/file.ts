// PDF's syntax: numbered objects, and the table that finds them.
import { concat } from "../../base/compression.ts";

/** An object that carries bytes. */
export interface PdfStream {
  /** Its dictionary's entries, but for the length. */
  readonly entries: string;
  readonly bytes: Uint8Array;
}

export type PdfObject = string | PdfStream;

/** The second line's bytes tell programs that the file is binary. */
const HEAD = "%PDF-1.6\n%µ¶\n%lbrn2-to-svg\n";
const encoder = new TextEncoder();

/** A whole file. The objects are numbered from 1, and the first is the catalog. */
export function pdfFileOf(objects: readonly PdfObject[]): Uint8Array {
  const parts: Uint8Array[] = [];
  let length = 0;
  const add = (part: string | Uint8Array): void => {
    const bytes = typeof part === "string" ? encoder.encode(part) : part;
    parts.push(bytes);
    length += bytes.length;
  };
  add(HEAD);
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [i, object] of objects.entries()) {
    table += `${String(length).padStart(10, "0")} 00000 n \n`;
    if (typeof object === "string") add(`${i + 1} 0 obj\n${object}\nendobj\n`);
    else {
      add(`${i + 1} 0 obj\n<<${object.entries}/Length ${object.bytes.length}>>\nstream\n`);
      add(object.bytes);
      add("\nendstream\nendobj\n");
    }
  }
  add(`${table}trailer\n<</Size ${objects.length + 1}/Root 1 0 R>>\nstartxref\n${length}\n%%EOF\n`);
  return concat(parts);
}

/** Adds an object to a file's list, and gives the reference to it. */
export function addObject(objects: PdfObject[], object: PdfObject): string {
  return `${objects.push(object)} 0 R`;
}

/** Any text as a PDF string: UTF-16 in hexadecimal, in which nothing needs escaping. */
export function textString(text: string): string {
  const units = text.replace(/\p{Cs}/gu, "\ufffd").split("")
    .map((unit) => unit.charCodeAt(0).toString(16).padStart(4, "0"));
  return `<feff${units.join("")}>`;
}

/** Bytes as a PDF string. */
export function byteString(bytes: Iterable<number>): string {
  return `<${Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("")}>`;
}
