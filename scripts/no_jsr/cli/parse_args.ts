// Stands in for @std/cli/parse-args: the same code from npm, which ships it without types.
// deno-lint-ignore-file no-import-prefix
import { parseArgs as untyped } from "npm:deno-std@1.4.0/cli/parse_args.js";

interface ParseOptions {
  string?: readonly string[];
  boolean?: readonly string[];
  collect?: readonly string[];
  alias?: Record<string, string>;
  unknown?: (arg: string, key?: string, value?: unknown) => unknown;
}

export const parseArgs = untyped as (
  args: readonly string[],
  options?: ParseOptions,
) => { _: (string | number)[]; [flag: string]: unknown };
