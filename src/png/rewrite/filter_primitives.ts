// Filter primitives in user units, and without those that the rasteriser gets wrong.
import { Box } from "../../geometry/bounds.ts";
import type { Matrix } from "../../geometry/matrix.ts";
import { childElements, type SvgElement, valueOf } from "../../svg/document/element.ts";
import {
  boundsOf,
  lengthIn,
  numbersIn,
  type Rect,
  rectOf,
  toPx,
} from "../../svg/document/lengths.ts";
import { attributesOf } from "./attributes.ts";
import { type Attributes, type Node, nodeOf } from "./node.ts";

const AREA = ["x", "y", "width", "height"] as const;
const LUMINANCE = [0.213, 0.715, 0.072];

/** `box` is given if the filter's lengths are shares of it. */
export function primitivesOf(
  filter: SvgElement,
  target: SvgElement,
  region: Rect,
  box: Rect | undefined,
): Node[] {
  function convert(element: SvgElement): Node {
    const attributes = attributesOf(element);
    for (const name of AREA) {
      const text = element.attributes[name];
      if (text !== undefined && !box) attributes[name] = lengthIn(text, target, name) || 0;
    }
    if (box) Object.assign(attributes, inUserUnits(element, box));
    for (const name of ["flood-color", "lighting-color"]) {
      if (attributes[name] === "currentColor") {
        attributes[name] = valueOf(element, "color") ?? "black";
      }
    }
    return nodeOf(
      element.name,
      attributes,
      childElements(element).filter(isPrimitive).map(convert),
    );
  }
  const areas = new Map<Attributes[string], Rect>();
  let previous: Attributes[string] = "SourceGraphic";
  return childElements(filter).filter(isPrimitive).flatMap((element, index) => {
    const node = convert(element);
    const { attributes } = node;
    attributes["color-interpolation-filters"] =
      valueOf(element, "color-interpolation-filters")?.replace("auto", "sRGB") ?? "linearRGB";
    const inputs = inputsOf(node).map(([owner, name]) => {
      const isKnown = areas.has(owner[name]) ||
        /^(?:Source|Background)|Paint$/.test(`${owner[name]}`);
      return isKnown ? owner[name] : owner[name] = previous;
    });
    // An area that is not stated is that of the inputs, which the rasteriser does not know.
    const joint = new Box();
    for (const input of inputs) joint.addBounds(boundsOf(areas.get(input) ?? region));
    const isWhole = node.name === "feTile" || !inputs.length ||
      inputs.some((input) => (areas.get(input) ?? region) === region);
    // A picture's place must not move with the region, which may yet be trimmed.
    const hasArea = !isWhole || node.name === "feImage" || AREA.some((name) => name in attributes);
    if (hasArea) {
      for (const name of AREA) attributes[name] ??= (isWhole ? region : rectOf(joint))[name];
    }
    previous = attributes.result ??= `primitive:${index}`;
    areas.set(previous, hasArea ? attributes as unknown as Rect : region);
    if (node.name !== "feTile") return node;
    // The rasteriser takes a tile for sRGB, whatever it is in.
    const { x, y, width, height } = rectOf(joint);
    const tile = { in: attributes.in, x, y, width, height, "color-interpolation-filters": "sRGB" };
    return [
      nodeOf("feComponentTransfer", tile),
      nodeOf("feTile", { ...attributes, in: undefined }),
    ];
  });
}

/** The attributes that name a primitive's inputs, and whose they are. */
function inputsOf({ name, attributes, children }: Node): [Attributes, string][] {
  if (name === "feMerge") return children.map((child) => [(child as Node).attributes, "in"]);
  if (/^fe(?:Flood|Image|Turbulence)$/.test(name)) return [];
  const names = /^fe(?:Blend|Composite|DisplacementMap)$/.test(name) ? ["in", "in2"] : ["in"];
  return names.map((input) => [attributes, input]);
}

/** The primitives that make the rasteriser draw one rightly, in a filter with that region. */
export function mended(node: Node, region: Rect): Node[] {
  const { name, attributes } = node;
  if (name === "feDropShadow") return dropShadow(attributes);
  if (name === "feOffset" && "x" in attributes) return cutOffset(attributes);
  // It puts an element at the corner of the region, and not at that of its own area.
  if (name === "feImage" && `${attributes["xlink:href"]}`.startsWith("#")) {
    const { "xlink:href": link, ...rest } = attributes;
    const shift = { dx: Number(rest.x) - region.x, dy: Number(rest.y) - region.y };
    return [nodeOf(name, { "xlink:href": link }), ...cutOffset({ ...rest, ...shift })];
  }
  if (attributes.type === "saturate" && Number(attributes.values) > 1) {
    return [nodeOf(name, { ...attributes, ...saturation(Number(attributes.values)) })];
  }
  // It takes a radius of nothing for one of 1.
  if (name === "feMorphology") {
    const radii = numbersIn(`${attributes.radius}`);
    const acts = radii.length <= 2 && Math.max(...radii) > 0 && Math.min(...radii) >= 0;
    if (!acts) return [nodeOf("feComponentTransfer", attributes)];
  }
  return [node];
}

/** The rasteriser's own `feDropShadow` makes its colour too light in sRGB. */
export function dropShadow(attributes: Attributes): Node[] {
  const { in: source = "SourceGraphic", dx = 2, dy = 2, stdDeviation = 2, ...rest } = attributes;
  const { "flood-color": color, "flood-opacity": opacity, result, ...shared } = rest;
  const orDefault = (offset: string | number): number =>
    Number.isNaN(Number(offset)) ? 2 : Number(offset);
  return [
    nodeOf("feGaussianBlur", { ...shared, in: source, stdDeviation }),
    nodeOf("feOffset", { ...shared, dx: orDefault(dx), dy: orDefault(dy), result: "shadow:shape" }),
    nodeOf("feFlood", { ...shared, "flood-color": color, "flood-opacity": opacity }),
    nodeOf("feComposite", { ...shared, in2: "shadow:shape", operator: "in", result: "shadow" }),
    nodeOf("feComposite", { ...shared, in: source, in2: "shadow", result }),
  ];
}

/** The rasteriser does not cut an offset to its subregion. */
function cutOffset({ in: source, dx, dy, ...rest }: Attributes): Node[] {
  return [nodeOf("feOffset", { in: source, dx, dy }), nodeOf("feComponentTransfer", rest)];
}

/** As a matrix, since the rasteriser's own `saturate` stops at 1. */
export function saturation(amount: number): Attributes {
  return towards([LUMINANCE, LUMINANCE, LUMINANCE], 1 - amount);
}

/** The colour matrix that goes a share of the way to one with these rows for red, green and blue. */
export function towards(rows: readonly number[][], share: number): Attributes {
  const mixed = rows.map((row, i) =>
    row.map((weight, j) => share * weight + (i === j ? 1 - share : 0)).join(" ")
  );
  return { type: "matrix", values: `${mixed.join(" 0 0 ")} 0 0 0 0 0 1 0` };
}

/** The rasteriser scales an offset with its shape, but neither turns nor mirrors it. */
export function turnedWith(primitive: Node, { a, b, c, d }: Matrix): Node {
  if (primitive.name !== "feOffset") return primitive;
  const x = Number(primitive.attributes.dx) || 0;
  const y = Number(primitive.attributes.dy) || 0;
  // It also rounds towards zero, where a browser takes the nearest pixel.
  const offset = (pixels: number, scale: number): number =>
    (Math.round(pixels) + Math.sign(Math.round(pixels)) / 4) / scale || 0;
  const dx = offset(a * x + c * y, Math.hypot(a, c));
  const dy = offset(b * x + d * y, Math.hypot(b, d));
  return nodeOf(primitive.name, { ...primitive.attributes, dx, dy });
}

function isPrimitive({ name }: SvgElement): boolean {
  return name.startsWith("fe");
}

function inUserUnits({ attributes }: SvgElement, { x, y, width, height }: Rect): Attributes {
  const diagonal = Math.hypot(width, height) / Math.SQRT2;
  const converted: Attributes = {};
  for (const [name, text] of Object.entries(attributes)) {
    const share = toPx(text, 1);
    if (/^(?:x|pointsAtX)$/.test(name)) converted[name] = x + share * width;
    else if (/^(?:y|pointsAtY)$/.test(name)) converted[name] = y + share * height;
    else if (/^(?:z|pointsAtZ)$/.test(name)) converted[name] = share * diagonal;
    else if (/^(?:width|dx|scale)$/.test(name)) converted[name] = share * width;
    else if (/^(?:height|dy)$/.test(name)) converted[name] = share * height;
    else if (name === "stdDeviation" || name === "radius") {
      const [across = 0, down = across] = numbersIn(text);
      converted[name] = `${across * width} ${down * height}`;
    }
  }
  return converted;
}
