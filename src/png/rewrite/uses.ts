// A <use> is spelled out only if what it shows has a layer, or is rewritten for where it stands.
import { IDENTITY, multiply } from "../../geometry/matrix.ts";
import { linkedElement } from "../../svg/document/element.ts";
import { instanceOf } from "../../svg/document/instances.ts";
import { lengthOn } from "../../svg/document/lengths.ts";
import type { NodeMaker } from "./builder.ts";
import { hasLayer, layerOf } from "./effects.ts";
import { groupFor } from "./groups.ts";
import { nodeOf } from "./node.ts";

/** Unlike others, the node has its layer, since a clip, mask or filter moves with `x` and `y`. */
export const useNode: NodeMaker = (builder, element, attributes, scope) => {
  const target = linkedElement(builder.document, element);
  if (!target || builder.isOpen(target, element)) return nodeOf("g", { id: attributes.id });
  if (scope.isDefinition) return nodeOf("use", attributes);
  const matrix = { ...IDENTITY, e: lengthOn(element, "x"), f: lengthOn(element, "y") };
  const toScreen = multiply(scope.toScreen, matrix);
  const shown = instanceOf(target, element);
  const inside = { ...scope, toScreen, host: { element, shown, toScreen, outer: scope.host } };
  const { rewrites } = builder;
  const node = builder.within(target, () => builder.node(shown, inside));
  if (rewrites === builder.rewrites && !node.isLayered && !hasLayer(element)) {
    return nodeOf("use", attributes, [], { shows: nodeOf("g", {}, [node], { matrix }) });
  }
  builder.rewrites++;
  const id = attributes.id;
  const group = groupFor(element, { ...attributes, id: undefined }, [node]);
  const layer = layerOf(builder, element, group, { ...scope, toScreen });
  return nodeOf("g", { id }, [nodeOf("g", group.attributes, group.children, { matrix, layer })]);
};
