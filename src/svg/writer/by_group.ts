import type { Layer, Outline, Shape } from "../../geometry/drawing.ts";
import { escapeXml } from "../../base/escape_xml.ts";
import { defaultLayerName } from "../../geometry/palette.ts";
import { overPictureIn } from "../../geometry/see_through.ts";
import { eachElement, paintOf, writeElement } from "./layer.ts";
import { dataOf } from "./layer_data.ts";
import type { SvgOptions } from "./options.ts";
import type { TextBuffer } from "../../base/text_buffer.ts";

interface Group {
  readonly id: number;
  readonly members: (Group | { content: Shape | Outline[]; attributes: string })[];
}

/** Writes the shapes in their source's groups. Each element then carries its own layer's paint. */
export function writeByGroup(out: TextBuffer, layers: readonly Layer[], options: SvgOptions): void {
  const root: Group = { id: 0, members: [] };
  const groups = new Map<number, Group>();
  const isOverPicture = overPictureIn(layers);
  for (const layer of layers) {
    const paint = paintOf(layer, options, isOverPicture);
    const isNamed = layer.name !== defaultLayerName(layer.index);
    const name = isNamed ? ` data-name="${escapeXml(layer.name)}"` : "";
    const rest = dataOf(layer) + name + (layer.visible ? "" : ' style="display:none"');
    eachElement(layer.shapes, paint, (content, own) => {
      let parent = root;
      for (const id of groupsAround(content)) {
        let group = groups.get(id);
        if (!group) {
          groups.set(id, group = { id, members: [] });
          parent.members.push(group);
        }
        parent = group;
      }
      const whole = own === paint.line ? own : paint.layer + own;
      parent.members.push({ content, attributes: whole + rest });
    });
  }
  writeMembers(out, root);
}

/** Shapes that are filled as one go in the innermost group that holds them all. */
function groupsAround(content: Shape | Outline[]): readonly number[] {
  if (!Array.isArray(content)) return content.groups ?? [];
  return (content[0]!.groups ?? [])
    .filter((id, depth) => content.every((shape) => shape.groups?.[depth] === id));
}

function writeMembers(out: TextBuffer, { members }: Group): void {
  for (const member of members) {
    if ("content" in member) writeElement(out, member.content, member.attributes);
    else {
      writeMembers(out.ascii('<g id="group-').number(member.id).ascii('">\n'), member);
      out.ascii("</g>\n");
    }
  }
}
