import { checkChoice } from "../base/check_option.ts";
import { ConversionError } from "../base/errors.ts";
import { fillsAsLines } from "../geometry/as_lines.ts";
import type { Drawing } from "../geometry/drawing.ts";
import { FORMATS, INPUT_FORMATS, readerOf } from "./formats.ts";
import type { InputFormat, Options, OutputFormat, ReadOptions } from "./options.ts";
import { isPacked, recognise } from "./recognise.ts";
import { goesAsSeen, isOwnFormat, playsJob } from "./route.ts";
import type { Content, Source } from "./source.ts";

/** A file of any format, opened once for any number of pages and outputs. */
export class Input {
  readonly format: InputFormat;
  /** Whether it is an SVGZ. */
  readonly packed: boolean;
  readonly source: Source;

  private constructor(format: InputFormat, packed: boolean, source: Source) {
    this.format = format;
    this.packed = packed;
    this.source = source;
  }

  static async open(content: Content, options: ReadOptions): Promise<Input> {
    if (typeof content !== "string" && !ArrayBuffer.isView(content)) {
      throw new TypeError("Cannot read the input: expected a string or a Uint8Array");
    }
    checkChoice("from", options.from, INPUT_FORMATS);
    const format = options.from ?? recognise(content, options.fileName);
    const source = await readerOf(format).open(content, options);
    return new Input(format, format === "svg" && isPacked(content), source);
  }

  /** Opens a file for the length of `use`. */
  static async with<T>(
    content: Content,
    options: ReadOptions,
    use: (input: Input) => Promise<T>,
  ): Promise<T> {
    const input = await Input.open(content, options);
    try {
      return await use(input);
    } finally {
      await input.source.close?.();
    }
  }

  /** One page as the laser sees it, with the options' choices and changes. */
  async drawing(options: ReadOptions): Promise<Drawing> {
    const drawing = await this.#forWriter(options);
    return options.outlines ? fillsAsLines(drawing) : drawing;
  }

  /** A writer applies `outlines` itself: an SVG still tells of the fill that it draws as lines. */
  async #forWriter(options: ReadOptions): Promise<Drawing> {
    // Ends are joined afterwards if that was asked for, so that it can be told what changed.
    const join = options.join === undefined ? undefined : 0;
    return await edited(await this.source.drawing({ ...options, join }), options);
  }

  /** One page in each of the formats, from one drawing of it. */
  async write(formats: readonly OutputFormat[], options: Options): Promise<Content[]> {
    const outputOnly = options.outputOnly || formats.every((to) => playsJob(to, options));
    const contents: Content[] = [];
    let drawing: Drawing | undefined;
    let svg: Content | undefined;
    for (const to of formats) {
      const { label, writer } = FORMATS[to];
      if (isOwnFormat(this, to, options)) {
        throw new ConversionError("invalid-option", `Cannot convert: it is ${an(label)} already`);
      }
      if (goesAsSeen(this.format, to, options)) {
        svg ??= await this.source.svg!(options);
        contents.push(await writer.fromSvg!(svg, options));
      } else {
        drawing ??= await this.#forWriter({ ...options, outputOnly });
        contents.push(await writer.fromDrawing(drawing, options));
      }
    }
    return contents;
  }
}

/** A drawing with the changes that the options ask for. Most jobs ask for none, and load no code. */
export async function edited(drawing: Drawing, options: ReadOptions): Promise<Drawing> {
  const { settingsFrom, set, join, dedupe } = options;
  if (settingsFrom === undefined && !set && join === undefined && !dedupe) return drawing;
  return (await import("./edit_drawing.ts")).editDrawing(drawing, options);
}

/** A format's label with its article. */
export function an(label: string): string {
  return `${/^[AS]/.test(label) ? "an" : "a"} ${label}`;
}
