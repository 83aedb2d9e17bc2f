import type { SvgElement } from "../../svg/document/element.ts";
import { asTransform, referenceBox, TRANSFORM_PROPERTIES } from "../../svg/document/placement.ts";
import { formatTransform, readTransform } from "../../svg/document/transform_list.ts";
import type { Stage } from "../effect.ts";
import {
  blend,
  canBlend,
  clampFor,
  formatValue,
  isColor,
  listValue,
  readValue,
  slotsIn,
  type Value,
} from "../value.ts";
import { blendTransforms } from "./blend_transforms.ts";

/** The text of a property between two keyframes, by CSS's rules for its type. */
export function blendProperty(
  element: SvgElement,
  property: string,
  from: string,
  to: string,
  share: number,
  stage: Stage,
): string {
  if (TRANSFORM_PROPERTIES.includes(property)) {
    const [start, end] = [from, to].map((text) => readTransform(asTransform(property, text)) ?? []);
    return formatTransform(
      blendTransforms(start!, end!, share, () => referenceBox(stage.document, element)),
    );
  }
  if (property === "visibility" && share > 0 && share < 1 && [from, to].includes("visible")) {
    return "visible";
  }
  let start = readValue(from, element, property, stage),
    end = readValue(to, element, property, stage);
  if (property === "stroke-dasharray") {
    [start, end] = [repeatToMatch(start, end), repeatToMatch(end, start)];
  }
  if (property === "filter") {
    [start, end] = [orNeutralFilter(start, end), orNeutralFilter(end, start)];
  }
  if (!canBlend(start, end)) return share < 0.5 ? from : to;
  return formatValue(
    clampFor(property, isColor(start) ? blendColors(start, end, share) : blend(start, end, share)),
  );
}

/** Weighted by alpha, so that fading from `transparent` does not pass through grey. */
function blendColors(from: Value, to: Value, share: number): Value {
  const weigh = ({ pattern, numbers }: Value, weight: number): Value => ({
    pattern,
    numbers: numbers.map((n, i) => i < 3 ? n * weight : n),
  });
  const mixed = blend(weigh(from, from.numbers[3]!), weigh(to, to.numbers[3]!), share);
  return weigh(mixed, mixed.numbers[3]! > 0 ? 1 / mixed.numbers[3]! : 0);
}

function repeatToMatch(dashes: Value, other: Value): Value {
  const own = dashes.numbers, count = own.length * other.numbers.length;
  if (count === 0 || count > 10_000 || own.length === other.numbers.length) return dashes;
  return listValue(Array.from({ length: count }, (_, i) => own[i % own.length]!));
}

/** `none` blends as the other's functions would be if they did nothing. */
function orNeutralFilter(filter: Value, other: Value): Value {
  if (filter.pattern !== "none" || other.pattern.includes("url(")) return filter;
  const numbers = other.pattern.split(")").flatMap((call) => {
    const neutral = /brightness|contrast|opacity|saturate/.test(call) ? 1 : 0;
    return Array<number>(slotsIn(call)).fill(neutral);
  });
  return { ...other, numbers };
}
