// Built-in modules for the entries that also run in web pages, where there are none.
import type * as fs from "node:fs";
import type * as module from "node:module";
import type * as os from "node:os";
import type * as path from "node:path";
import type * as url from "node:url";
import type * as worker_threads from "node:worker_threads";
import type * as zlib from "node:zlib";

interface Builtins {
  fs: typeof fs;
  module: typeof module;
  os: typeof os;
  path: typeof path;
  url: typeof url;
  worker_threads: typeof worker_threads;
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

/**
 * The address of a package's file before Node 20.6, which has no `import.meta.resolve`. Callers
 * spell that call out themselves, because JSR rewrites its argument only where it is a literal.
 */
export async function resolveOnOldNode(specifier: string): Promise<string> {
  const [{ createRequire }, { pathToFileURL }] = [await builtin("module"), await builtin("url")];
  return pathToFileURL(createRequire(import.meta.url).resolve(specifier)).href;
}
