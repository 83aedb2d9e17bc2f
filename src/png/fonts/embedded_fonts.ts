import { bytesOf } from "../../base/binary_text.ts";
import { decodeDataUrl } from "../../base/linked_file.ts";
import { type Face, facesIn } from "../../fonts/face.ts";
import type { SvgDocument } from "../../svg/document/element.ts";
import { numbersIn } from "../../svg/document/units.ts";

type FontRule = SvgDocument["fontFaces"][number];

/** The SVGs of one tool hold the same few fonts. */
const MAX_REMEMBERED = 16;
const remembered = new Map<string, Face | undefined>();

/** The fonts that `@font-face` rules hold as data, by the rules' names in lower case. */
export function embeddedFamilies({ fontFaces }: SvgDocument): Map<string, Face[]> {
  const families = new Map<string, Face[]>();
  for (const rule of fontFaces) {
    const key = `${rule.weight} ${rule.style} ${rule.source}`;
    const face = remembered.has(key) ? remembered.get(key) : faceOf(rule);
    remembered.delete(key);
    remembered.set(key, face);
    if (remembered.size > MAX_REMEMBERED) remembered.delete(remembered.keys().next().value!);
    const name = rule.family.toLowerCase();
    // Of two rules that say the same, the later one wins.
    if (face) families.set(name, [face, ...families.get(name) ?? []]);
  }
  return families;
}

/** The first of the rule's sources that is a font. Text that finds none gets a warning. */
function faceOf(rule: FontRule): Face | undefined {
  for (const [, address] of rule.source.matchAll(/url\(\s*["']?(data:[^"')]*)/g)) {
    try {
      const bytes = bytesOf(decodeDataUrl(address!));
      return asDeclared(facesIn(bytes, () => bytes)[0]!, rule);
    } catch {
      continue;
    }
  }
}

function asDeclared(face: Face, { weight = "", style = "" }: FontRule): Face {
  const [lightest, boldest] = numbersIn(weight.replace("normal", "400").replace("bold", "700"));
  return {
    ...face,
    weights: lightest ? [lightest, boldest ?? lightest] : face.weights,
    italic: style ? /italic|oblique/i.test(style) : face.italic,
  };
}
