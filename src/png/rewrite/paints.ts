// A shape's or text's `fill` and `stroke`, where they must be written for it alone.
import { IDENTITY, invert, multiply } from "../../geometry/matrix.ts";
import { elementAtUrl, type SvgElement, valueOf } from "../../svg/document/element.ts";
import { fillBoxOf } from "../../svg/document/placement.ts";
import type { Builder, Scope } from "./builder.ts";
import { contextPaintOf } from "./context_paint.ts";
import { contentOf } from "./effects.ts";
import type { Attributes, Tile } from "./node.ts";
import { placedGradient, placedPattern } from "./paint_servers.ts";
import { templateOf } from "./templates.ts";

/** Fills in the paints that come from a host. Gives the servers that must be written anew. */
export function settlePaints(
  builder: Builder,
  element: SvgElement,
  attributes: Attributes,
  scope: Scope,
): Tile[] | undefined {
  const { document } = builder;
  const tiles: Tile[] = [];
  for (const property of ["fill", "stroke"] as const) {
    const { value, from } = contextPaintOf(element, property, scope.host) ?? {};
    if (value) {
      builder.rewrites++;
      const color = from && valueOf(from.element, "color");
      attributes[property] = value === "currentColor" ? color ?? "black" : value;
    }
    const server = elementAtUrl(document, value ?? valueOf(element, property));
    if (!server || builder.isOpen(server, element)) continue;
    const content = server.name === "pattern"
      ? contentOf(builder, server, templateOf(document, server).holder, scope)
      : undefined;
    if (!from && !content?.some(({ isLayered }) => isLayered)) continue;
    const owner = from?.element ?? element;
    const painted = {
      element: owner,
      box: fillBoxOf(document, from && owner.name === "use" ? from.shown : owner),
      matrix: from ? multiply(invert(scope.toScreen), from.toScreen) : IDENTITY,
    };
    builder.cache.touch(server);
    if (content) tiles.push({ property, ...placedPattern(document, server, painted, content) });
    else if (server.name.endsWith("Gradient")) {
      const node = placedGradient(document, server, painted);
      tiles.push({ property, node, size: painted.box, matrix: IDENTITY });
    }
  }
  return tiles.length ? tiles : undefined;
}
