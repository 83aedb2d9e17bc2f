import { checkLimit, LIMITS } from "../../base/limits.ts";

const DOCTYPE = /<!DOCTYPE[^[>]*(?:\[([^]*?)\]\s*)?>/;
const DEFINITION = /<!ENTITY\s+([\w.:-]+)\s+(?:"([^"]*)"|'([^']*)')/g;
const REFERENCE = /<!\[CDATA\[[^]*?\]\]>|&([\w.:-]+);/g;

/**
 * Takes the DOCTYPE out, and fills in the plain entities that it defines, as Illustrator's are.
 * Those that name a file or address are never followed. Line numbers stay as they were.
 */
export function expandEntities(text: string): string {
  const doctype = DOCTYPE.exec(text);
  if (!doctype || /<[\w:]*svg[\s>]/.test(text.slice(0, doctype.index))) return text;
  const values = new Map<string, string>();
  let added = 0;
  const expand = (source: string): string =>
    source.replace(REFERENCE, (found, name: string) => {
      const value = values.get(name);
      checkLimit(added += value?.length ?? 0, LIMITS.entityCharacters, "characters from entities");
      return value ?? found;
    });
  for (const [, name, double, single] of (doctype[1] ?? "").matchAll(DEFINITION)) {
    values.set(name!, expand(double ?? single!).replace(/[\r\n]/g, " "));
  }
  const rest = text.slice(doctype.index + doctype[0].length);
  return text.slice(0, doctype.index) + doctype[0].replace(/[^\n]/g, "") +
    (values.size ? expand(rest) : rest);
}
