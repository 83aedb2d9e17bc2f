// The functions in a CSS value.

/**
 * Replaces each outermost call of a function whose name matches. `name` must be global, and end
 * with the opening bracket. A call for which `replace` gives nothing stays.
 */
export function replaceCalls(
  text: string,
  name: RegExp,
  replace: (name: string, inner: string) => string | undefined,
): string {
  let result = "";
  let done = 0;
  for (const { 0: opening, index } of text.matchAll(name)) {
    if (index < done) continue;
    const start = index + opening.length;
    const end = closingBracket(text, start);
    const replacement = replace(opening.slice(0, -1).toLowerCase(), text.slice(start, end));
    result += text.slice(done, index) + (replacement ?? text.slice(index, end + 1));
    done = end + 1;
  }
  return result + text.slice(done);
}

/** A word such as `circle(5px)` as its name in lower case and its arguments; else nothing. */
export function callOf(word: string): { name: string; inner: string } | undefined {
  const [, name, inner] = /^([\w-]+)\(([^]*)\)$/.exec(word) ?? [];
  return name ? { name: name.toLowerCase(), inner: inner!.trim() } : undefined;
}

function closingBracket(text: string, from: number): number {
  let depth = 1;
  for (let at = from; at < text.length; at++) {
    if (text[at] === "(") depth++;
    if (text[at] === ")" && --depth === 0) return at;
  }
  return text.length;
}
