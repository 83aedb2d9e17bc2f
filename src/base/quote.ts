const MAX_LENGTH = 60;

/** Quotes a user's text for a message: on one line, cut short, control characters escaped. */
export function quote(text: string): string {
  const short = text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
  return printable(JSON.stringify(short));
}

/** Escapes what a terminal would obey: control characters and changes of writing direction. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
