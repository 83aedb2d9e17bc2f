import type { Warning } from "../../base/warnings.ts";
import { Input } from "../../convert/input.ts";
import type { ReadOptions } from "../../convert/options.ts";
import type { Drawing } from "../../geometry/drawing.ts";
import type { Task, Upload } from "../messages.ts";

/** One page of a file, drawn with all of its layers. Every view and download starts from it. */
export interface Reading {
  readonly input: Input;
  readonly options: ReadOptions;
  readonly drawing: Drawing;
  readonly warnings: readonly Warning[];
}

let last: { key: string; reading: Reading } | undefined;

/** Reads a file, unless it is the last one, and was read with the same choices. */
export async function read(task: Task): Promise<Reading> {
  const key = JSON.stringify([task.upload.id, task.fonts.map(({ id }) => id), task.reading]);
  if (last?.key === key) return last.reading;
  const before = last?.reading.input;
  last = undefined;
  await before?.source.close?.();
  last = { key, reading: await readAnew(task) };
  return last.reading;
}

export async function bytesOf({ file }: Pick<Upload, "file">): Promise<Uint8Array> {
  return new Uint8Array(await file.arrayBuffer());
}

async function readAnew({ upload, fonts, reading }: Task): Promise<Reading> {
  const warnings: Warning[] = [];
  const options: ReadOptions = {
    ...reading,
    fileName: upload.file.name,
    fonts: await Promise.all(fonts.map(bytesOf)),
    onWarning: (warning) => warnings.push(warning),
  };
  const input = await Input.open(await bytesOf(upload), options);
  try {
    return { input, options, drawing: await input.drawing(options), warnings };
  } catch (error) {
    await input.source.close?.();
    throw error;
  }
}
