// Markers as groups. The rasteriser cannot reverse one, nor give it its shape's paint.
import { multiply } from "../../geometry/matrix.ts";
import { type SvgElement, valueOf } from "../../svg/document/element.ts";
import { instanceOf } from "../../svg/document/instances.ts";
import { markersOn } from "../../svg/document/markers.ts";
import { inheritedFrom } from "./attributes.ts";
import type { Builder, Scope } from "./builder.ts";
import { type Attributes, type Node, nodeOf } from "./node.ts";
import { clippedTo } from "./viewports.ts";

export function markerNodes(builder: Builder, shape: SvgElement, scope: Scope): Node[] {
  if (/hidden|collapse/.test(valueOf(shape, "visibility") ?? "")) return [];
  const inherited = new Map<SvgElement, Attributes>();
  return markersOn(builder.document, shape)
    .filter(({ marker }) => !builder.isOpen(marker, shape))
    .map(({ marker, matrix, clip }) => {
      builder.rewrites++;
      builder.cache.touch(marker);
      if (!inherited.has(marker)) inherited.set(marker, inheritedFrom(marker, shape));
      const shown = instanceOf(marker, marker.parent);
      const host = { element: shape, shown, toScreen: scope.toScreen, outer: scope.host };
      const inside = { toScreen: multiply(scope.toScreen, matrix), host, inherits: true };
      const content = nodeOf(
        "g",
        {},
        builder.within(marker, () => builder.children(shown, inside)),
      );
      const seen = clip ? clippedTo(clip, content) : content;
      return nodeOf("g", inherited.get(marker)!, [seen], { matrix, isMarker: true });
    });
}
