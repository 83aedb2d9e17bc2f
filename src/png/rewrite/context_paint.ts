// `context-fill` and `context-stroke`: the paint of the shape that has the marker, or of the <use>.
import type { Matrix } from "../../geometry/matrix.ts";
import { ownValueOf, type SvgElement } from "../../svg/document/element.ts";

/** An element that shows content from elsewhere. */
export interface Host {
  readonly element: SvgElement;
  /** The instance that it shows. */
  readonly shown: SvgElement;
  readonly toScreen: Matrix;
  readonly outer: Host | undefined;
}

/** A paint, and the host that it was taken from. */
export interface ContextPaint {
  readonly value: string;
  readonly from: Host | undefined;
}

/** What an element's `fill` or `stroke` comes to, if it is taken from a host. */
export function contextPaintOf(
  element: SvgElement,
  property: string,
  hosts: Host | undefined,
): ContextPaint | undefined {
  const [value, host] = statedPaint(element, property, hosts);
  if (!value.startsWith("context-")) return;
  if (!host) return { value: "none", from: undefined };
  const wanted = value.slice("context-".length);
  return contextPaintOf(host.element, wanted, host.outer) ??
    { value: statedPaint(host.element, wanted, host.outer)[0], from: host };
}

/** The paint, and the host of the element that states it. */
function statedPaint(
  element: SvgElement,
  property: string,
  hosts: Host | undefined,
): [value: string, host: Host | undefined] {
  let host = hosts;
  for (let at: SvgElement | undefined = element; at; at = at.parent) {
    const value = ownValueOf(at, property);
    if (value !== undefined && value !== "inherit") return [value, host];
    if (at === host?.shown) host = host.outer;
  }
  return [property === "fill" ? "black" : "none", undefined];
}
