// The characters that a text shows, after `white-space`, `xml:space` and `text-transform`.
import { HTML_PREFIX, type SvgElement, valueOf } from "./element.ts";

const PART_OF_TEXT = /^(?:tspan|textPath|a)$/;

/** Rewrites the strings in a `<text>`, so that each space that is left is drawn. */
export function settleWhiteSpace(text: SvgElement): void {
  let before = "";
  /** The string that ends the text so far, if it ends in a space that collapses. */
  let loose: { children: SvgElement["children"]; index: number } | undefined;
  function settle(element: SvgElement): void {
    const { children } = element;
    const keeps = keepsSpaces(element);
    for (const [index, child] of children.entries()) {
      if (typeof child !== "string") {
        if (child.name === "tref") [before, loose] = ["x", undefined];
        const isLost = child.name === "textPath" && !child.attributes.href &&
          !child.attributes.path;
        const isShown = PART_OF_TEXT.test(child.name) && valueOf(child, "display") !== "none";
        if (isShown && !isLost) settle(child);
        continue;
      }
      let shown = child.replace(keeps ? /[\t\n\r]/g : /[ \t\n\r]+/g, " ");
      if (!keeps && (before === "" || before.endsWith(" "))) shown = shown.replace(/^ /, "");
      children[index] = transformCase(shown, element, before);
      if (!shown) continue;
      before = shown;
      loose = !keeps && shown.endsWith(" ") ? { children, index } : undefined;
    }
  }
  settle(text);
  if (loose) loose.children[loose.index] = (loose.children[loose.index] as string).slice(0, -1);
}

/** Applies `text-transform`. `before` is the text that leads up to this one. */
export function transformCase(text: string, element: SvgElement, before: string): string {
  switch (valueOf(element, "text-transform")) {
    case "uppercase":
      return text.toUpperCase();
    case "lowercase":
      return text.toLowerCase();
    case "capitalize": {
      const lead = before.slice(-1);
      const firstLetter = /(?<![\p{L}\p{M}\p{N}'’_])\p{Ll}/gu;
      return (lead + text)
        .replace(firstLetter, (letter, at) => at < lead.length ? letter : letter.toUpperCase())
        .slice(lead.length);
    }
    default:
      return text;
  }
}

function keepsSpaces(element: SvgElement): boolean {
  for (let at: SvgElement | undefined = element; at; at = at.parent) {
    if (at.name.startsWith(HTML_PREFIX)) break;
    const stated = at.style["white-space-collapse"] ?? at.style["white-space"];
    if (stated && stated !== "inherit") {
      return /^(?:pre|pre-wrap|preserve|break-spaces)$/.test(stated);
    }
    const space = at.attributes["xml:space"];
    if (space) return space === "preserve";
  }
  return false;
}
