// Runs the tests, and the examples in doc comments. Flags go on to `deno test`.
//
//   deno task test [--filter WORDS]
//
// Deno gives each file a runtime of its own. Starting it, and loading the libraries anew, takes
// longer than most files' tests do, so those that can share one are run as one file.
import fs from "node:fs";
import path from "node:path";
import { denoAloud, ROOT } from "./run.ts";
import { isTest, sourceFiles } from "./source_files.ts";

const RUN_ALONE = [
  // They wait for the command, so they gain more from running side by side.
  "src/cli/",
  // It must be the first to start the rasteriser.
  "src/png/svg2png_test.ts",
];

const files = sourceFiles();
const tests = files.filter(isTest);
const alone = tests.filter((name) => RUN_ALONE.some((start) => name.startsWith(start)));
const together = tests.filter((name) => !alone.includes(name));
const withExamples = files.filter((name) =>
  /^ \* ```/m.test(fs.readFileSync(path.join(ROOT, name), "utf8"))
);

const flags = ["-A", "--no-check", "--doc", "--parallel", ...Deno.args];
const modules = ["scripts/tests_together.ts", ...alone, ...withExamples];
Deno.exitCode = await denoAloud(["test", ...flags, ...modules, "--", ...together]);
