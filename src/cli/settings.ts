import type { InputFormat, Options, OutputFormat } from "../convert/options.ts";

type SameAsOptions = Omit<
  Options,
  "from" | "fonts" | "backgroundColor" | "thumbnail" | "settingsFrom" | `on${string}`
>;

/** What the flags ask for, as data that can pass between threads. The names are the library's, where it has them. */
export interface Settings extends SameAsOptions {
  help?: boolean;
  version?: boolean;
  quiet?: boolean;
  strict?: boolean;
  overwrite?: boolean;
  outDir?: string;
  format?: OutputFormat[];
  from?: InputFormat[];
  jobs?: number;
  skipUnchanged?: boolean;
  font?: string[];
  background?: string;
  settingsFrom?: string;
  /** The bytes of the file that `settingsFrom` names. */
  template?: Uint8Array;
  json?: boolean;
  thumbnail?: string;
  acceleration?: number;
  travelSpeed?: number;
  bed?: { widthMm: number; heightMm: number };
  mark?: string;
  dp?: number;
}

/** The value of `--page` that asks for every page. */
export const ALL_PAGES = "all";

/** The library's options for what the flags ask. */
export function optionsFor(settings: Settings): Options {
  return {
    ...settings,
    from: undefined,
    fonts: settings.font,
    backgroundColor: settings.background,
    settingsFrom: settings.template,
    thumbnail: true,
  };
}

/** The files that a command reads, and so must not replace. */
export function inputsOf(names: readonly string[], { settingsFrom }: Settings): string[] {
  return settingsFrom === undefined ? [...names] : [...names, settingsFrom];
}
