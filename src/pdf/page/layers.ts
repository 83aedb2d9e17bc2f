import { escapeXml } from "../../base/escape_xml.ts";
import type { Membership, OptionalContent } from "../engine/pdfjs.ts";

/** The start tag for content that is on a layer, as Inkscape and our own SVGs spell it. */
export function layerTag(layers: OptionalContent, membership: Membership): string | undefined {
  const { id, ids, expression } = membership;
  const mentioned: unknown[] = [id, ids, expression].flat(Infinity as 1);
  const groups = mentioned.flatMap((word) => layers.getGroup(word as string) ?? []);
  if (groups.length === 0) return;
  const name = [...new Set(groups.map(({ name }) => name ?? "Layer"))].join(" + ");
  const display = layers.isVisible({ ids: [], ...membership }) ? "" : ' style="display:none"';
  return `<g inkscape:groupmode="layer" inkscape:label="${escapeXml(name)}"${display}>\n`;
}
