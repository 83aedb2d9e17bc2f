// What puts an element on a layer of its own: opacity, a clip, a mask, a filter or blending.
import { IDENTITY, multiply } from "../../geometry/matrix.ts";
import { elementAtUrl, ownValueOf, type SvgElement, valueOf } from "../../svg/document/element.ts";
import { instanceOf } from "../../svg/document/instances.ts";
import { type Rect, rectOf } from "../../svg/document/lengths.ts";
import { placementOf } from "../../svg/document/placement.ts";
import { attributesOf, inheritedFrom } from "./attributes.ts";
import { fillBoxOf } from "./boxes.ts";
import type { Builder, Scope } from "./builder.ts";
import { filtersOf } from "./filters.ts";
import {
  type Filters,
  formatMatrix,
  isLayeredNode,
  type Layer,
  type Node,
  nodeOf,
  unitsOf,
} from "./node.ts";
import { shapeClipOf } from "./shape_clips.ts";
import { areaOf, DEFAULT_REGION, partOf } from "./templates.ts";

export function hasLayer(element: SvgElement): boolean {
  const differs = (property: string, plain: string): boolean =>
    (ownValueOf(element, property) ?? plain) !== plain;
  return differs("opacity", "1") || differs("clip-path", "none") || differs("mask", "none") ||
    differs("filter", "none") || differs("mix-blend-mode", "normal") ||
    differs("isolation", "auto");
}

/** `node` is the element without its effects. Links that lead nowhere are taken off it. */
export function layerOf(
  builder: Builder,
  element: SvgElement,
  node: Node,
  scope: Scope,
): Layer | undefined {
  if (!hasLayer(element)) return;
  const { document, cache } = builder;
  const { attributes } = node;
  const clipPath = String(attributes["clip-path"] ?? "none");
  const clip = elementAtUrl(document, clipPath);
  if (clip?.name !== "clipPath") attributes["clip-path"] = undefined;
  const linked = elementAtUrl(document, String(attributes.mask));
  const mask = linked?.name === "mask" && !builder.isOpen(linked, element) ? linked : undefined;
  if (!mask) attributes.mask = undefined;
  const filter = valueOf(element, "filter") ?? "none";
  for (const [url] of filter.matchAll(/url\([^)]*\)/g)) cache.touch(elementAtUrl(document, url));
  const filters = filter === "none" ? undefined : filtersOf(document, element, filter, node);
  return {
    ...!/^none$|url\(/.test(clipPath) && shapeClipOf(element, clipPath, node),
    ...clip?.name === "clipPath" && { clip: clipFor(builder, clip, node) },
    mask: mask && !scope.isDefinition ? maskFor(builder, mask, node, scope) : undefined,
    filters: filters && withShownElements(builder, element, filters),
  };
}

/** Gives each `feImage` of an element its nodes, so that the layers among them can be placed. */
function withShownElements(builder: Builder, user: SvgElement, filters: Filters): Filters {
  function withShown(primitive: Node): Node {
    const link = primitive.attributes["xlink:href"];
    const target = typeof link === "string" && link.startsWith("#")
      ? builder.document.byId.get(link.slice(1))
      : undefined;
    if (!target || builder.isOpen(target, user)) return primitive;
    const scope = { toScreen: IDENTITY, inherits: true };
    const shown = builder.within(
      target,
      () => builder.node(instanceOf(target, target.parent), scope),
    );
    const shows = nodeOf("g", inheritedFrom(target.parent ?? target, undefined), [shown]);
    return shown.isLayered ? { ...primitive, shows } : primitive;
  }
  return { ...filters, chain: filters.chain.map((primitives) => primitives.map(withShown)) };
}

/** Layers that cannot be seen are left out, so the rasteriser's box of a group is not to be used. */
function clipFor(builder: Builder, clip: SvgElement, clipped: Node): Node | undefined {
  if (!clipped.isLayered || clip.attributes.clipPathUnits !== "objectBoundingBox") return;
  builder.cache.touch(clip);
  const units = unitsOf(rectOf(fillBoxOf(clipped)));
  const attributes = {
    ...attributesOf(clip),
    ...inheritedFrom(clip, undefined),
    clipPathUnits: undefined,
    transform: formatMatrix(multiply(placementOf(builder.document, clip), units)),
  };
  const inside = { toScreen: IDENTITY, isDefinition: true };
  const shapes = builder.within(
    clip,
    () => builder.children(instanceOf(clip, clip.parent), inside),
  );
  return nodeOf("clipPath", attributes, shapes);
}

/** A copy of a mask in user units, for the same reason, or so that its own layers can be placed. */
function maskFor(builder: Builder, mask: SvgElement, masked: Node, scope: Scope): Node | undefined {
  const content = contentOf(builder, mask, mask, scope);
  const { maskUnits, maskContentUnits } = mask.attributes;
  const isMeasured = maskUnits !== "userSpaceOnUse" || maskContentUnits === "objectBoundingBox";
  if (!content.some(isLayeredNode) && !(isMeasured && masked.isLayered)) return;
  const box = (): Rect => rectOf(fillBoxOf(masked));
  const area = maskUnits === "userSpaceOnUse"
    ? areaOf(mask, DEFAULT_REGION, mask)
    : partOf(box(), areaOf(mask, DEFAULT_REGION));
  const matrix = maskContentUnits === "objectBoundingBox" ? unitsOf(box()) : undefined;
  const units = { maskUnits: "userSpaceOnUse", maskContentUnits: undefined };
  const attributes = {
    ...attributesOf(mask),
    ...inheritedFrom(mask, undefined),
    ...area,
    ...units,
  };
  return nodeOf("mask", attributes, [nodeOf("g", {}, content, { matrix })]);
}

/** The children of `holder`, as the content of a mask or pattern that one element has. */
export function contentOf(
  builder: Builder,
  server: SvgElement,
  holder: SvgElement,
  { toScreen }: Scope,
): Node[] {
  // It may show something that moves, which only the first to ask for it would find.
  builder.cache.forget();
  return builder.sharedContent(
    holder,
    () =>
      builder.within(
        server,
        () => builder.children(instanceOf(holder, holder.parent), { toScreen, inherits: true }),
      ),
  );
}
