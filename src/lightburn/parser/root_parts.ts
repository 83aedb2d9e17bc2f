// A large project's tree takes many times the memory of its text. Parsed in parts, each part's tree
// is dropped as soon as it has been read, which also spares the garbage collector most of its work.
import type { XmlElement } from "@std/xml/types";
import type { WarningHandler } from "../../base/warnings.ts";
import { checkTagCount, elementsOf } from "../../base/xml.ts";
import { checkRoot, parseRoot, readDocument } from "./document.ts";

const PART_LENGTH = 1 << 15;
const START = "<LightBurnProject>", END = "</LightBurnProject>";

/** Copies of the root that hold its children in turn. The first has its attributes. */
export function* rootParts(text: string, warn: WarningHandler): Generator<XmlElement> {
  checkRoot(text);
  checkTagCount(text);
  // Cuts go before a shape that is indented as the first one is. That is a guess at where the
  // root's children meet, and a part that is well-formed proves it.
  const first = text.indexOf("<Shape ");
  const seam = `${/\s*$/.exec(text.slice(Math.max(0, first - 40), first))![0]}<Shape `;
  let elementsRead = 0;
  for (let from = 0; from >= 0;) {
    const to = text.indexOf(seam, from + PART_LENGTH);
    let part: XmlElement;
    try {
      const content = (from ? START : "") + text.slice(from, to < 0 ? undefined : to);
      part = to < 0 ? readDocument(content, warn) : parseRoot(content + END);
    } catch (error) {
      if (from === 0 && to < 0) throw error;
      // The whole text tells a bad guess from a fault, and gives a fault its true place.
      const root = readDocument(text, warn);
      return yield { ...root, children: elementsOf(root).slice(elementsRead) };
    }
    elementsRead += elementsOf(part).length;
    yield part;
    from = to;
  }
}
