import type * as Fs from "node:fs";
import type * as Path from "node:path";
import { builtin } from "../base/runtime.ts";

export const process: NodeJS.Process = globalThis.process;
export const fs: typeof Fs = await builtin("fs");
export const path: typeof Path = await builtin("path");
