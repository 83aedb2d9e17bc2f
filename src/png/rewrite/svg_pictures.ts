// An SVG that is used as a picture becomes part of the document. The rasteriser would draw it
// without its text and pictures, and with layers that nothing keeps within reach.
import { checkLimit, LIMITS } from "../../base/limits.ts";
import {
  appendElement,
  type SvgDocument,
  type SvgElement,
  valueOf,
} from "../../svg/document/element.ts";
import { lengthOn } from "../../svg/document/lengths.ts";
import { INHERITED } from "../../svg/document/properties.ts";
import { statedSize } from "../page_size.ts";

const DEFAULT_SIZE = { width: 300, height: 150 };
const NOT_COPIED = /^(?:set|animate\w*|script|style|html:.*)$/;

/** Makes `image` a viewport that holds a copy of `picture`. */
export function graftPicture(document: SvgDocument, image: SvgElement, picture: SvgDocument): void {
  checkLimit(document.elements.length + picture.elements.length, LIMITS.tags, "XML tags");
  const prefix = `picture:${document.elements.length}:`;
  function copy(from: SvgElement, parent: SvgElement): SvgElement {
    const element = appendElement(document, parent, from.name, renamed(from.attributes, prefix));
    Object.assign(element.style, renamed(from.style, prefix), { "animation-name": undefined });
    element.metrics = from.metrics;
    const { id } = element.attributes;
    if (id && !document.byId.has(id)) document.byId.set(id, element);
    for (const child of from.children) {
      if (typeof child === "string") element.children.push(child);
      else if (!NOT_COPIED.test(child.name)) copy(child, element);
    }
    return element;
  }

  const own = statedSize(picture.root);
  const given = { width: lengthOn(image, "width", NaN), height: lengthOn(image, "height", NaN) };
  const width = own.width || given.width || DEFAULT_SIZE.width;
  const height = own.height || given.height || DEFAULT_SIZE.height;
  const size = { width: `${width}`, height: `${height}` };
  image.attributes.viewBox = `0 0 ${width} ${height}`;
  if (Number.isNaN(given.width)) image.style.width = `${given.height * width / height || width}`;
  if (Number.isNaN(given.height)) image.style.height = `${given.width * height / width || height}`;

  const inherited = [...INHERITED].filter(([property]) => valueOf(image, property) !== undefined);
  const fresh = appendElement(document, image, "g", Object.fromEntries(inherited));
  const fill = picture.root.style["background-color"];
  if (fill) appendElement(document, fresh, "rect", { ...size, fill });
  const root = copy(picture.root, fresh);
  Object.assign(root.attributes, size, { x: "0", y: "0" });
  root.style.overflow = "hidden";
  document.fontFaces.push(...picture.fontFaces);
}

function renamed(values: SvgElement["style"], prefix: string): SvgElement["style"] {
  const copy: SvgElement["style"] = Object.create(null);
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) continue;
    if (name === "id") copy.id = prefix + value;
    else if (name === "href") copy.href = value.replace(/^#/, `#${prefix}`);
    else copy[name] = value.replaceAll("url(#", `url(#${prefix}`);
  }
  return copy;
}
