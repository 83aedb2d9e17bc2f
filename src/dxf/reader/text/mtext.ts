// Text in paragraphs.
import type { Shape } from "../../../geometry/drawing.ts";
import { cosSin } from "../../../geometry/turn.ts";
import { normalOf } from "../entities/context.ts";
import type { DxfRecord } from "../file/record.ts";
import { cross, lengthOf, objectSpace, ORIGIN, type Space, unit, within } from "../space.ts";
import type { Lettering } from "./lettering.ts";
import { type Paragraph, paragraphsOf } from "./mtext_markup.ts";
import type { Run } from "./styled_text.ts";
import { styleOf, type TextContext } from "./text.ts";

/** From one baseline to the next, in heights of a capital. */
const LINE_SPACING = 5 / 3;
/** A box that was fitted to its text must still hold it in a font that is a little wider. */
const WIDTH_SLACK = 1.02;

interface Line {
  readonly runs: Run[];
  readonly indentShare: number | undefined;
}

export function drawMtext(whole: DxfRecord, context: TextContext): Shape[] {
  const { lettering, note } = context;
  // What follows the code 101 repeats these codes with other meanings.
  const record = whole.before(101);
  const markup = record.texts(3).join("") + record.texts(1).join("");
  if (markup.trim() === "") return [];
  if (record.number(75, 0) || whole.after(101).number(71, 0)) {
    note("unsupported-feature", "its columns are set as one");
  }
  const style = styleOf(record, context);
  const boxWidth = Math.max(0, record.number(41, 0));
  const lines = paragraphsOf(markup, style, note)
    .flatMap((paragraph) => wrapped(paragraph, boxWidth * WIDTH_SLACK || Infinity, lettering));
  const spacing = LINE_SPACING * (record.number(44, 1) || 1);
  let depth = 0;
  const depths = lines.map(({ runs }, i) => {
    const height = runs.reduce((most, run) => Math.max(most, run.style.height), 0) || style.height;
    return depth += i === 0 ? height : height * spacing;
  });

  // The point is one of nine, counted in rows from the top left.
  const attachment = Math.min(Math.max(record.number(71, 1), 1), 9) - 1;
  const shareBefore = attachment % 3 / 2;
  const top = depth * Math.floor(attachment / 3) / 2;
  const plane = planeOfMtext(record, context);
  return lines.flatMap(({ runs, indentShare = shareBefore }, i) => {
    const width = runs.reduce((sum, run) => sum + lettering.widthOf(run), 0);
    let x = (boxWidth - width) * indentShare - boxWidth * shareBefore;
    return runs.flatMap((run) => {
      const shapes = lettering.draw(run, x, top - depths[i]!, plane, note);
      x += lettering.widthOf(run);
      return shapes;
    });
  });
}

/** Unlike a TEXT, it has its point and direction in the coordinates around it. */
function planeOfMtext(record: DxfRecord, context: TextContext): Space {
  const normal = normalOf(record, context);
  const direction = record.vector(11, ORIGIN);
  const point = record.vector(10);
  if (lengthOf(direction) > 0) {
    return within(context.space, point, unit(direction), cross(normal, unit(direction)));
  }
  const [cos, sin] = cosSin(record.number(50, 0) / 360 % 1);
  const plane = objectSpace(within(context.space, point, [1, 0, 0], [0, 1, 0]), normal);
  return within(plane, ORIGIN, [cos, sin, 0], [-sin, cos, 0]);
}

/** Breaks a paragraph at spaces. A word that is wider than the box sticks out. */
function wrapped({ runs, indentShare }: Paragraph, boxWidth: number, lettering: Lettering): Line[] {
  const lines: Line[] = [{ runs: [], indentShare }];
  let used = 0;
  for (const word of wordsOf(runs)) {
    const width = word.reduce((sum, run) => sum + lettering.widthOf(run), 0);
    const [first, ...rest] = word as [Run, ...Run[]];
    if (used > 0 && used + width > boxWidth && first.text.trim()) {
      const bare = [{ ...first, text: first.text.replace(/^ +/, "") }, ...rest];
      lines.push({ runs: bare, indentShare });
      used = bare.reduce((sum, run) => sum + lettering.widthOf(run), 0);
    } else {
      for (const run of word) append(lines.at(-1)!.runs, run);
      used += width;
    }
  }
  return lines;
}

/** Each word with the spaces before it, in as many runs as it has styles. */
function wordsOf(runs: readonly Run[]): Run[][] {
  const words: Run[][] = [];
  let last = " ";
  for (const { text, style } of runs) {
    for (const part of text.match(/ *[^ ]+| +/g) ?? []) {
      if (part.startsWith(" ") || last.endsWith(" ")) words.push([]);
      words.at(-1)!.push({ text: last = part, style });
    }
  }
  return words;
}

function append(runs: Run[], run: Run): void {
  const last = runs.at(-1);
  if (last?.style === run.style) runs[runs.length - 1] = { ...last, text: last.text + run.text };
  else runs.push(run);
}
