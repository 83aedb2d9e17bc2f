// Media queries, for a picture that is taken on a light screen as large as its page.
import type { SvgElement } from "../element.ts";
import { toPx, viewBoxOf } from "../lengths.ts";
import { splitOutside } from "./split.ts";

/** Nothing stands for "cannot be told". */
type Verdict = boolean | undefined;

const PREFERENCE = /^\(\s*(?:prefers-[\w-]+|forced-colors)\s*(?::\s*([\w-]+)\s*)?\)$/;
const SIZE = /^\(\s*(?:(min|max)-)?(width|height)\s*(:|[<>]=?)\s*([^\s)]+)\s*\)$/;

/** Whether a list of queries is met. */
export function meetsMedia(queries: string, root: SvgElement): Verdict {
  const verdicts = splitOutside(queries.toLowerCase(), /,/).map((query) => meetsQuery(query, root));
  if (verdicts.length === 0 || verdicts.includes(true)) return true;
  return verdicts.includes(undefined) ? undefined : false;
}

function meetsQuery(query: string, root: SvgElement): Verdict {
  const words = splitOutside(query, /\s/);
  if (words.includes("or")) return;
  const verdicts = words.filter((word) => !/^(?:only|and|not)$/.test(word))
    .map((word) => meetsCondition(word, root));
  const negated = words[0] === "not";
  if (verdicts.includes(false)) return negated;
  return verdicts.includes(undefined) ? undefined : !negated;
}

function meetsCondition(word: string, root: SvgElement): Verdict {
  if (!word.startsWith("(")) return word === "screen" || word === "all";
  const preference = PREFERENCE.exec(word);
  if (preference) return /^(?:no-preference|light|none)$/.test(preference[1] ?? "");
  const [, limit, side, sign, length] = SIZE.exec(word) ?? [];
  if (side !== "width" && side !== "height") return;
  const page = toPx(root.attributes[side], NaN) || (viewBoxOf(root)?.[side] ?? NaN);
  const excess = page - toPx(length, NaN);
  if (Number.isNaN(excess)) return;
  if (excess === 0) return sign !== "<" && sign !== ">";
  return excess > 0 ? limit === "min" || sign![0] === ">" : limit === "max" || sign![0] === "<";
}
