import { quote } from "../../../base/quote.ts";
import type { WarningHandler } from "../../../base/warnings.ts";
import {
  type Declaration,
  type Keyframe,
  type SvgDocument,
  type SvgElement,
  textContent,
} from "../element.ts";
import { childrenOf, type CssNode, wordOf } from "./ast.ts";
import { meetsMedia } from "./media.ts";
import { keyOf, type Matcher, matcherOf, specificityOf, unappliedPartOf } from "./selectors.ts";
import { declarationOf, unquote, withoutComments } from "./split.ts";

export interface Rule {
  readonly matches: Matcher;
  /** What an element must have to match: `#id`, `.class`, a name, or `*`. */
  readonly key: string;
  readonly specificity: number;
  readonly declarations: readonly Declaration[];
}

/** Rules outside any `@layer` win over those inside, however specific these are. */
const LAYERED = -1e9;
const INTERACTION = ["hover", "focus", "focus-within", "focus-visible", "active", "target"];

/** The sheets' rules, the weakest first. Their keyframes and fonts go to the document. */
export async function readStyleSheets(
  sheets: readonly SvgElement[],
  document: SvgDocument,
  warn: WarningHandler,
): Promise<Rule[]> {
  const { default: parse } = await import("css-tree/parser");
  const rules: Rule[] = [];
  const unapplied = new Set<string>();
  function readBlock(block: CssNode | null | undefined, rank: number): void {
    for (const node of childrenOf(block)) {
      if (node.type === "Atrule") readAtRule(node, rank);
      if (node.type !== "Rule") continue;
      const declarations = declarationsOf(node);
      if (childrenOf(node.block).some(({ type }) => type === "Rule" || type === "Atrule")) {
        unapplied.add("A nested CSS rule");
      }
      for (const selector of childrenOf(node.prelude)) {
        rules.push({
          matches: matcherOf(selector),
          key: keyOf(selector),
          specificity: rank + specificityOf(selector),
          declarations,
        });
        const part = unappliedPartOf(selector);
        if (part) unapplied.add(`A CSS rule with ${quote(`:${part}`)}`);
        const event = childrenOf(selector)
          .find((part) =>
            part.type === "PseudoClassSelector" && INTERACTION.includes(wordOf(part))
          );
        if (event) document.interactions.add(`:${event.name}`);
      }
    }
  }
  function readAtRule(node: CssNode, rank: number): void {
    const name = wordOf(node.name).toLowerCase(), prelude = withoutComments(wordOf(node.prelude));
    if (name.endsWith("keyframes")) document.keyframes.set(unquote(prelude), keyframesOf(node));
    else if (name === "font-face") {
      const value = (property: string): string =>
        declarationsOf(node).find((entry) => entry.property === property)?.value ?? "";
      document.fontFaces.push({
        family: unquote(value("font-family")),
        source: value("src"),
        weight: value("font-weight"),
        style: value("font-style"),
      });
    } else if (name === "layer") readBlock(node.block, LAYERED);
    else if (name === "supports") {
      if (!prelude.startsWith("not")) readBlock(node.block, rank);
    } else if (name === "media") {
      if (meets(prelude)) readBlock(node.block, rank);
    } else if (/^(?:import|container|scope)$/.test(name)) {
      unapplied.add(`The CSS rule ${quote(`@${name} ${prelude}`)}`);
    }
  }
  function meets(media: string): boolean {
    const verdict = meetsMedia(media, document.root);
    if (verdict === undefined) unapplied.add(`The CSS rule ${quote(`@media ${media}`)}`);
    return verdict ?? false;
  }
  for (const sheet of sheets.filter(({ attributes }) => meets(attributes.media ?? ""))) {
    readBlock(parse(textContent(sheet), { parseValue: false, parseAtrulePrelude: false }), 0);
  }
  for (const rule of unapplied) {
    warn({ code: "unsupported-feature", message: `${rule} is not applied` });
  }
  return rules.sort((a, b) => a.specificity - b.specificity);
}

function declarationsOf({ block }: CssNode): Declaration[] {
  return childrenOf(block).filter(({ type }) => type === "Declaration")
    .map(({ property, value, important }) => declarationOf(property!, wordOf(value), !!important));
}

function keyframesOf({ block }: CssNode): Keyframe[] {
  return childrenOf(block).flatMap((rule) =>
    childrenOf(rule.prelude).map((selector) => {
      const word = wordOf(childrenOf(selector)[0]).toLowerCase();
      const offset = word === "from" ? 0 : word === "to" ? 1 : Number(word) / 100;
      return { offset, declarations: declarationsOf(rule) };
    })
  ).filter(({ offset }) => offset >= 0 && offset <= 1).sort((a, b) => a.offset - b.offset);
}
