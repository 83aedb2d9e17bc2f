// Where lines of text end.

/** A part of a text, from `start` up to `end`. */
export type Span = readonly [start: number, end: number];

const WIDE = String.raw`[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]`;
/** What a line may end with: spaces, a hyphen within a word, or a letter of a script without spaces. */
const BREAK = new RegExp(
  String.raw`(?<! ) +|\u200b|(?<=\p{L})[-\u2010\u2013\u2014](?=\p{L})|` +
    String.raw`(?:${WIDE}|[、。，！？])(?=${WIDE})`,
  "gu",
);

/** The lines of a text, each as long as `fits` allows. A wrapped line keeps no space at its end. */
export function wrap(text: string, fits: ((line: Span) => boolean) | undefined): Span[] {
  let start = 0;
  return text.split("\n").flatMap((paragraph) => {
    const whole: Span = [start, start + paragraph.length];
    start = whole[1] + 1;
    return fits && paragraph ? wrapParagraph(text, whole, fits) : [whole];
  });
}

function wrapParagraph(text: string, [first, last]: Span, fits: (line: Span) => boolean): Span[] {
  const breaks = Array.from(
    text.slice(first, last).matchAll(BREAK),
    (found) => first + found.index + found[0].length,
  );
  if (breaks.at(-1) !== last) breaks.push(last);
  const lines: Span[] = [];
  let start = first;
  let next = 0;
  const upTo = (end: number): Span => {
    while (end > start && text[end - 1] === " ") end--;
    return [start, end];
  };
  while (start < last) {
    while (breaks[next]! <= start) next++;
    const words = mostThatFit(breaks.length - next, (n) => fits(upTo(breaks[next + n - 1]!)));
    const end = words ? breaks[next + words - 1]! : splitWord(text, upTo(breaks[next]!), fits);
    const line = upTo(end);
    lines.push(line);
    start = end === upTo(breaks[next]!)[1] ? breaks[next]! : end;
  }
  return lines;
}

/** Where to end a word that is too long for any line. One letter stays, even if it does not fit. */
function splitWord(text: string, [start, end]: Span, fits: (line: Span) => boolean): number {
  const letters = new Intl.Segmenter().segment(text.slice(start, end));
  const endOfLetterAt = (count: number): number => {
    const { index, segment } = letters.containing(count - 1)!;
    return start + index + segment.length;
  };
  return endOfLetterAt(mostThatFit(end - start, (n) => fits([start, endOfLetterAt(n)])) || 1);
}

/** The largest count up to `most` that fits. It tries short ones first, since setting text is slow. */
function mostThatFit(most: number, fits: (count: number) => boolean): number {
  let known = 0;
  let tooMany = most + 1;
  while (tooMany - known > 1) {
    const count = Math.min(2 * known + 1, (known + tooMany) >> 1);
    if (fits(count)) known = count;
    else tooMany = count;
  }
  return known;
}
