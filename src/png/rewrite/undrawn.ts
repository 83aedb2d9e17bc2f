// Names what a document states, and the picture will not show.
import { quote } from "../../base/quote.ts";
import type { WarningHandler } from "../../base/warnings.ts";
import { splitOutside } from "../../svg/document/css/split.ts";
import {
  childElements,
  HTML_PREFIX,
  linkedElement,
  ownValueOf,
  type SvgDocument,
  type SvgElement,
  textContent,
  valueOf,
} from "../../svg/document/element.ts";
import { offsetPathOf } from "../../svg/document/offset_path.ts";
import { stepsOf, TRANSFORM_PROPERTIES } from "../../svg/document/placement.ts";
import { readFilterFunction } from "./filter_functions.ts";
import { pxOn } from "./html/box_style.ts";
import { innerShareOf } from "./paint_servers.ts";
import { clipOutlineOf } from "./shape_clips.ts";
import { templateOf } from "./templates.ts";
import { staysUpright } from "./turned_filters.ts";
import {
  type Subject,
  UNDRAWN,
  UNDRAWN_ATTRIBUTES,
  UNDRAWN_ELEMENTS,
  UNSOLVED,
} from "./undrawn_values.ts";

const MAX_WARNINGS = 20;
const ANY_BOX = { x: 0, y: 0, width: 1, height: 1 };
const PLAIN_ELEMENTS = new Set(["g", "path", "rect", "circle", "ellipse", "line", "use"]);
const NOT_CSS =
  /^(?:d|points|href|id|class|style|content|src|on\w+|--.*|animation.*|transition.*)$/;

export function warnOfUndrawn(document: SvgDocument, warn: WarningHandler): void {
  const causes = new Set<string>();
  const shown = [document.root];
  for (const element of shown) {
    if (ownValueOf(element, "display") === "none") continue;
    const isMarkup = element.name === "svg" &&
      /^html:|^foreignObject$/.test(element.parent?.name ?? "");
    if (isMarkup || UNDRAWN_ELEMENTS.test(element.name)) {
      causes.add(
        `<${element.name.replace(HTML_PREFIX, "")}>${isMarkup ? " in HTML" : ""} is not drawn`,
      );
      continue;
    }
    for (const child of element.children) if (typeof child !== "string") shown.push(child);
    const filter = ownValueOf(element, "filter");
    if (filter && staysUpright(document, element, filter)) {
      causes.add(`The filter ${quote(filter)} is not turned with its element`);
    }
    for (const property of undrawnOn(document, element)) {
      causes.add(`The ${property} ${quote(valueOf(element, property) ?? "auto")} is not applied`);
    }
  }
  const messages = [...causes].slice(0, MAX_WARNINGS);
  if (causes.size > MAX_WARNINGS) {
    messages.push(`${causes.size - MAX_WARNINGS} more values are not applied`);
  }
  for (const message of messages) warn({ code: "unsupported-feature", message });
}

/** A still shows a document without its animations, so what they would bring into view is missing. */
export function warnOfUnplayed(document: SvgDocument, warn: WarningHandler): void {
  const isUnseen = (element: SvgElement | undefined): boolean =>
    element !== undefined && (Number(ownValueOf(element, "opacity")) === 0 ||
      ownValueOf(element, "visibility") === "hidden");
  const waits = document.elements.some((element) => {
    if (element.name !== "animate" && element.name !== "set") {
      return (element.style["animation-name"] ?? "none") !== "none" && isUnseen(element);
    }
    return isUnseen(linkedElement(document, element) ?? element.parent);
  });
  if (!waits) return;
  const message = "What only an animation brings into view is not in a still picture";
  warn({ code: "unplayable-animation", message });
}

function undrawnOn(document: SvgDocument, element: SvgElement): string[] {
  const { name, attributes, style } = element;
  const found: string[] = [];
  if (name === "set" || name.startsWith("animate")) return found;
  for (const values of [attributes, style]) {
    for (const property in values) {
      const value = ownValueOf(element, property);
      if (value !== undefined && !isDrawn(document, element, property, value)) found.push(property);
    }
  }
  if (PLAIN_ELEMENTS.has(name)) return found;
  for (const [names, attribute, undrawn] of UNDRAWN_ATTRIBUTES) {
    const value = attributes[attribute];
    if (value !== undefined && names.test(name) && undrawn.test(value)) found.push(attribute);
  }
  if (/Gradient$|^mask$/.test(name) && valueOf(element, "color-interpolation") === "linearRGB") {
    found.push("color-interpolation");
  }
  if (name === "html:img") {
    found.push(...["width", "height"].filter((side) => !pxOn(element, side, 1)));
  }
  return found;
}

function isDrawn(
  document: SvgDocument,
  element: SvgElement,
  property: string,
  value: string,
): boolean {
  const rules = UNDRAWN.get(property);
  if (rules?.some(({ subject, undrawn }) => undrawn.test(value) && isA(subject, element))) {
    return false;
  }
  if (NOT_CSS.test(property) || value === "none" || value === "inherit") return true;
  if (TRANSFORM_PROPERTIES.includes(property)) return stepsOf(element, property) !== undefined;
  switch (property) {
    case "filter":
      return splitOutside(value.replace(/\)(?=[a-z])/g, ") "), /\s/)
        .every((word) => word.startsWith("url(") || readFilterFunction(word, element));
    case "clip-path":
      return value.startsWith("url(") || clipOutlineOf(element, value, () => ANY_BOX) !== undefined;
    case "offset-path":
      return offsetPathOf(document, element) !== undefined;
    case "textLength":
      return childElements(element).every((child) => !textContent(child).trim());
    case "fr":
      return isInnerCircleDrawn(document, element);
    case "text-decoration-color":
    case "text-decoration-fill":
    case "text-decoration-stroke":
      return !/line/.test(valueOf(element, "text-decoration") ?? "");
    default:
      return !UNSOLVED.test(value);
  }
}

/** Moving the stops outwards is right only for circles about one centre, and without repeats. */
function isInnerCircleDrawn(document: SvgDocument, gradient: SvgElement): boolean {
  const template = templateOf(document, gradient);
  const { cx = "50%", cy = "50%", fx = cx, fy = cy, spreadMethod = "pad" } = template.attributes;
  const share = innerShareOf(template);
  return share <= 0 || share < 1 && fx === cx && fy === cy && spreadMethod === "pad";
}

function isA(subject: Subject, element: SvgElement): boolean {
  const isHtml = element.name.startsWith(HTML_PREFIX);
  switch (subject) {
    case "any":
      return true;
    case "text":
      return holdsWords(element);
    case "span":
      return element.name === "tspan" || element.name === "textPath";
    case "page":
      return !element.parent;
    case "html":
      return isHtml;
    case "box":
      return isHtml || !element.parent || element.name === "foreignObject";
  }
}

function holdsWords(element: SvgElement): boolean {
  if (/^(?:text|tspan|textPath|html:.*)$/.test(element.name)) {
    return textContent(element).trim() !== "";
  }
  return element.name === "use" || childElements(element).some(holdsWords);
}
