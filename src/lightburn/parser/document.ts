// From a file's text to its root element, or to an error that says what the file is instead.
import type { XmlElement } from "@std/xml/types";
import { ConversionError } from "../../base/errors.ts";
import { LIMITS } from "../../base/limits.ts";
import { quote } from "../../base/quote.ts";
import type { WarningHandler } from "../../base/warnings.ts";
import { positionAt } from "../../base/xml.ts";
import { parseLenientXml } from "./lenient_xml.ts";

const ROOT = "LightBurnProject";
const END_TAG = /<\/LightBurnProject\s*>/g;
const MAX_END_TAGS_TRIED = 3;
const PROLOG = /\s*(?:<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^[>]*(?:\[[^]*?\]\s*)?>)/y;
/** Space between CDATA sections, comments or instructions may part two numbers of a list. */
const SPACE_WITHIN_TEXT = /(?:\]\]|--|\?)>(?:\s|&#\w+;)+<[!?]/;
const OPTIONS = {
  ignoreComments: true,
  // Harmless, since the parser expands no entity.
  disallowDoctype: false,
  // Each group takes two levels, and the deepest shape is a text with an outline.
  maxDepth: 2 * LIMITS.groupDepth + 6,
};

const OTHER_FILES: [RegExp, string][] = [
  [
    /^version https:\/\/git-lfs/,
    "a Git LFS pointer, not the project; fetch it with `git lfs pull`",
  ],
  [/<!doctype html|<html[\s>]/i, "an HTML page, not the project; download the raw file"],
  [/<LightBurnLibrary/, "a LightBurn material library, not a project"],
  [/<LightBurn(?:Art|Shapes)/, "a LightBurn art library or clipboard, not a project"],
  [/<LightBurn/, "a LightBurn settings file, not a project"],
  [/^[{[]\s*"/, "JSON, as LightBurn's settings and device files are, not a project"],
  [/<svg[\s>]/, "an SVG, not a LightBurn project"],
  [/^PK\p{Cc}/u, "a ZIP archive, not a project; unpack it first"],
  [/^.?PNG\r?\n/, "a PNG picture, not a LightBurn project"],
  [/^%PDF/, "a PDF, not a LightBurn project"],
];

/** Parses a text that ends where its root does. */
export function parseRoot(text: string): XmlElement {
  return parseLenientXml(text, { ...OPTIONS, ignoreWhitespace: !hasSpaceWithinText(text) });
}

function hasSpaceWithinText(text: string): boolean {
  // Most projects have neither mark after their declaration, and looking for one is far quicker.
  const hasMark = text.includes("!") || text.includes("?", text.indexOf("?>") + 1);
  return hasMark && SPACE_WITHIN_TEXT.test(text);
}

/** Parses a project, whatever follows its root. */
export function readDocument(text: string, warn: WarningHandler): XmlElement {
  // LightBurn can write over a longer file without cutting it short, so the document ends at the
  // root's first end tag. That tag's text can also stand in a comment, so later ones are tried too.
  let failure: unknown;
  let tried = 0;
  for (const { 0: tag, index } of text.matchAll(END_TAG)) {
    try {
      const root = parseRoot(text.slice(0, index + tag.length));
      if (text.includes(`<${ROOT}`, index)) {
        const message = "Another project follows the first in this file, and is not drawn";
        warn({ code: "unsupported-feature", message });
      }
      return root;
    } catch (error) {
      failure ??= error;
      if (++tried === MAX_END_TAGS_TRIED) break;
    }
  }
  if (failure) throw failure;
  const emptyRoot = /<LightBurnProject\b[^<>]*\/>/.exec(text);
  if (!emptyRoot) throw endsEarly(text);
  return parseRoot(text.slice(0, emptyRoot.index + emptyRoot[0].length));
}

/** Refuses a file that is no project, and says what it is. */
export function checkRoot(text: string): void {
  let at = 0;
  for (PROLOG.lastIndex = 0; PROLOG.test(text);) at = PROLOG.lastIndex;
  const rest = text.slice(at).trimStart();
  const name = /^<([\w:.-]+)/.exec(rest)?.[1];
  if (name === ROOT) return;
  if (!/[^\s\0]/.test(text)) {
    throw new ConversionError("empty-file", "Cannot read the project: the file is empty");
  }
  if (`<${ROOT}`.startsWith(rest) || /^<[?!][^>]*$/.test(rest)) throw endsEarly(text);
  const head = text.trimStart().slice(0, 2000);
  // With the root further down, the XML parser names what stands in its way.
  if (!name && head.includes(`<${ROOT}`)) return;
  const kind = OTHER_FILES.find(([pattern]) => pattern.test(head))?.[1] ??
    (name
      ? `XML with the root ${quote(name)}, not a LightBurn project`
      : `not a LightBurn project: it starts with ${quote(head.slice(0, 20))}`);
  throw new ConversionError("not-a-project", `Cannot read the project: the file is ${kind}`);
}

function endsEarly(text: string): ConversionError {
  const { line, column } = positionAt(text, text.trimEnd().length);
  const message = `Cannot read the project: the file ends early, at line ${line}, column ${column}`;
  return new ConversionError("truncated", message, { line, column });
}
