// The styles that a browser gives to HTML before any style sheet does.
import { type Declaration, HTML_PREFIX, type SvgElement } from "../element.ts";
import { declarationsIn } from "./split.ts";

const BY_NAMES: Record<string, string> = {
  "html body div p center h1 h2 h3 h4 h5 h6 ul ol dl dt dd pre hr blockquote": "display:block",
  "address article aside figure figcaption footer header main nav section": "display:block",
  "head style script title meta link template colgroup col": "display:none",
  "b strong th h1 h2 h3 h4 h5 h6": "font-weight:bold",
  "i em cite var dfn address": "font-style:italic",
  "u ins": "text-decoration:underline",
  "s strike del": "text-decoration:line-through",
  "code tt kbd samp pre": "font-family:monospace",
  "p ul ol dl pre": "margin:1em 0",
  "center th": "text-align:center",
  "small sub sup": "font-size:smaller",
  "thead tbody tfoot": "display:table-row-group",
  "td th": "display:table-cell;padding:1px",
  "body": "margin:8px",
  "big": "font-size:larger",
  "blockquote": "margin:1em 40px",
  "dd": "margin-left:40px",
  "h1": "font-size:2em;margin:0.67em 0",
  "h2": "font-size:1.5em;margin:0.83em 0",
  "h3": "font-size:1.17em;margin:1em 0",
  "h4": "margin:1.33em 0",
  "h5": "font-size:0.83em;margin:1.67em 0",
  "h6": "font-size:0.67em;margin:2.33em 0",
  "hr": "margin:0.5em 0;border:1px solid #c4c4c4",
  "li": "display:list-item",
  "mark": "background-color:yellow;color:black",
  "nobr": "white-space:nowrap",
  "ol": "padding-left:40px;list-style-type:decimal",
  "ul": "padding-left:40px;list-style-type:disc",
  "pre": "white-space:pre",
  "sub": "vertical-align:sub",
  "sup": "vertical-align:super",
  "table": "display:table;border-spacing:2px;box-sizing:border-box;text-align:start",
  "tr": "display:table-row",
};
const FONT_SIZES = ["x-small", "small", "medium", "large", "x-large", "xx-large", "xxx-large"];

/** Those of its kind, then those that its old-fashioned attributes stand for. */
export function htmlDefaultsOf(element: SvgElement): Declaration[] {
  const name = element.name.slice(HTML_PREFIX.length);
  const styles = Object.entries(BY_NAMES)
    .filter(([names]) => names.split(" ").includes(name))
    .map(([, style]) => style);
  return declarationsIn([...styles, ...hintsOn(element, name)].filter(Boolean).join(";"));
}

function hintsOn(element: SvgElement, name: string): (string | false | undefined)[] {
  const { align, valign, bgcolor, face, size, href, width, height, border, cellspacing } =
    element.attributes;
  const isNested = /:li$|:[ou]l$/.test(element.parent?.name ?? "");
  const table = name === "td" || name === "th" ? tableAround(element)?.attributes : undefined;
  return [
    align && name !== "table" && `text-align:${align}`,
    element.attributes.hidden !== undefined && "display:none",
    valign && `vertical-align:${valign}`,
    bgcolor && `background-color:${bgcolor}`,
    width && `width:${width}`,
    height && `height:${height}`,
    face && `font-family:${face}`,
    name === "font" && size && `font-size:${FONT_SIZES[Number(size) - 1] ?? "medium"}`,
    name === "hr" && size === "1" && "border-bottom-width:0",
    name === "a" && href !== undefined && "color:#0000ee;text-decoration:underline",
    (name === "ul" || name === "ol") && isNested && "margin:0",
    name === "table" && border && `border:${border}px solid`,
    cellspacing && `border-spacing:${cellspacing}px`,
    Number(table?.border) > 0 && "border:1px solid",
    table?.cellpadding && `padding:${table.cellpadding}px`,
  ];
}

function tableAround({ parent }: SvgElement): SvgElement | undefined {
  return !parent || parent.name === "html:table" ? parent : tableAround(parent);
}
