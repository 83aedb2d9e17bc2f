// The elements that are drawn only where another refers to them.
import { IDENTITY } from "../../geometry/matrix.ts";
import { ownValueOf } from "../../svg/document/element.ts";
import { placementOf } from "../../svg/document/placement.ts";
import type { NodeMaker } from "./builder.ts";
import { formatMatrix, nodeOf } from "./node.ts";
import { innerShareOf, serverMatrixOf, stopsOf } from "./paint_servers.ts";
import { templateOf } from "./templates.ts";

const KNOWN = /^(?:defs|symbol|clipPath|mask|pattern|stop|\w+Gradient)$/;

export const definitionNode: NodeMaker = (builder, element, attributes) => {
  const { document } = builder;
  const { name } = element;
  const isPainted = name === "mask" || name === "pattern";
  const inside = { toScreen: IDENTITY, isDefinition: !isPainted, inherits: true };
  const children = builder.children(element, inside);
  // Filters and markers are written where they are used, but may hold what others refer to.
  if (!KNOWN.test(name)) return nodeOf("defs", attributes, children);
  if (name === "clipPath") {
    return nodeOf(name, attributes, children, { matrix: placementOf(document, element) });
  }
  const isServer = name === "pattern" || name.endsWith("Gradient");
  if (isServer && (element.style.transform || ownValueOf(element, "transform-origin"))) {
    const transform = name === "pattern" ? "patternTransform" : "gradientTransform";
    attributes[transform] = formatMatrix(serverMatrixOf(document, element));
  }
  if (name === "radialGradient") {
    const template = templateOf(document, element);
    const share = innerShareOf(template);
    if (share > 0 && share < 1) return nodeOf(name, attributes, stopsOf(template.holder, share));
  }
  return nodeOf(name, attributes, children);
};
