import { valueOf } from "../../svg/document/element.ts";
import { placementOf } from "../../svg/document/placement.ts";
import type { NodeMaker } from "./builder.ts";
import { crispStroke, isCrisp } from "./crisp_strokes.ts";
import { dashUnitOf, scaledDashes } from "./dashes.ts";
import { groupFor, withoutEffects } from "./groups.ts";
import { markerNodes } from "./markers.ts";
import { type Node, nodeOf } from "./node.ts";
import { meanScaleOf, settleScreenStroke } from "./non_scaling_stroke.ts";
import { settlePaints } from "./paints.ts";

export const shapeNode: NodeMaker = (builder, element, attributes, scope) => {
  const { name } = element;
  if (element.attributes.pathLength) {
    builder.rewrites++;
    Object.assign(attributes, scaledDashes(element, dashUnitOf(element)));
  }
  if (scope.isDefinition) return nodeOf(name, attributes, [], { source: element });
  const stroke = settleScreenStroke(builder, element, attributes, scope);
  if (!scope.inherits && !stroke) return nodeOf(name, attributes, [], { source: element });
  if (!stroke && isCrisp(valueOf(element, "shape-rendering"))) {
    builder.rewrites++;
    builder.cache.forget();
    const scale = builder.pixelRatio * meanScaleOf(scope.toScreen);
    Object.assign(attributes, crispStroke(element, attributes["stroke-width"], scale));
  }
  const extras = { source: element, tiles: settlePaints(builder, element, attributes, scope) };
  const markers = markerNodes(builder, element, scope);
  if (!stroke && !markers.length) return nodeOf(name, attributes, [], extras);

  const own = withoutEffects(attributes);
  const without = (paint: string): Node => {
    const tiles = extras.tiles?.filter(({ property }) => property !== paint);
    return nodeOf(name, { ...own, [paint]: "none" }, [], { ...extras, tiles });
  };
  const parts: Record<string, Node[]> = {
    fill: [without("stroke")],
    stroke: [stroke ?? without("fill")],
    markers,
  };
  const stated = valueOf(element, "paint-order")?.match(/fill|stroke|markers/g) ?? [];
  const order = [...new Set([...stated, ...Object.keys(parts)])];
  const children = order.flatMap((each) => parts[each]!);
  // A text's path or a clip that refers to it needs the shape, and not the group.
  const { id } = attributes;
  if (id !== undefined) {
    const matrix = placementOf(builder.document, element);
    children.push(nodeOf("defs", {}, [nodeOf(name, { ...own, id }, [], { matrix })]));
  }
  return groupFor(element, { ...attributes, id: undefined }, children);
};
