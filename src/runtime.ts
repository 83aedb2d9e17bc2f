// Built-in modules for the entries that also run in web pages, where there are none.
import type * as fs from "node:fs";
import type * as os from "node:os";
import type * as path from "node:path";
import type * as url from "node:url";
import type * as zlib from "node:zlib";

interface Builtins {
  fs: typeof fs;
  os: typeof os;
  path: typeof path;
  url: typeof url;
  zlib: typeof zlib;
}

/** Whether this is Deno, Node or Bun, and not a web page. */
export const HAS_BUILTINS: boolean =
  typeof (globalThis as { process?: { versions?: { node?: string } } }).process?.versions?.node ===
    "string";

/** Imports a built-in by a name that bundlers cannot follow, so that they leave it alone. */
export function builtin<Name extends keyof Builtins>(name: Name): Promise<Builtins[Name]> {
  const specifier = ["node", name].join(":");
  return import(/* @vite-ignore */ /* webpackIgnore: true */ specifier);
}
