import { convert } from "../../convert/convert.ts";
import { FORMATS } from "../../convert/formats.ts";
import type { Options } from "../../convert/options.ts";
import { stemOf } from "../../convert/recognise.ts";
import { isOwnFormat } from "../../convert/route.ts";
import type { Content } from "../../convert/source.ts";
import type { Download, Task } from "../messages.ts";
import { change } from "./change.ts";
import { isAsSeen, type Output, outputById } from "./outputs.ts";
import { bytesOf, read, type Reading } from "./reading.ts";

type OnProgress = (done: number, total: number) => void;

export async function download(
  task: Task,
  outputId: string,
  onProgress?: OnProgress,
): Promise<Download> {
  const output = outputById(outputId);
  const reading = await read(task);
  const notes: string[] = [];
  const content = await write(task, reading, output, {
    ...output.options,
    onProgress,
    onWarning({ code, message }): void {
      const isKnown = reading.warnings.some((warning) => warning.message === message);
      if (!isKnown && code !== "other-pages") notes.push(message);
    },
  });
  const { pages } = reading.input.source;
  const page = task.reading.page ?? pages.findIndex(({ current }) => current) + 1;
  const stem = stemOf(task.upload.file.name) + (pages.length > 1 ? `-${page}` : "");
  const type = FORMATS[output.to].mediaType;
  return { file: new File([content as BlobPart], `${stem}.${output.to}`, { type }), notes };
}

/** Every file in one format. One that fails is named in the notes, and the others go on. */
export async function zip(
  tasks: Task[],
  outputId: string,
  onProgress: OnProgress,
): Promise<Download> {
  const entries = new Map<string, [string, Uint8Array]>();
  const notes: string[] = [];
  for (const [done, task] of tasks.entries()) {
    onProgress(done, tasks.length);
    const { name } = task.upload.file;
    try {
      const { file, notes: own } = await downloadOrOriginal(task, outputId);
      const free = freeName(file.name, entries);
      entries.set(free.toLowerCase(), [free, await bytesOf({ file })]);
      notes.push(...own.map((note) => `${name}: ${note}`));
    } catch (error) {
      notes.push(`${name} is left out. ${(error as Error).message}`);
    }
  }
  if (entries.size === 0) throw new Error(notes.join(". "));
  const packed = (await import("fflate")).zipSync(Object.fromEntries(entries.values()));
  const name = `drawings-${outputById(outputId).to}.zip`;
  return { file: new File([packed as BlobPart], name, { type: "application/zip" }), notes };
}

/** A file that is in the format already needs no converting, unless it has been changed. */
async function downloadOrOriginal(task: Task, outputId: string): Promise<Download> {
  const { to, options = {} } = outputById(outputId);
  const { password: _, ...choices } = { ...task.reading, ...task.changes };
  const isChanged = Object.values(choices).some(Boolean);
  if (!isChanged && isOwnFormat((await read(task)).input, to, options)) {
    return { file: task.upload.file, notes: [] };
  }
  return await download(task, outputId);
}

async function write(
  task: Task,
  { input, drawing, options: readOptions }: Reading,
  output: Output,
  options: Options,
): Promise<Content> {
  const { to } = output;
  // `write` refuses a file's own format, as the command does.
  if (isAsSeen(input, task, output) || isOwnFormat(input, to, options)) {
    return (await input.write([to], { ...readOptions, ...options }))[0]!;
  }
  const { shown } = await change(drawing, task.changes);
  // Chats and shop pages may lay a picture on black, where black lines would be lost.
  return await convert(shown, { ...options, to, backgroundColor: "white" });
}

/** Windows and macOS take names that differ only in case for one, so `taken` is in lower case. */
function freeName(name: string, taken: ReadonlyMap<string, unknown>): string {
  let free = name;
  for (let copy = 2; taken.has(free.toLowerCase()); copy++) {
    free = name.replace(/\.\w+$/, ` (${copy})$&`);
  }
  return free;
}
