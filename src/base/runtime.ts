// Built-in modules for the entries that also run in web pages, where there are none.
import type * as fs from "node:fs";
import type * as os from "node:os";
import type * as path from "node:path";
import type * as url from "node:url";
import type * as worker_threads from "node:worker_threads";
import type * as zlib from "node:zlib";

interface Builtins {
  fs: typeof fs;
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

/**
 * A built-in, asked for in a way that bundlers leave alone. That is quicker too: importing `node:fs`
 * makes Node load all that it offers, streams included.
 */
export async function builtin<Name extends keyof Builtins>(name: Name): Promise<Builtins[Name]> {
  // Node has `getBuiltinModule` from 20.16 on.
  const get = globalThis.process?.getBuiltinModule ?? await makeRequire();
  return get(`node:${name}`) as Builtins[Name];
}

async function makeRequire(): Promise<NodeJS.Require> {
  // Inside `try`, a bundler takes a missing module for an optional one.
  try {
    const { createRequire } = await import(/* webpackIgnore: true */ "node:module");
    return createRequire(import.meta.url);
  } catch (cause) {
    throw new Error("Cannot reach files here: there are no built-in modules", { cause });
  }
}

/** The `file:` address of a package's file, as `require` finds it. */
export async function resolveWithRequire(specifier: string): Promise<string> {
  return (await builtin("url")).pathToFileURL((await makeRequire()).resolve(specifier)).href;
}
