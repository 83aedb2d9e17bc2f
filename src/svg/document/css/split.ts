import type { Declaration } from "../element.ts";

/** Splits at a separator that is outside quotes and brackets, and trims the parts. */
export function splitOutside(text: string, separator: RegExp): string[] {
  const parts: string[] = [];
  let start = 0, depth = 0, openQuote = "";
  for (let at = 0; at < text.length; at++) {
    const char = text[at]!;
    if (char === "\\") at++;
    else if (openQuote) openQuote = char === openQuote ? "" : openQuote;
    else if (char === '"' || char === "'") openQuote = char;
    else if (char === "(") depth++;
    else if (char === ")") depth--;
    else if (depth <= 0 && separator.test(char)) {
      parts.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return [...parts, text.slice(start)].map((part) => part.trim()).filter(Boolean);
}

export function withoutComments(text: string): string {
  return text.replace(/\/\*[^]*?\*\//g, " ").trim();
}

export function unquote(text: string): string {
  return text.trim().replace(/^(["'])([^]*)\1$/, "$2");
}

export function declarationOf(name: string, text: string, important: boolean): Declaration {
  const property = name.startsWith("--") ? name : name.toLowerCase().replace(/^-webkit-/, "");
  return { property, value: withoutComments(text), important };
}

/** The declarations of a `style` attribute. */
export function declarationsIn(style: string): Declaration[] {
  return splitOutside(withoutComments(style), /;/).flatMap((text) => {
    const [, name, rest] = /^([\w-]+)\s*:([^]*)$/.exec(text) ?? [];
    if (!name) return [];
    const value = rest!.replace(/!\s*important$/i, "");
    return declarationOf(name, value, value !== rest);
  });
}
