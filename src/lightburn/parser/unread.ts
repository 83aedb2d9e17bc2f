import type { XmlElement } from "@std/xml/types";

/** What the parser reads, and what is known to leave the drawing alone. */
const KNOWN = new Set(
  ("Type CutIndex XForm Tabs Children BackupPath VertList PrimList V P VertID PrimID W H Cr Rx Ry N " +
    "Data File SourceHash Gamma Contrast Brightness EnhanceAmount EnhanceRadius EnhanceDenoise " +
    "Str Font LS LnS Ah Av Bold Italic ForceCase MaxWidth Weld Eval HasBackupPath OldWidth " +
    "VariableOffset BendDistort Content ErrorCorrection CutOrder PowerScale Locked Name ShapeID " +
    "StartV OldCentering").split(" "),
);
/** On any other shape, these may mean anything. */
const OF_A_STAR = ["Ra", "Bu"];

/** A stored parse may list a part as unread that has since become known. */
export function isKnownPart(name: string): boolean {
  return KNOWN.has(name);
}

/** The names of a shape's unknown attributes and elements, but for those that are switched off. */
export function unreadParts({ attributes, children }: XmlElement): string[] | undefined {
  let names: string[] | undefined;
  for (const name of Object.keys(attributes)) {
    if (KNOWN.has(name) || /^(?:0|-1|false|)$/i.test(attributes[name]!) && !name.endsWith("ID")) {
      continue;
    }
    if (attributes.Type?.trim() === "Star" && OF_A_STAR.includes(name)) continue;
    (names ??= []).push(name);
  }
  for (const node of children) {
    if (node.type === "element" && !KNOWN.has(node.name.raw)) (names ??= []).push(node.name.raw);
  }
  return names;
}
