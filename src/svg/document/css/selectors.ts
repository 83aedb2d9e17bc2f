import { childElements, HTML_PREFIX, type SvgElement } from "../element.ts";
import { childrenOf, type CssNode, wordOf } from "./ast.ts";

export type Matcher = (element: SvgElement) => boolean;

const ID = 1e6, CLASS = 1e3, TYPE = 1;
const BY_PLACE = /^(first|last|only|nth|nth-last)-(child|of-type)$/;
/** These can match in a picture that nobody touches, and are not applied. */
const NOT_APPLIED = /^(?:has|lang|dir|scope|before|after|first-l(?:etter|ine))$/i;
const ATTRIBUTE_TESTS: Record<string, (value: string, wanted: string) => boolean> = {
  "=": (value, wanted) => value === wanted,
  "~=": (value, wanted) => value.split(/\s+/).includes(wanted),
  "|=": (value, wanted) => `${value}-`.startsWith(`${wanted}-`),
  "^=": (value, wanted) => value.startsWith(wanted),
  "$=": (value, wanted) => value.endsWith(wanted),
  "*=": (value, wanted) => value.includes(wanted),
};

export function specificityOf(selector: CssNode): number {
  return childrenOf(selector).reduce((sum, part) => {
    if (part.type === "IdSelector") return sum + ID;
    if (part.type === "TypeSelector") return sum + (part.name === "*" ? 0 : TYPE);
    if (
      part.type === "Combinator" || part.type === "PseudoClassSelector" && part.name === "where"
    ) return sum;
    const inner = selectorsIn(part);
    return sum + (inner.length ? Math.max(...inner.map(specificityOf)) : CLASS);
  }, 0);
}

/** The name of a pseudo-class or pseudo-element in a selector that is not applied. */
export function unappliedPartOf(selector: CssNode): string | undefined {
  for (const part of childrenOf(selector)) {
    if (part.type.startsWith("Pseudo") && NOT_APPLIED.test(wordOf(part))) return wordOf(part);
    if (childrenOf(part)[0]?.selector) return `${wordOf(part)}(… of …)`;
    const inner = selectorsIn(part).map(unappliedPartOf).find(Boolean);
    if (inner) return inner;
  }
}

/** The last id or class that a selector asks of the element itself, or else its name, or `*`. */
export function keyOf(selector: CssNode): string {
  let key = "*";
  for (const part of childrenOf(selector)) {
    const name = nameOf(part);
    if (part.type === "Combinator") key = "*";
    else if (part.type === "TypeSelector") key = name.slice(name.indexOf("|") + 1);
    else if (part.type === "IdSelector") key = `#${name}`;
    else if (part.type === "ClassSelector") key = `.${name}`;
  }
  return key;
}

/** The keys of the selectors that may match an element. */
export function keysOn({ name, attributes }: SvgElement): Set<string> {
  const classes = attributes.class?.split(/\s+/).map((word) => `.${word}`) ?? [];
  return new Set(["*", name.replace(HTML_PREFIX, ""), `#${attributes.id}`, ...classes]);
}

/** Compiles a selector. One that needs a pointer or the like never matches. */
export function matcherOf(selector: CssNode): Matcher {
  let matches: Matcher = () => true;
  for (const part of childrenOf(selector)) {
    const before = matches;
    if (part.type === "Combinator") matches = combine(wordOf(part), before);
    else {
      const test = testOf(part);
      matches = (element) => test(element) && before(element);
    }
  }
  return matches;
}

/** Without its escapes: a name that starts with a digit is written as `\31 a`. */
function nameOf(part: CssNode): string {
  return wordOf(part.name).replace(
    /\\(?:([\da-f]{1,6})\s?|(.))/gi,
    (_, hex, letter) => letter ?? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10FFFF)),
  );
}

function combine(combinator: string, left: Matcher): Matcher {
  const next = (element: SvgElement): SvgElement | undefined =>
    combinator === ">" || combinator === " " ? element.parent : placeOf(element).previous;
  if (combinator === ">" || combinator === "+") {
    return (element) => !!next(element) && left(next(element)!);
  }
  // Remembered, so that a chain of these takes no exponential time.
  const known = new WeakMap<SvgElement, boolean>();
  return (element) => {
    let other = next(element);
    while (other && !left(other) && !known.has(other)) other = next(other);
    known.set(element, !!other && (known.get(other) || left(other)));
    return known.get(element)!;
  };
}

function testOf(part: CssNode): Matcher {
  const name = nameOf(part);
  switch (part.type) {
    case "TypeSelector": {
      const local = name.slice(name.indexOf("|") + 1);
      const asHtml = HTML_PREFIX + local;
      return (element) => local === "*" || element.name === local || element.name === asHtml;
    }
    case "IdSelector":
      return ({ attributes }) => attributes.id === name;
    case "ClassSelector":
      return ({ attributes }) =>
        !!attributes.class?.includes(name) && ATTRIBUTE_TESTS["~="]!(attributes.class, name);
    case "AttributeSelector":
      return attributeTest(name, part);
    case "PseudoClassSelector":
      return pseudoClassTest(name.toLowerCase(), part);
    default:
      return () => false;
  }
}

function attributeTest(name: string, { matcher, value, flags }: CssNode): Matcher {
  const ignoresCase = flags?.toLowerCase() === "i";
  const fold = (text: string): string => ignoresCase ? text.toLowerCase() : text;
  const wanted = matcher ? fold(wordOf(value)) : "";
  if (matcher && !wanted && matcher !== "=" && matcher !== "|=") return () => false;
  return ({ attributes, notes }) => {
    const stated = attributes[name] ?? notes?.[name];
    return stated !== undefined && (!matcher || ATTRIBUTE_TESTS[matcher]!(fold(stated), wanted));
  };
}

function pseudoClassTest(name: string, part: CssNode): Matcher {
  if (name === "root") return ({ parent }) => !parent;
  if (name === "empty") return ({ children }) => children.length === 0;
  if (name === "link" || name === "any-link") {
    return (element) => /^(?:html:)?a$/.test(element.name) && element.attributes.href !== undefined;
  }
  if (name === "is" || name === "where" || name === "not") {
    const inner = selectorsIn(part).map(matcherOf);
    return (element) => inner.some((matches) => matches(element)) !== (name === "not");
  }
  const [, which, among] = BY_PLACE.exec(name) ?? [];
  if (!which || childrenOf(part)[0]?.selector) return () => false;
  const nth = childrenOf(part)[0]?.nth;
  const step = nth?.type === "Identifier" ? 2 : Number(nth?.a ?? 0);
  const offset = !nth || nth.name === "odd" ? 1 : Number(nth.b ?? 0);
  return (element) => {
    const { index, peers } = placeOf(element)[among === "child" ? "child" : "ofType"];
    if (which === "only") return peers.length === 1;
    const past = (which.endsWith("last") ? peers.length - index : index + 1) - offset;
    return step === 0 ? past === 0 : past % step === 0 && past / step >= 0;
  };
}

function selectorsIn(part: CssNode): CssNode[] {
  const [list] = childrenOf(part);
  return list?.type === "SelectorList" ? childrenOf(list) : [];
}

interface Place {
  readonly previous: SvgElement | undefined;
  readonly child: { index: number; peers: SvgElement[] };
  readonly ofType: { index: number; peers: SvgElement[] };
}

const places = new WeakMap<SvgElement, Place>();

function placeOf(element: SvgElement): Place {
  if (!places.has(element)) {
    const peers = element.parent ? childElements(element.parent) : [element];
    const byName = new Map<string, SvgElement[]>();
    peers.forEach((peer, index) => {
      const same = byName.get(peer.name) ?? [];
      byName.set(peer.name, same);
      const ofType = { index: same.push(peer) - 1, peers: same };
      places.set(peer, { previous: peers[index - 1], child: { index, peers }, ofType });
    });
  }
  return places.get(element)!;
}
