/** Text read from bytes. */
export interface DecodedText {
  readonly text: string;
  /** Whether the bytes were not in the encoding they claim, and were read as Windows-1252. */
  readonly guessed: boolean;
}

// Node 20 to 25 decode this range as Latin-1, whatever the label.
const WINDOWS_1252_FROM_0X80 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/**
 * Decodes an XML or JSON file by its byte-order mark, its pattern of zero bytes or its declaration.
 * Well-formed UTF-8 wins over a declaration, which editors leave stale when they convert a file.
 * Stray bytes after the text `end` have no say.
 */
export function decodeText(bytes: Uint8Array, end?: string): DecodedText {
  const [first, second, third] = bytes;
  if (first === 0xff && second === 0xfe || first && second === 0) return sure("utf-16le", bytes);
  if (first === 0xfe && second === 0xff || first === 0 && second) return sure("utf-16be", bytes);
  if (first === 0xef && second === 0xbb && third === 0xbf) return sure("utf-8", bytes);
  try {
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes), guessed: false };
  } catch {
    const lenient = sure("utf-8", bytes);
    if (end && lenient.text.lastIndexOf(end, lenient.text.indexOf("\ufffd")) >= 0) return lenient;
    const declared = declaredCodePage(bytes);
    if (declared && declared !== "windows-1252") return sure(declared, bytes);
    const text = new TextDecoder("windows-1252").decode(bytes)
      .replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252_FROM_0X80[char.charCodeAt(0) - 0x80]!);
    return { text, guessed: !declared };
  }
}

function sure(encoding: string, bytes: Uint8Array): DecodedText {
  return { text: new TextDecoder(encoding).decode(bytes), guessed: false };
}

function declaredCodePage(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 256));
  const label = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(head)?.[1];
  try {
    const { encoding } = new TextDecoder(label);
    return encoding.startsWith("utf-") ? undefined : encoding;
  } catch {
    return undefined;
  }
}
