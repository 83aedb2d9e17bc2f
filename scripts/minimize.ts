// Strips a project to what affects its drawing, for a fixture or a bug report. The thumbnail, the
// notes, the machine's name, file paths and editor settings go. Layer names, text and pictures stay.
//
//   deno run -A scripts/minimize.ts IN [OUT]
import fs from "node:fs";
import type { XmlElement } from "@std/xml/types";
import { lbrn2ToSvg, parseLbrn2 } from "../mod.ts";
import { decodeText } from "../src/base/decode_text.ts";
import { readDocument } from "../src/lightburn/parser/document.ts";
import { printable } from "../src/base/quote.ts";
import { escapeXml } from "../src/base/escape_xml.ts";
import { elementsOf, textOf } from "../src/base/xml.ts";

const ROOT_ATTRIBUTES = /^(?:AppVersion|FormatVersion|MirrorX|MirrorY)$/;
const IDLE_ATTRIBUTES = /^(?:File|Locked|Name|OldWidth|CutOrder|PowerScale|HasBackupPath|StartV)$/;
/** A layer keeps these, and its numbers. Other words may be private, as a material's path is. */
const WORDED_SETTINGS = /^(?:name|subname|scanOpt|ditherMode|SubLayer)$/;

/** The smaller project. It throws rather than give one that draws differently. */
export function minimize(bytes: Uint8Array): string {
  const before = lbrn2ToSvg(parseLbrn2(bytes), { tabs: true });
  const root = readDocument(decodeText(bytes, "</LightBurnProject>").text, () => {});
  const used = new Set(layersUsedBy(root));
  function keeps(parent: XmlElement, child: XmlElement): boolean {
    const name = child.name.raw;
    if (/^(?:CutSetting|SubLayer)/.test(parent.name.raw)) {
      return WORDED_SETTINGS.test(name) || Number.isFinite(Number(child.attributes.Value));
    }
    if (parent !== root || name === "Shape") return true;
    const index = elementsOf(child).find(({ name }) => name.raw === "index")?.attributes.Value;
    return name.startsWith("CutSetting") && used.has(Number(index ?? 0));
  }
  function write(element: XmlElement, indent: string): string {
    const name = element.name.raw;
    const attributes = Object.entries(element.attributes)
      .filter(([key]) => element === root ? ROOT_ATTRIBUTES.test(key) : !IDLE_ATTRIBUTES.test(key))
      .map(([key, value]) => ` ${key}="${escapeXml(value)}"`).join("");
    const children = elementsOf(element).filter((child) => keeps(element, child))
      .map((child) => write(child, `${indent}  `)).join("");
    const content = children ? `\n${children}${indent}` : escapeXml(textOf(element).trim());
    return `${indent}<${name}${attributes}${content ? `>${content}</${name}>` : "/>"}\n`;
  }
  const small = `<?xml version="1.0" encoding="UTF-8"?>\n${write(root, "")}`;
  const after = lbrn2ToSvg(parseLbrn2(small), { tabs: true });
  if (before !== after) throw new Error("Cannot minimize the project: its drawing would change");
  return small;
}

function layersUsedBy(element: XmlElement): number[] {
  const own = element.name.raw === "Shape" || element.name.raw === "BackupPath";
  const inner = elementsOf(element).flatMap(layersUsedBy);
  return own ? [Number(element.attributes.CutIndex ?? 0), ...inner] : inner;
}

if (import.meta.main) {
  const [input, output] = Deno.args;
  try {
    if (!input) throw new Error("Usage: deno run -A scripts/minimize.ts IN [OUT]");
    const small = minimize(fs.readFileSync(input));
    // The result is a project too, so it never takes the place of a file.
    if (output) fs.writeFileSync(output, small, { flag: "wx" });
    else console.log(small.trimEnd());
  } catch (error) {
    console.error(printable(`${input ? `${input}: ` : ""}${(error as Error).message}`));
    Deno.exit(1);
  }
}
