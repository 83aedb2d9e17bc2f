const NAMED: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/**
 * Makes any text safe in an attribute or element. What XML cannot hold at all becomes U+FFFD, and
 * the other control characters become references, which a terminal shows and does not obey.
 */
export function escapeXml(text: string): string {
  return text.replace(/[&<>"\p{Cc}\p{Cs}\ufffe\uffff]/gu, (char) => {
    return NAMED[char] ?? (/[\t\n\r\x7f-\x9f]/.test(char) ? `&#${char.charCodeAt(0)};` : "\ufffd");
  });
}
