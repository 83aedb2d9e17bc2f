// Which format a file is, by its content and by its name.
import { isGzip } from "../base/compression.ts";
import { INPUT_FORMATS, OUTPUT_FORMATS, readerOf } from "./formats.ts";
import type { InputFormat, OutputFormat } from "./options.ts";
import { headOf } from "./signatures.ts";
import type { Content } from "./source.ts";

/** What is of no format goes to the reader of projects, which says what else it is. */
export function recognise(content: Content, name = ""): InputFormat {
  const head = headOf(content);
  const known = INPUT_FORMATS.find((format) => readerOf(format).recognises(head)) ??
    inputFormatOfName(name);
  if (known) return known;
  return isPacked(content) || /<(?:\w+:)?svg[\s>]/.test(head) ? "svg" : "lbrn2";
}

export function isPacked(content: Content): boolean {
  return typeof content !== "string" && isGzip(content);
}

export function inputFormatOfName(name: string): InputFormat | undefined {
  const extension = extensionOf(name);
  return INPUT_FORMATS.find((format) => readerOf(format).extensions.includes(extension));
}

export function outputFormatOfName(name: string): OutputFormat | undefined {
  return OUTPUT_FORMATS.find((format) => format === extensionOf(name));
}

/** A name without its extension, if that is of a format that is read. */
export function stemOf(name: string): string {
  return inputFormatOfName(name) ? name.slice(0, name.lastIndexOf(".")) : name;
}

function extensionOf(name: string): string {
  return /\.(\w+)$/.exec(name)?.[1]?.toLowerCase() ?? "";
}
