// Importing `node:fs` as a module makes Node load all that it offers, streams included, which takes
// a tenth of a small conversion's time. Where the runtime allows, it is asked for without that.
import type * as Fs from "node:fs";
import type * as Path from "node:path";
import { builtin } from "../runtime.ts";

export const process: NodeJS.Process = globalThis.process;
export const fs: typeof Fs = process.getBuiltinModule?.("node:fs") ?? await builtin("fs");
export const path: typeof Path = process.getBuiltinModule?.("node:path") ?? await builtin("path");
