// Runs the tests, and the examples in doc comments. Flags go on to `deno test`.
//
//   deno task test [--filter WORDS]
//
// Deno gives each file and example a runtime of its own. Starting it, and loading the libraries anew, takes
// longer than most files' tests do, so those that can share one are run as one file.
import { denoAloud } from "./run.ts";
import { isTest, sourceFiles } from "./source_files.ts";

const RUN_ALONE = [
  // They wait for the command, so they gain more from running side by side.
  "src/cli/",
  // It must be the first to start the rasteriser.
  "src/png/svg2png_test.ts",
];

const alone = sourceFiles().filter(isTest)
  .filter((name) => RUN_ALONE.some((start) => name.startsWith(start)));

const flags = ["-A", "--no-check", "--parallel", ...Deno.args];
const modules = ["scripts/tests_together.ts", ...alone];
Deno.exitCode = await denoAloud(["test", ...flags, ...modules, "--", ...alone]);
