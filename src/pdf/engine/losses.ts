// Which of pdf.js's complaints mean that something is missing from the page.
import { printable } from "../../base/quote.ts";

const MAX_CAUSE_LENGTH = 100;

const LOSSES: readonly (readonly [complaint: RegExp, loss: string])[] = [
  [/^Unable to decode inline image|^Image dimensions/, "a picture is damaged and left out"],
  [/^decodeScan|rest of the image data/, "a picture is damaged"],
  [/^(?:Ignoring|Unsupported) \/Mask|^Unsupported SMask/, "a mask is damaged and not applied"],
  [/ignoring XObject/, "a picture or form is damaged and left out"],
  [/ignoring (?:pattern|shading)/i, "a pattern or gradient is damaged and left out"],
  [/ignoring ExtGState|^Unsupported blend mode/, "a style is damaged and not applied"],
  [/ignoring ColorSpace|^Un\w+ ColorSpace/, "some colours cannot be read, and may be wrong"],
  [/ignoring annotation|^_parsedAnnotations/, "an annotation is damaged and left out"],
  [/ignoring beginMarked|optional content config/, "a layer is damaged, and is shown"],
  [/^ensureStateFont|^Type3 font resource/, "some text is damaged and left out"],
  [/^Empty, or invalid, \/MediaBox/, "its size is damaged, and taken to be US Letter"],
  [
    /ignoring (?:errors during|sub-stream|operator)|^Invalid stream|^Filter "|^Unknown command|^Skipping command|^Unterminated|invalid first page/,
    "its content is damaged, and some may be missing",
  ],
];

/** What is lost, in words that follow the page's number. Each kind is told once, with a cause. */
export function lossesIn(complaints: Iterable<string>): string[] {
  const causes = new Map<string, string>();
  for (const complaint of complaints) {
    const loss = LOSSES.find(([pattern]) => pattern.test(complaint))?.[1];
    if (loss && !causes.has(loss)) causes.set(loss, causeOf(complaint));
  }
  return [...causes].map(([loss, cause]) => `${loss} (${cause})`);
}

/** One of pdf.js's messages, without the names of its own functions and classes. */
export function causeOf(message: string): string {
  const inner = /"\w*(?:Error|Exception): ([^]*)"\.?$/.exec(message)?.[1] ?? message;
  return printable(inner.replace(/^\w+ - |\.$/g, "").slice(0, MAX_CAUSE_LENGTH));
}
