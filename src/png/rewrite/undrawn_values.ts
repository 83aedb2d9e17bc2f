// The values of SVG 2 and its CSS modules that would change a picture, and are not drawn.

/** What a rule applies to. `text` is any element with text in it, and `box` is HTML or the page. */
export type Subject = "any" | "text" | "span" | "html" | "page" | "box";

/** Matches all but the values that change nothing. */
function unless(harmless = ""): RegExp {
  const words = `none|normal|auto|inherit|initial|0(?:\\.0*)?(?:px|em|%|deg)?${
    harmless && `|${harmless}`
  }`;
  return new RegExp(`^(?!(?:${words})$)`, "i");
}

const ANY_VALUE = unless();

const RULES: [Subject, properties: string, undrawn: RegExp][] = [
  ["any", "vector-effect", /non-scaling-size|non-rotation|fixed-position/],
  ["any", "stroke-linejoin", /arcs|miter-clip/],
  ["any", "stroke-alignment stroke-align", unless("center")],
  ["any", "mix-blend-mode", /plus-/],
  ["any", "mask", unless("url\\(#[^)]*\\)")],
  ["any", "mask-mode", unless("match-source")],
  ["any", "mask-composite", unless("add")],
  ["any", "mask-size mask-position mask-border mask-border-source", ANY_VALUE],
  ["any", "clip backdrop-filter perspective box-reflect offset-position", ANY_VALUE],
  ["any", "all", /./],
  ["any", "image-orientation", /none/],
  ["any", "zoom", unless("1|100%")],
  ["any", "outline outline-style", /solid|dashed|dotted|double|groove|ridge|inset|outset/],
  ["any", "fill stroke clip-path filter marker-start marker-mid marker-end", /url\((?!#)/],
  ["any", "fill stroke stop-color flood-color lighting-color color", /^(?!url)[\w-]+\(/],
  ["text", "inline-size shape-inside shape-subtract text-indent", ANY_VALUE],
  ["text", "text-shadow text-emphasis text-emphasis-style text-combine-upright", ANY_VALUE],
  ["html", "text-fill-color", unless("currentcolor")],
  ["text", "text-stroke text-stroke-width font-size-adjust font-feature-settings", ANY_VALUE],
  ["text", "font-variant-numeric font-variant-position font-variant-east-asian", ANY_VALUE],
  ["text", "font-variant-alternates font-palette glyph-orientation-horizontal", ANY_VALUE],
  ["text", "font-variant", unless("no-[\\w-]+|common-ligatures")],
  ["text", "font-variant-ligatures", /(?<!no-)(?:discretionary|historical)/],
  ["text", "glyph-orientation-vertical", unless("90(?:deg)?")],
  ["text", "text-orientation", /upright/],
  ["text", "writing-mode", /sideways/],
  ["text", "text-transform", /full-/],
  ["text", "unicode-bidi", /plaintext/],
  ["text", "dominant-baseline alignment-baseline", /^(?:text-)?(?:top|bottom)$|^center$/],
  ["text", "text-decoration-style", unless("solid")],
  ["text", "text-decoration", /^(?=.*line)(?!(?:\s*(?:\w*line\S*|solid|currentColor))*$)/],
  ["text", "text-decoration-thickness text-underline-offset text-underline-position", ANY_VALUE],
  ["span", "filter mask clip-path", ANY_VALUE],
  ["span", "text-decoration", /line.*line/],
  ["span", "vertical-align", unless("baseline")],
  ["page", "border-radius border-top-style border-left-style padding-top padding-left", ANY_VALUE],
  ["box", "background-image box-shadow", ANY_VALUE],
  ["html", "transform translate rotate scale filter clip-path mask float columns", ANY_VALUE],
  ["html", "display", /grid/],
  ["html", "left top right bottom", ANY_VALUE],
  ["html", "flex-wrap flex-direction", /^wrap|reverse/],
  ["html", "writing-mode", /vertical|tb-/],
  ["html", "text-overflow", /ellipsis/],
  ["html", "list-style-type", /roman|alpha|latin|greek|url/],
  ["html", "border-top-style border-bottom-style", /dotted|dashed|double/],
];

/** The rules for each property. */
export const UNDRAWN: ReadonlyMap<string, readonly { subject: Subject; undrawn: RegExp }[]> = RULES
  .reduce((table, [subject, properties, undrawn]) => {
    for (const property of properties.split(" ")) {
      table.set(property, [...table.get(property) ?? [], { subject, undrawn }]);
    }
    return table;
  }, new Map());

/** Attributes that are no properties, by the elements that have them. */
export const UNDRAWN_ATTRIBUTES: readonly [element: RegExp, attribute: string, undrawn: RegExp][] =
  [
    [/^fe/, "in", /^(?:Background(?:Image|Alpha)|FillPaint|StrokePaint)$/],
    [/^fe/, "in2", /^(?:Background(?:Image|Alpha)|FillPaint|StrokePaint)$/],
    [/^feGaussianBlur$/, "edgeMode", /duplicate|wrap|mirror/],
    [/^feComposite$/, "operator", /lighter/],
    [/^fe/, "kernelUnitLength", unless("1(?: 1)?")],
    [/^textPath$/, "method", /stretch/],
    [/^symbol$/, "refX", ANY_VALUE],
    [/^symbol$/, "refY", ANY_VALUE],
    [/^marker$/, "refX", /center|right/],
    [/^marker$/, "refY", /center|bottom/],
    [/^html:t[dh]$/, "rowspan", unless("1")],
  ];

export const UNDRAWN_ELEMENTS =
  /^(?:flowRoot|mesh(?:[gG]radient)?|hatch|solid[cC]olor|(?:html:)?(?:video|iframe|canvas)|html:(?:math|input|select|textarea|button|object|embed|progress|meter))$/;

/** A function or a unit that is still there once all that can be worked out has been. */
export const UNSOLVED =
  /(?<![\w-])(?:calc\((?![^ ]+px \+ [^ ]+%\))|(?:env|attr|min|max|clamp|round|mod|rem|abs|sign|a?(?:sin|cos|tan)2?|pow|sqrt|hypot)\()|^[-\d.]+(?:r?lh|cap|ic|cq\w+)$/;
