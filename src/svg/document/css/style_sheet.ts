import { quote } from "../../../base/quote.ts";
import type { WarningHandler } from "../../../base/warnings.ts";
import type { Declaration, Keyframe, SvgDocument } from "../element.ts";
import { childrenOf, type CssNode, wordOf } from "./ast.ts";
import { type Matcher, matcherOf, specificityOf } from "./selectors.ts";
import { declarationOf, unquote, withoutComments } from "./split.ts";

export interface Rule {
  readonly matches: Matcher;
  readonly specificity: number;
  readonly declarations: readonly Declaration[];
}

/** A picture is taken on a light screen that plays animations. */
const MEDIA_MET =
  /^(?:(?:only )?(?:screen|all)|and|\s|\(\s*prefers-[\w-]+\s*:\s*(?:no-preference|light)\s*\))*$/i;
const MEDIA_NOT_MET = /print|prefers-|forced-colors/i;
const INTERACTION = ["hover", "focus", "focus-within", "focus-visible", "active", "target"];

/** A sheet's rules, the weakest first. Its keyframes and fonts go to the document. */
export async function readStyleSheet(
  css: string,
  document: SvgDocument,
  warn: WarningHandler,
): Promise<Rule[]> {
  const { default: parse } = await import("css-tree/parser");
  const rules: Rule[] = [];
  function readBlock(block: CssNode | null | undefined): void {
    for (const node of childrenOf(block)) {
      if (node.type === "Atrule") readAtRule(node);
      if (node.type !== "Rule") continue;
      const declarations = declarationsOf(node);
      if (childrenOf(node.block).some(({ type }) => type === "Rule" || type === "Atrule")) {
        warn({ code: "unsupported-feature", message: "Nested CSS rules are not applied" });
      }
      for (const selector of childrenOf(node.prelude)) {
        rules.push({
          matches: matcherOf(selector),
          specificity: specificityOf(selector),
          declarations,
        });
        const event = childrenOf(selector)
          .find((part) =>
            part.type === "PseudoClassSelector" && INTERACTION.includes(wordOf(part))
          );
        if (event) document.interactions.add(`:${event.name}`);
      }
    }
  }
  function readAtRule(node: CssNode): void {
    const name = wordOf(node.name).toLowerCase(), prelude = withoutComments(wordOf(node.prelude));
    if (name.endsWith("keyframes")) document.keyframes.set(unquote(prelude), keyframesOf(node));
    else if (name === "font-face") {
      const value = (property: string): string =>
        declarationsOf(node).find((entry) => entry.property === property)?.value ?? "";
      document.fontFaces.push({ family: unquote(value("font-family")), source: value("src") });
    } else if (name === "layer" || name === "supports" && !prelude.startsWith("not")) {
      readBlock(node.block);
    } else if (name === "media" && MEDIA_MET.test(prelude)) readBlock(node.block);
    else if (name === "import" || name === "media" && !MEDIA_NOT_MET.test(prelude)) {
      const message = `The CSS rule ${quote(`@${name} ${prelude}`)} is not applied`;
      warn({ code: "unsupported-feature", message });
    }
  }
  readBlock(parse(css, { parseValue: false, parseAtrulePrelude: false }));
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
