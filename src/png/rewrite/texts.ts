import { type SvgElement, valueOf } from "../../svg/document/element.ts";
import { textBoxOf } from "../../svg/document/text_box.ts";
import { attributesOf } from "./attributes.ts";
import type { NodeMaker } from "./builder.ts";
import { groupFor, withoutEffects } from "./groups.ts";
import { type Attributes, type Node, nodeOf } from "./node.ts";
import { settleScreenStroke } from "./non_scaling_stroke.ts";
import { settlePaints } from "./paints.ts";
import { decorationsOf, directed, spanDecorationOf, textPartAttributes } from "./text_parts.ts";

const TEXT_PART = /^(?:tspan|textPath|tref|a)$/;

export const textNode: NodeMaker = (builder, element, attributes, scope) => {
  function contentOf(part: SvgElement, own: Attributes): (Node | string)[] {
    Object.assign(own, textPartAttributes(part));
    return part.children.flatMap((child): (Node | string)[] => {
      if (typeof child === "string") return [directed(child, part)];
      if (!TEXT_PART.test(child.name) || valueOf(child, "display") === "none") return [];
      const inner = attributesOf(child);
      inner.id = child.original ? undefined : child.attributes.id;
      inner["text-decoration"] = spanDecorationOf(child);
      if (scope.host) settlePaints(builder, child, inner, scope);
      return [nodeOf(child.name, inner, contentOf(child, inner))];
    });
  }
  builder.rewrites++;
  settleScreenStroke(builder, element, attributes, scope);
  const extras = {
    source: element,
    tiles: scope.host && settlePaints(builder, element, attributes, scope),
    textBox: () => textBoxOf(builder.document, element),
  };
  const content = contentOf(element, attributes);
  if (scope.isDefinition || !("text-decoration" in attributes) || !decorationsOf(element).length) {
    return nodeOf("text", attributes, content, extras);
  }
  const text = nodeOf("text", withoutEffects(attributes), content, extras);
  return groupFor(element, attributes, [text]);
};
