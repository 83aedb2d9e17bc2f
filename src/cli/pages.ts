// An input file, opened and gone through page by page.
import { ConversionError } from "../base/errors.ts";
import { Input } from "../convert/input.ts";
import type { Options } from "../convert/options.ts";
import { EXIT, failureOf } from "./failure.ts";
import { nameOf, STANDARD } from "./input.ts";
import { ALL_PAGES, optionsFor, type Settings } from "./settings.ts";

export interface OpenPage {
  readonly file: Input;
  /** What messages call it. */
  readonly name: string;
  /** Its number, if every page was asked for. */
  readonly number?: number;
  readonly options: Options;
}

/** Gives what `use` makes of each page that the flags ask for. Whatever is thrown names the file. */
export async function withPages<T>(
  input: string,
  bytes: Uint8Array,
  settings: Settings,
  use: (page: OpenPage) => Promise<T>,
): Promise<T[]> {
  const fileName = input === STANDARD ? undefined : input;
  const options = { ...optionsFor(settings), fileName, baseFile: fileName };
  const file = await Input.open(bytes, options).catch((error) => {
    const isPastLimit = error instanceof ConversionError && error.code === "limit";
    throw failureOf(error, nameOf(input), isPastLimit ? EXIT.parse : undefined);
  });
  const results: T[] = [];
  let name = nameOf(input);
  try {
    if (settings.page !== ALL_PAGES) return [await use({ file, name, options })];
    for (let number = 1; number <= Math.max(file.source.pages.length, 1); number++) {
      name = `${nameOf(input)}, page ${number}`;
      results.push(await use({ file, name, number, options: { ...options, page: number } }));
    }
    return results;
  } catch (error) {
    throw failureOf(error, name);
  } finally {
    await file.source.close?.();
  }
}

/** `box.svg` for page 2 is `box-2.svg`. */
export function numbered(name: string, page: number | undefined): string {
  return page === undefined ? name : name.replace(/(?:\.\w+)?$/, `-${page}$&`);
}
