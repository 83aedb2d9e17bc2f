// An element's `filter`, as primitives and a region in its own units.
import { Box } from "../../geometry/bounds.ts";
import { splitOutside } from "../../svg/document/css/split.ts";
import { elementAtUrl, type SvgDocument, type SvgElement } from "../../svg/document/element.ts";
import { boundsOf, numbersIn, type Rect, rectOf } from "../../svg/document/lengths.ts";
import { fillBoxOf, grown, isWithin, paintBoxOf, strokeBoxOf } from "./boxes.ts";
import { readFilterFunction } from "./filter_functions.ts";
import { mended, primitivesOf } from "./filter_primitives.ts";
import type { Filters, Node } from "./node.ts";
import { areaOf, DEFAULT_REGION, partOf, templateOf } from "./templates.ts";

/** How far a blur matters. Design tools leave 2, which is then known to be enough. */
const SEEN_DEVIATIONS = 1.9;
/** What a filter gives that has no primitives, or no region: nothing is drawn. */
const BLANK: Filters = { region: { x: 0, y: 0, width: 0, height: 0 }, chain: [[]] };

/** `node` is the element without its effects. A filter that cannot be read is passed over. */
export function filtersOf(
  document: SvgDocument,
  element: SvgElement,
  value: string,
  node: Node,
): Filters | undefined {
  const chain: Node[][] = [];
  let region: Rect | undefined;
  for (const word of splitOutside(value.replace(/\)(?=[a-z])/g, ") "), /\s/)) {
    if (word.startsWith("url(")) {
      const filter = elementAtUrl(document, word);
      if (filter?.name !== "filter") continue;
      const linked = linkedFilter(document, element, filter, node);
      if (!(linked.region.width > 0 && linked.region.height > 0 && linked.chain[0]!.length)) {
        return BLANK;
      }
      const both = new Box().addBounds(boundsOf(linked.region));
      region = region ? rectOf(both.addBounds(boundsOf(region))) : linked.region;
      chain.push([...linked.chain[0]!]);
      continue;
    }
    const call = readFilterFunction(word, element);
    if (!call) return;
    region = rectOf(grown(region ? boundsOf(region) : paintBoxOf(node), call.spread));
    chain.push(call.primitives);
  }
  return region && { region, chain, isLoose: !value.includes("url(") };
}

function linkedFilter(
  document: SvgDocument,
  element: SvgElement,
  filter: SvgElement,
  node: Node,
): Filters {
  const template = templateOf(document, filter);
  const { filterUnits, primitiveUnits } = template.attributes;
  const box = (): Rect => rectOf(fillBoxOf(node));
  const region = filterUnits === "userSpaceOnUse"
    ? areaOf(template, DEFAULT_REGION, element)
    : partOf(box(), areaOf(template, DEFAULT_REGION));
  const units = primitiveUnits === "objectBoundingBox" ? box() : undefined;
  const primitives = primitivesOf(template.holder, element, region, units);
  const spread = primitives.reduce((widest, each) => Math.max(widest, blurOf(each)), 0);
  const reach = grown(strokeBoxOf(node), SEEN_DEVIATIONS * spread);
  if (!spread || isWithin(reach, boundsOf(region)) || !(region.width > 0 && region.height > 0)) {
    return { region, chain: [primitives.flatMap((each) => mended(each, region))] };
  }
  // A browser cuts only the result of a blur to the region, so the blur needs room around that.
  const room = rectOf(grown(boundsOf(region), SEEN_DEVIATIONS * spread));
  const within = primitives.map((each) => ({
    ...each,
    attributes: { ...region, ...each.attributes },
  }));
  return { region: room, chain: [within.flatMap((each) => mended(each, room))] };
}

/** The standard deviation, in user units. */
function blurOf({ attributes }: Node): number {
  return Math.max(0, ...numbersIn(`${attributes.stdDeviation}`).slice(0, 2));
}
